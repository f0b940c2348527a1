/* The body of a compressed sprite, to and from the body of a plain one. */
#ifndef ASSET_COMPRESSED_SPRITE_H
#define ASSET_COMPRESSED_SPRITE_H

#include "support/buffer.h"

/* Plain images of one size, one after another: each frame's ink and any mask. */
struct planes {
    struct buffer images;
    size_t count;
    int width;
    int height;
};

void compressed_sprite_write(const struct planes *planes, struct buffer *body);

/* Fills in the images, from an asset that has passed glcd_validate. */
void compressed_sprite_read(const uint8_t *body, struct planes *planes);

#endif
