/* Fonts to and from the renderer's bytes. */
#ifndef ASSET_FONT_ASSET_H
#define ASSET_FONT_ASSET_H

#include "font/font.h"
#include "support/diag.h"

/* Adds a finished font to `asset`, in the smallest form that is allowed: compressed only with
 * `compress`. Fails, naming the glyph and the limit, for what the format cannot hold. */
bool font_asset_encode(const struct font *font, bool compress, struct buffer *asset,
                       struct diag *diag);

/* Whether the bytes start as one of our fonts does. They may still be damaged. */
bool font_asset_recognise(const uint8_t *bytes, size_t size);

/* Reads bytes that cannot be trusted into an empty font, and finishes it. */
bool font_asset_decode(const uint8_t *bytes, size_t size, struct font *font, struct diag *diag);

#endif
