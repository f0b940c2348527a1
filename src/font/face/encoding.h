/* Fonts whose characters are not numbered as Unicode's are. */
#ifndef FONT_FACE_ENCODING_H
#define FONT_FACE_ENCODING_H

#include <stdint.h>

#include <ft2build.h>
#include FT_FREETYPE_H

/* For a symbol font, or a BDF or PCF in a known encoding such as KOI8-R: glyph numbers for U+0000
 * to U+FFFF, which the caller frees. Otherwise NULL, and the font's own codes are taken as they
 * are. */
uint16_t *face_encoding_map(FT_Face ft);

#endif
