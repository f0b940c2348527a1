#include "font/fit/sketch.h"

#include <stdlib.h>

#include "support/memory.h"

/* A line inks a pixel if it comes this near to its middle, adding the distances in x and y. At a
 * little over a half, every line is unbroken. */
static const double INK_DISTANCE = 0.56;
static const double CORNER_DISTANCE = 0.36; /* nearer than this, a corner is meant to be square */
static const double SAMPLE_STEP = 0.1;
static const double BOW = 0.4;
static const double STRAY_COST = 0.4;

enum {
    WIDEST_BOWED = 5
};

/* How a line passes a pixel. */
struct passage {
    double distance;
    bool touched;
    bool is_tip; /* a stroke ends here, and may be cut short */
};

static int last_line(const struct warp_map *map)
{
    return (int)map->pixels[map->count - 1];
}

static struct sketch sketch_new(int width, int height)
{
    return (struct sketch){
        .ink = bitmap_new(width, height),
        .doubts = allocate((size_t)width * (size_t)height, sizeof(struct doubt)),
    };
}

void sketch_free(struct sketch *sketch)
{
    bitmap_free(&sketch->ink);
    free(sketch->doubts);
}

static struct point warp_point(const struct warp_map maps[2], struct point point)
{
    return (struct point){{warp_to_pixels(&maps[AXIS_X], point.at[AXIS_X]),
                           warp_to_pixels(&maps[AXIS_Y], point.at[AXIS_Y])}};
}

static struct passage *passage_at(struct passage *passages, int width, struct point point)
{
    return &passages[(int)(point.at[AXIS_Y] + 0.5) * width + (int)(point.at[AXIS_X] + 0.5)];
}

/* A steep diagonal from the middle of a narrow glyph bows outwards a little: else
 * the two of V meet a row early and make a Y. In pixels, to the right. */
static double bow_of(int width, struct point from, struct point to)
{
    double middle = (width - 1) / 2.0;
    double a = from.at[AXIS_X] - middle;
    double b = to.at[AXIS_X] - middle;
    double run = fabs(a - b);
    bool steep = run > 0.9 && fabs(to.at[AXIS_Y] - from.at[AXIS_Y]) > 1.2 * run;
    return width <= WIDEST_BOWED && steep && fmin(fabs(a), fabs(b)) < 0.4 ? copysign(BOW, a + b)
                                                                          : 0;
}

static void pass(struct passage *passages, int width, struct point from, struct point to)
{
    double bow = bow_of(width, from, to);
    int steps = (int)(point_distance(from, to) / SAMPLE_STEP) + 1;
    for (int i = 1; i <= steps; i++) {
        double along = (double)i / steps;
        double x = from.at[AXIS_X] + (to.at[AXIS_X] - from.at[AXIS_X]) * along +
                   4 * bow * along * (1 - along);
        double y = from.at[AXIS_Y] + (to.at[AXIS_Y] - from.at[AXIS_Y]) * along;
        double distance = fabs(x - (int)(x + 0.5)) + fabs(y - (int)(y + 0.5));
        struct passage *passage = passage_at(passages, width, (struct point){{x, y}});
        if (!passage->touched || distance < passage->distance) {
            passage->distance = distance;
        }
        passage->touched = true;
    }
}

/* An accent goes to whole columns by itself, and so leaves its letter as it is without one. */
static struct warp_map accent_map(const struct warp_map *letter, struct span span)
{
    int left = nearest(warp_to_pixels(letter, span.low));
    int right = nearest(warp_to_pixels(letter, span.high));
    if (left == right) {
        right = smaller(left + 1, last_line(letter));
        left = larger(right - 1, 0);
    }
    return (struct warp_map){2, {span.low, span.high}, {left, right}};
}

static void follow(struct passage *passages, int width, const struct skeleton *skeleton,
                   const struct path *path, const struct warp_map glyph_maps[2])
{
    struct warp_map maps[] = {glyph_maps[AXIS_X], glyph_maps[AXIS_Y]};
    if (path->is_accent) {
        maps[AXIS_X] = accent_map(&glyph_maps[AXIS_X], path_span(skeleton, path, AXIS_X));
    }
    const struct point *points = skeleton->points + path->first;
    struct point first = warp_point(maps, points[0]);
    struct point last = first;
    for (int i = 0; i < path->count; i++) {
        struct point next = warp_point(maps, points[i]);
        pass(passages, width, last, next);
        last = next;
    }
    struct passage *ends[] = {passage_at(passages, width, first),
                              passage_at(passages, width, last)};
    if (ends[0] == ends[1] && path->free_end[0]) {
        /* However small a mark is and wherever it falls, it shows. */
        ends[0]->distance = fmin(ends[0]->distance, INK_DISTANCE - 0.01);
    } else if (!path->is_accent) {
        ends[0]->is_tip |= path->free_end[0];
        ends[1]->is_tip |= path->free_end[1];
    }
}

/* Takes the doubled steps out of slopes and curves, the farthest from the line first. */
static void round_corners(struct bitmap *ink, const struct passage *passages)
{
    for (;;) {
        int worst = -1;
        double farthest = CORNER_DISTANCE;
        for (int i = 0; i < ink->width * ink->height; i++) {
            if (ink->pixels[i] && passages[i].distance > farthest) {
                unsigned neighbours = neighbours_of(ink, i % ink->width, i / ink->width);
                if (is_corner(neighbours) && is_simple(neighbours)) {
                    farthest = passages[i].distance;
                    worst = i;
                }
            }
        }
        if (worst < 0) {
            return;
        }
        ink->pixels[worst] = 0;
    }
}

struct sketch sketch_strokes(const struct skeleton *skeleton, const struct warp_map maps[2])
{
    struct sketch sketch = sketch_new(last_line(&maps[AXIS_X]) + 1, last_line(&maps[AXIS_Y]) + 1);
    int area = sketch.ink.width * sketch.ink.height;
    struct passage *passages = allocate((size_t)area, sizeof *passages);
    for (size_t i = 0; i < skeleton->path_count; i++) {
        follow(passages, sketch.ink.width, skeleton, &skeleton->paths[i], maps);
    }
    for (int i = 0; i < area; i++) {
        sketch.ink.pixels[i] = passages[i].touched && passages[i].distance < INK_DISTANCE;
    }
    round_corners(&sketch.ink, passages);
    for (int i = 0; i < area; i++) {
        if (sketch.ink.pixels[i]) {
            double distance = passages[i].distance;
            sketch.cost += STRAY_COST * distance * distance;
            sketch.doubts[i] =
                (struct doubt){(float)(1.3 - 2 * distance), true, passages[i].is_tip};
        }
    }
    free(passages);
    return sketch;
}

enum {
    SAMPLES = 8 /* along each side of a pixel */
};

/* The dot under each sample of `pixels` pixels. */
static int *sample_dots(const struct warp_map *map, int pixels)
{
    int *dots = allocate((size_t)pixels * SAMPLES, sizeof *dots);
    for (int i = 0; i < pixels * SAMPLES; i++) {
        dots[i] = (int)warp_to_dots(map, (i + 0.5) / SAMPLES);
    }
    return dots;
}

static double coverage(const struct bitmap *ink, const int *columns, const int *rows)
{
    int inked = 0;
    for (int y = 0; y < SAMPLES; y++) {
        for (int x = 0; x < SAMPLES; x++) {
            inked += bitmap_get(ink, columns[x], rows[y]);
        }
    }
    return (double)inked / (SAMPLES * SAMPLES);
}

struct sketch sketch_areas(const struct master *master, const struct warp_map maps[2])
{
    int width = larger(last_line(&maps[AXIS_X]), 1);
    int height = larger(last_line(&maps[AXIS_Y]), 1);
    struct sketch sketch = sketch_new(width, height);
    int *columns = sample_dots(&maps[AXIS_X], width);
    int *rows = sample_dots(&maps[AXIS_Y], height);
    for (int y = (int)maps[AXIS_Y].pixels[0]; y < height; y++) {
        for (int x = 0; x < width; x++) {
            double covered = coverage(&master->ink, columns + x * SAMPLES, rows + y * SAMPLES);
            double error = fmin(covered, 1 - covered);
            bitmap_set(&sketch.ink, x, y, covered >= 0.5);
            sketch.cost += STRAY_COST * error * error;
            sketch.doubts[y * width + x] =
                (struct doubt){(float)(2 - 4 * error), error > 0.1, true};
        }
    }
    free(columns);
    free(rows);
    return sketch;
}
