/* What a picture keeps however it is stretched. Ink joins across corners; paper does not. */
#ifndef FONT_FIT_TOPOLOGY_H
#define FONT_FIT_TOPOLOGY_H

#include "font/fit/geometry.h"
#include "image/bitmap.h"

struct topology {
    int parts;
    int holes;
};

struct topology topology_of(const struct bitmap *ink);

/* The most strokes that lines along the axis cross, if at least `lines` of them do; but no more
 * than 3. This tells M from H. */
int most_crossings(const struct bitmap *ink, enum axis axis, int lines);

/* The eight pixels around x, y, a bit each, anticlockwise from the right. */
unsigned neighbours_of(const struct bitmap *ink, int x, int y);

/* Whether a pixel with these neighbours can change without a change of topology. */
static inline bool is_simple(unsigned neighbours)
{
    unsigned ring = neighbours | neighbours << 8;
    return __builtin_popcount(~ring & (ring >> 1 | ring >> 2) & 0x55) == 1;
}

/* Whether it has ink both beside it and above or below it. */
static inline bool is_corner(unsigned neighbours)
{
    unsigned sides = neighbours & 0x55;
    return (sides & (sides << 2 | sides >> 6)) != 0;
}

#endif
