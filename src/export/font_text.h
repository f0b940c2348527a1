/* Writes the text-art fonts that import/text_art.h reads. */
#ifndef EXPORT_FONT_TEXT_H
#define EXPORT_FONT_TEXT_H

#include "font/font.h"
#include "support/diag.h"

/* Adds a finished font. Fails, naming the limit, for one that could not be read back. */
bool font_text_write(const struct font *font, struct buffer *out, struct diag *diag);

#endif
