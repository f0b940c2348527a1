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

/* The same, faster, for a pixel that is not on the edge of its bitmap. */
static inline unsigned neighbours_inside(const uint8_t *dot, int width)
{
    return (unsigned)(dot[1] | dot[1 - width] << 1 | dot[-width] << 2 | dot[-1 - width] << 3 |
                      dot[-1] << 4 | dot[width - 1] << 5 | dot[width] << 6 | dot[width + 1] << 7);
}

/* Whether a pixel with these neighbours can change without a change of topology. */
static inline bool is_simple(unsigned neighbours)
{
    unsigned ring = neighbours | neighbours << 8;
    unsigned borders = ~ring & (ring >> 1 | ring >> 2) & 0x55;
    return borders != 0 && (borders & (borders - 1)) == 0;
}

/* Whether it has ink both beside it and above or below it. */
static inline bool is_corner(unsigned neighbours)
{
    unsigned sides = neighbours & 0x55;
    return (sides & (sides << 2 | sides >> 6)) != 0;
}

#endif
