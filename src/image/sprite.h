/* A finished image: one or more frames of one size, perhaps with masks and delays. */
#ifndef IMAGE_SPRITE_H
#define IMAGE_SPRITE_H

#include "image/bitmap.h"

struct frame {
    struct bitmap ink;
    struct bitmap mask; /* 1 is opaque, and there is no ink outside it; empty without masks */
    int delay_ms;       /* 0 where none is known */
};

/* A zeroed sprite has no frames. Either all frames have a mask or none has. */
struct sprite {
    struct frame *frames;
    size_t frame_count;
    size_t capacity;
};

/* Takes over the frame's bitmaps. */
void sprite_add_frame(struct sprite *sprite, struct frame frame);
void sprite_free(struct sprite *sprite);

bool sprite_has_mask(const struct sprite *sprite);
bool sprite_has_delays(const struct sprite *sprite);

#endif
