/* The hollow box that a font draws for the characters it lacks. */
#ifndef ASSET_STAND_IN_H
#define ASSET_STAND_IN_H

#include "font/font.h"

/* The column after the rightmost ink of any glyph; at least 1. */
int font_ink_reach(const struct font *font);

/* As high as a capital, on the baseline, and inside the cell of a font of fixed width. The font has
 * at least one row. The caller frees the ink. */
struct glyph stand_in_for(const struct font *font);

#endif
