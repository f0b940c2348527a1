/* Finds the best picture of one glyph. */
#ifndef FONT_FIT_SEARCH_H
#define FONT_FIT_SEARCH_H

#include "font/fit/master.h"
#include "font/fit/plan.h"

/* Pictures that belong to other glyphs. */
struct taken {
    const struct glyph *glyphs;
    size_t count;
};

/* Sets the glyph's ink, trimmed, and its top; no wider than `columns`, unless that is 0. Returns
 * the picture's cost, which is about 1 for a good one and 4 more for each flaw. The ink is left
 * blank if every picture is taken. */
double search_glyph(const struct master *master, const struct plan *plan, int columns,
                    struct taken taken, struct glyph *glyph);

/* Whether two glyphs have the same ink in the same rows. */
bool same_picture(const struct glyph *a, const struct glyph *b);

#endif
