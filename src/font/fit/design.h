/* Decides which strokes a glyph will have at this size, and with what pen they are drawn. */
#ifndef FONT_FIT_DESIGN_H
#define FONT_FIT_DESIGN_H

#include "font/fit/plan.h"
#include "font/fit/skeleton.h"

enum {
    LEAST_CAPITAL_SPAN = 4 /* of five columns */
};

struct design {
    const struct master *master;
    const struct plan *plan;
    enum width_class width_class;

    struct skeleton skeleton;
    int pen[AXIS_COUNT]; /* the plan's, but for a full stop */
    bool zigzag;         /* a narrow M or W */
    bool five_columns;   /* the glyph was redrawn for just so many */
};

/* Fills in the rest from the first three fields, for a glyph no wider than `columns`, unless that
 * is 0. False if it is too solid to be drawn with a pen. Free the skeleton either way. */
bool design_strokes(struct design *design, int columns);

#endif
