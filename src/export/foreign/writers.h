/* Fonts for other libraries and programs, as rows of font_writers. docs/font-formats.md says what
 * each format holds. */
#ifndef EXPORT_FOREIGN_WRITERS_H
#define EXPORT_FOREIGN_WRITERS_H

#include "export/font_writers.h"

bool bdf_write(const struct font *font, struct font_output *output, struct diag *diag);
bool sheet_write(const struct font *font, struct font_output *output, struct diag *diag);
bool gfx_write(const struct font *font, struct font_output *output, struct diag *diag);
bool u8g2_write(const struct font *font, struct font_output *output, struct diag *diag);
bool u8x8_write(const struct font *font, struct font_output *output, struct diag *diag);
bool glcdfc_write(const struct font *font, struct font_output *output, struct diag *diag);

#endif
