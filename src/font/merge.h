/* Joins fonts on one baseline. */
#ifndef FONT_MERGE_H
#define FONT_MERGE_H

#include "font/font.h"

/* The glyph with code `source` is to become the character `target`. */
struct pick {
    uint32_t source;
    uint32_t target;
};

/* Moves the picked glyphs of a finished font, and the kerning between them, to `font`, and frees
 * `part`. An empty font takes the part's line; otherwise ink may land outside the line. The picks
 * are sorted on the way, and the caller finishes the font. */
void font_merge(struct font *font, struct font *part, struct pick *picks, size_t pick_count);

/* Adds a picture, and takes it over. It stands on the baseline, or as near as the line allows, with
 * a blank column after it. */
void font_add_picture(struct font *font, uint32_t code, struct bitmap picture);

#endif
