/* BDF files as people save them, made ready for FreeType, which reads the glyphs. */
#ifndef IMPORT_BDF_TEXT_H
#define IMPORT_BDF_TEXT_H

#include "support/buffer.h"
#include "support/diag.h"

/* In any encoding that text_decode takes. */
bool bdf_text_recognise(const uint8_t *bytes, size_t size);

/* Fills an empty buffer with the text in UTF-8, with no blank lines and one space between words.
 * FreeType loads every glyph of a BDF file at once, so a font over the limits of font.h is refused
 * here. */
bool bdf_text_tidy(const uint8_t *bytes, size_t size, struct buffer *text, struct diag *diag);

#endif
