/* The blank columns on either side of a glyph's ink. */
#ifndef FONT_FIT_SPACING_H
#define FONT_FIT_SPACING_H

#include "font/fit/plan.h"

/* The most columns that the ink may take, or 0 for any number. Metrics are in font units. */
int spacing_room(const struct plan *plan, const FT_Glyph_Metrics *metrics, uint32_t code);

/* Sets `left` and `advance`, so that a blank column follows the ink, unless the
 * glyph is meant to join the next. */
void spacing_apply(const struct plan *plan, const FT_Glyph_Metrics *metrics, struct glyph *glyph);

#endif
