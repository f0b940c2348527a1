/* Guides are the lines along which a glyph wants to meet the pixel grid: the middles or the edges
 * of its stems and bars, the extremes of its curves, and the places where strokes end or meet. */
#ifndef FONT_FIT_GUIDES_H
#define FONT_FIT_GUIDES_H

#include "font/fit/skeleton.h"

enum {
    MAX_GUIDES = 32
};

struct guide {
    double at;        /* in dots */
    double low, high; /* everything between these goes to the same grid line */
    double length;    /* of what lies along it */
    bool optional;    /* may be left between grid lines */
    bool has_end;     /* a stroke stops here */
    double pin_cost;  /* of not being on grid line `pin` */
    int pin;
};

/* How far apart two guides want to be, in pixels. */
struct bond {
    float cost;
    short distance;
    bool exact; /* or else at least */
};

/* Of one axis, in ascending order. */
struct guides {
    int count;
    struct guide at[MAX_GUIDES];
    struct bond bonds[MAX_GUIDES][MAX_GUIDES]; /* [later][earlier] */
};

struct guide_scale {
    double pixel;  /* dots to a pixel */
    double stroke; /* the face's usual thickness along the axis, in dots */
    int pen;       /* and in the result, in pixels */
};

/* Both give at least one guide, for a master that is not blank. */
void guides_from_skeleton(struct guides *guides, const struct master *master,
                          const struct skeleton *skeleton, enum axis axis,
                          struct guide_scale scale);
void guides_from_edges(struct guides *guides, const struct master *master, enum axis axis,
                       struct guide_scale scale);

#endif
