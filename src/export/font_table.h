/* A font as the bare table that many drivers index: [glyphs][columns] for up to 8 rows, and
 * [glyphs][columns][bytes], top byte first, for more. */
#ifndef EXPORT_FONT_TABLE_H
#define EXPORT_FONT_TABLE_H

#include "export/font_writers.h"

bool font_table_write(const struct font *font, struct font_output *output, struct diag *diag);

#endif
