/* The rows of a font's line, and where the ink lies in them. */
#ifndef FONT_LINE_H
#define FONT_LINE_H

#include "font/font.h"
#include "support/diag.h"

/* Gives the line these rows above and below its baseline. Glyphs keep their place on the baseline,
 * so ink may end up outside the line. */
void font_set_line(struct font *font, int above, int below);

/* Makes the line exactly as high as the ink needs. It still touches the baseline, and has a row. */
void font_tighten_line(struct font *font);

/* Adds rows until all ink lies within the line. */
void font_extend_line(struct font *font);

/* Gives a line that holds all its ink exactly this many rows. Spare ones go below; if there are too
 * few, those that hold the most ink are kept. Nothing is clipped yet. */
void font_force_rows(struct font *font, int rows);

/* Cuts off the ink that lies outside the line, with a warning that names the characters. */
void font_clip_to_line(struct font *font, struct diag *diag);

#endif
