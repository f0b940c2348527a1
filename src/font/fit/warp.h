/* A warp puts a glyph's guides on grid lines and stretches evenly what lies between them. */
#ifndef FONT_FIT_WARP_H
#define FONT_FIT_WARP_H

#include "font/fit/guides.h"

enum {
    MAX_WARPS = 64,
    OFF_GRID = -1
};

struct warp {
    double cost;            /* how much it distorts the glyph */
    short line[MAX_GUIDES]; /* of each guide, or OFF_GRID; never descending */
};

/* Where the guides would lie with no grid: at first + (dots beyond the first guide) * scale. */
struct warp_goal {
    double first;
    double scale;
    int last_line;   /* no guide may lie beyond it, or before line 0 */
    bool from_start; /* the first guide is on line 0 */
};

/* Finds the best few, at least one, and returns their number. The cheapest is first. */
int warps_find(const struct guides *guides, struct warp_goal goal, struct warp *warps, int wanted);

/* A warp as a function from dots to pixels, and back. Both are level beyond the outer guides. */
struct warp_map {
    int count;
    double dots[2 * MAX_GUIDES];
    double pixels[2 * MAX_GUIDES];
};

struct warp_map warp_map(const struct guides *guides, const struct warp *warp);
double warp_to_pixels(const struct warp_map *map, double dots);
double warp_to_dots(const struct warp_map *map, double pixels);

#endif
