#include "font/fit/thinning.h"

#include <stdlib.h>

#include "support/memory.h"

/* Distances are summed from steps of 5, 7 (diagonal) and 11 (a knight's move): within 2%. */
enum {
    STEP = 5,
    DIAGONAL_STEP = 7,
    KNIGHT_STEP = 11
};

/* The dots of ink, shallowest first, as offsets into the bitmap. */
struct dots {
    int *at;
    int count;
};

/* Lowers each distance by way of the dots that come before it, going in one direction. */
static void sweep(int *distance, int width, const struct dots *dots, int direction)
{
    int row = width * direction;
    for (int n = 0; n < dots->count; n++) {
        int *d = distance + dots->at[direction > 0 ? n : dots->count - 1 - n];
        int side = smaller(d[-direction], d[-row]);
        int diagonal = smaller(d[-row - 1], d[-row + 1]);
        int knight =
            smaller(smaller(d[-row - 2], d[-row + 2]), smaller(d[-2 * row - 1], d[-2 * row + 1]));
        *d = smaller(smaller(*d, side + STEP),
                     smaller(diagonal + DIAGONAL_STEP, knight + KNIGHT_STEP));
    }
}

static void sort_by_distance(struct dots *dots, const int *distance, int farthest)
{
    int *starts = allocate((size_t)farthest + 2, sizeof *starts);
    int *sorted = allocate((size_t)dots->count, sizeof *sorted);
    for (int n = 0; n < dots->count; n++) {
        starts[distance[dots->at[n]] + 1]++;
    }
    for (int i = 0; i < farthest; i++) {
        starts[i + 1] += starts[i];
    }
    for (int n = 0; n < dots->count; n++) {
        sorted[starts[distance[dots->at[n]]]++] = dots->at[n];
    }
    free(starts);
    free(dots->at);
    dots->at = sorted;
}

static struct dots measure_depth(struct thinned *thinned)
{
    const struct bitmap *ink = &thinned->lines;
    int area = ink->width * ink->height;
    int *distance = allocate((size_t)area, sizeof *distance);
    struct dots dots = {allocate((size_t)area, sizeof(int)), 0};
    for (int i = 0; i < area; i++) {
        if (ink->pixels[i]) {
            distance[i] = STEP * ink->width;
            dots.at[dots.count++] = i;
        }
    }
    sweep(distance, ink->width, &dots, 1);
    sweep(distance, ink->width, &dots, -1);

    int farthest = 0;
    thinned->depth = allocate((size_t)area, sizeof(float));
    for (int n = 0; n < dots.count; n++) {
        farthest = larger(farthest, distance[dots.at[n]]);
        thinned->depth[dots.at[n]] = (float)distance[dots.at[n]] / STEP;
    }
    thinned->deepest = (double)farthest / STEP;
    sort_by_distance(&dots, distance, farthest);
    free(distance);
    return dots;
}

/* Along the middle of a stroke the depth is level. From a corner it climbs, so that the ridge that
 * leads into every corner does not count. */
static bool is_middle(const float *depth, int width)
{
    enum {
        REACH = 3
    };
    const float climb = 0.4F;
    for (int reach = 1; reach <= REACH; reach++) {
        float side = *depth + climb * (float)reach;
        float diagonal = *depth + climb * 1.414F * (float)reach;
        int row = reach * width;
        if (depth[reach] > side || depth[-reach] > side || depth[row] > side ||
            depth[-row] > side || depth[row + reach] > diagonal || depth[row - reach] > diagonal ||
            depth[-row + reach] > diagonal || depth[-row - reach] > diagonal) {
            return false;
        }
    }
    return true;
}

static bool wear_to_middles(struct thinned *thinned, struct dots *dots, const bool *middles,
                            double least_depth)
{
    int width = thinned->lines.width;
    int before = dots->count;
    dots->count = 0;
    for (int n = 0; n < before; n++) {
        uint8_t *dot = thinned->lines.pixels + dots->at[n];
        bool stays = middles[dots->at[n]] && thinned->depth[dots->at[n]] >= least_depth;
        if (!stays && is_simple(neighbours_inside(dot, width))) {
            *dot = 0;
        } else {
            dots->at[dots->count++] = dots->at[n];
        }
    }
    return dots->count < before;
}

/* Peels one side, and leaves the ends of lines. Taking only what was exposed beforehand keeps a
 * line two dots thick from being eaten from its end. */
static bool peel(struct bitmap *lines, const struct dots *dots, int side)
{
    bool *exposed = allocate((size_t)dots->count, sizeof *exposed);
    for (int n = 0; n < dots->count; n++) {
        exposed[n] = lines->pixels[dots->at[n]] && !lines->pixels[dots->at[n] + side];
    }
    bool changed = false;
    for (int n = 0; n < dots->count; n++) {
        uint8_t *dot = lines->pixels + dots->at[n];
        unsigned neighbours = exposed[n] ? neighbours_inside(dot, lines->width) : 0;
        if (is_simple(neighbours) && (neighbours & (neighbours - 1)) != 0) {
            *dot = 0;
            changed = true;
        }
    }
    free(exposed);
    return changed;
}

/* The depth of the glyph's own usual stroke, which for an asterisk is less than the face's. */
static double usual_depth(const struct thinned *thinned, const struct dots *dots,
                          const bool *middles)
{
    int count = 0;
    for (int n = 0; n < dots->count; n++) {
        count += middles[dots->at[n]];
    }
    for (int n = 0, seen = 0; n < dots->count; n++) {
        seen += middles[dots->at[n]];
        if (2 * seen > count) {
            return thinned->depth[dots->at[n]];
        }
    }
    return 0;
}

struct thinned thin_master(const struct master *master, double stroke)
{
    struct thinned thinned = {.lines = bitmap_copy(&master->ink)};
    struct dots dots = measure_depth(&thinned);
    bool *middles = allocate((size_t)master->ink.width * (size_t)master->ink.height, sizeof(bool));
    for (int n = 0; n < dots.count; n++) {
        middles[dots.at[n]] = is_middle(thinned.depth + dots.at[n], master->ink.width);
    }
    double least_depth = 0.6 * fmin(stroke / 2, usual_depth(&thinned, &dots, middles));
    while (wear_to_middles(&thinned, &dots, middles, least_depth)) {
    }
    free(middles);
    const int sides[] = {-thinned.lines.width, thinned.lines.width, -1, 1};
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            changed |= peel(&thinned.lines, &dots, sides[i]);
        }
    }
    free(dots.at);
    return thinned;
}

void thinned_free(struct thinned *thinned)
{
    bitmap_free(&thinned->lines);
    free(thinned->depth);
}
