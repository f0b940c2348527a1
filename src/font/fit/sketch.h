/* One candidate for a glyph's picture, made through one warp of each axis. */
#ifndef FONT_FIT_SKETCH_H
#define FONT_FIT_SKETCH_H

#include "font/fit/warp.h"

/* What it would cost to turn a pixel over, if that mends something. */
struct doubt {
    float cost;
    bool allowed;
    bool may_sever; /* also where that opens a hole or parts two strokes */
};

struct sketch {
    struct bitmap ink;
    struct doubt *doubts; /* one a pixel */
    double cost;          /* how far the pixels stray from the warped master */
};

/* Draws the skeleton with a line one pixel thick. Grid lines are the middles of pixels. */
struct sketch sketch_strokes(const struct skeleton *skeleton, const struct warp_map maps[2]);

/* Inks the pixels that are half covered. Grid lines are the borders of pixels. */
struct sketch sketch_areas(const struct master *master, const struct warp_map maps[2]);

void sketch_free(struct sketch *sketch);

#endif
