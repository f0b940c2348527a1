/* A writer and a reader for each kind of font. A writer fills an empty buffer, and is false for a
 * font that its kind cannot hold. A reader adds the glyphs of a validated asset, in order;
 * `body` is what follows its kerning pairs. */
#ifndef ASSET_FONT_KINDS_H
#define ASSET_FONT_KINDS_H

#include "asset/stored_font.h"

bool cell_font_write(const struct stored_font *stored, struct buffer *asset);
void cell_font_read(const uint8_t *asset, struct font *font);

bool plain_font_write(const struct stored_font *stored, struct buffer *asset);
bool plain_font_read(const uint8_t *asset, const uint8_t *body, struct font *font,
                     struct diag *diag);

bool compressed_font_write(const struct stored_font *stored, struct buffer *asset);
bool compressed_font_read(const uint8_t *body, struct font *font, struct diag *diag);

#endif
