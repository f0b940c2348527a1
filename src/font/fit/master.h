/* A glyph drawn large: the model that its small picture is made from and judged by. Lengths in the
 * master's own pixels are called dots, to tell them from the pixels of the result. */
#ifndef FONT_FIT_MASTER_H
#define FONT_FIT_MASTER_H

#include "font/face.h"
#include "font/fit/geometry.h"
#include "font/fit/topology.h"

enum {
    MASTER_MARGIN = 4 /* blank dots on every side */
};

struct master {
    struct bitmap ink;
    const FT_Outline *outline; /* in the face's slot, so good until the next glyph is loaded */
    double dots_per_unit;
    struct point origin;     /* of the glyph, on the baseline */
    double size[AXIS_COUNT]; /* of the outline, which is centred in the bitmap */
    struct topology topology;
    bool symmetric[AXIS_COUNT]; /* unchanged when that coordinate is reversed */
};

/* Draws the outline that is in the face's slot, loaded in font units. */
struct master master_draw(struct face *face, double dots_per_unit);
void master_free(struct master *master);

/* Inks the oval that has these spans, and counts the holes anew. */
void master_fill_oval(struct master *master, const struct span spans[AXIS_COUNT]);

/* Where a point of the outline lies in the bitmap. */
struct point master_outline_point(const struct master *master, int index);

/* The share of a straight line that runs over ink. */
double master_ink_between(const struct master *master, struct point from, struct point to);

/* The share of their ink that two masters have in common when laid centre on centre. */
double master_likeness(const struct master *a, const struct master *b);

#endif
