/* Sprites to and from the renderer's bytes. */
#ifndef ASSET_SPRITE_ASSET_H
#define ASSET_SPRITE_ASSET_H

#include "image/sprite.h"
#include "support/diag.h"

/* Adds a sprite to `asset`: compressed only with `compress`, and only if that is smaller. Fails,
 * naming the limit, for what the format cannot hold. */
bool sprite_asset_encode(const struct sprite *sprite, bool compress, struct buffer *asset,
                         struct diag *diag);

/* Whether the bytes start as one of our sprites does. They may still be damaged. */
bool sprite_asset_recognise(const uint8_t *bytes, size_t size);

/* Reads bytes that cannot be trusted into an empty sprite. */
bool sprite_asset_decode(const uint8_t *bytes, size_t size, struct sprite *sprite,
                         struct diag *diag);

#endif
