/* Reads fonts that exist as C arrays: our own, and those of other libraries. */
#ifndef IMPORT_ARRAYS_C_FONT_H
#define IMPORT_ARRAYS_C_FONT_H

#include "import/read.h"

/* Whether the bytes are text with an initialiser, an extern array or hex numbers in it. This is
 * true of much that is no font, so ask it last. */
bool c_font_recognise(const uint8_t *bytes, size_t size);

/* `face` counts the fonts in the file, in their order. */
bool c_font_read(const struct font_input *input, struct font *font, struct diag *diag);

#endif
