/* Fonts as text art, each glyph a picture of '#' and '.'. docs/text-fonts.md has the format. */
#ifndef IMPORT_TEXT_ART_H
#define IMPORT_TEXT_ART_H

#include "font/font.h"
#include "support/diag.h"

#define TEXT_ART_SIGNATURE "glcd-font"

enum {
    TEXT_ART_VERSION = 1,
    TEXT_ART_MAX_PIXELS = 1024, /* the height, and every distance from the pen */
    TEXT_ART_MAX_PAIRS = 1000000
};

/* Whether the bytes start as a text-art font does, in any encoding that text_decode takes. */
bool text_art_recognise(const uint8_t *bytes, size_t size);

/* Reads into an empty font, and finishes it. The caller frees the font, also after a failure. */
bool text_art_read(const uint8_t *bytes, size_t size, struct font *font, struct diag *diag);

/* Comments are all that reading a font and writing it again would lose. */
bool text_art_has_comments(const uint8_t *bytes, size_t size);

#endif
