/* Changes to the weight and spacing of glyphs, whatever their source. */
#ifndef FONT_STYLE_H
#define FONT_STYLE_H

#include "font/font.h"

/* Thickens every stem by a column, but leaves gaps of one column open. The advance grows by one. */
void glyph_embolden(struct glyph *glyph);

/* Gives every glyph one advance, the least that holds the widest, with all ink inside it. A font
 * that has one advance already is left as it is. */
void font_make_mono(struct font *font);

/* Gives the digits 0 to 9 of a finished font the advance of the widest, and drops their kerning. */
void font_equalise_digits(struct font *font);

/* Adds `columns`, which may be negative, to every advance. Combining marks keep their 0. */
void font_add_spacing(struct font *font, int columns);

#endif
