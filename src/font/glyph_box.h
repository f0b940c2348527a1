/* A glyph as a person draws it: with the blank rows and columns around its ink. */
#ifndef FONT_GLYPH_BOX_H
#define FONT_GLYPH_BOX_H

#include "font/font.h"

/* All rows of the line, from the pen to its next place, and wider where the ink hangs over. */
struct rect glyph_box(const struct glyph *glyph, int height);

/* The pixels of such a box. The caller frees them. */
struct bitmap glyph_picture(const struct glyph *glyph, struct rect area);

/* The caller frees its ink. */
struct glyph glyph_copy(const struct glyph *glyph);

#endif
