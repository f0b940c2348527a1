/* Reads the PNG glyph sheets that glcd-fontgen writes, also after a paint program has saved them in
 * other colours or enlarged them by a whole number. */
#ifndef IMPORT_SHEET_H
#define IMPORT_SHEET_H

#include "import/read.h"

/* Whether the bytes are a PNG whose corner has a sheet's title. */
bool sheet_recognise(const uint8_t *bytes, size_t size);
bool sheet_read(const struct font_input *input, struct font *font, struct diag *diag);

#endif
