#include "image/ink.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

const char *const dither_names[] = {"none", "floyd-steinberg", "atkinson", "bayer", NULL};

/* A tone runs from full ink at 0 to bare paper at 255, whichever way round those are. */
enum {
    PAPER = 255,
    HALF = 128,
    NEARLY_PAPER = 240, /* a dithered margin counts as blank from here, noise and all */
    LOSS_FACTOR = 4,    /* shapes that shrink by more than this are as good as lost */
    SHARES = 16,        /* an error is passed on in sixteenths */
    REACH = 2           /* and at most this far */
};

struct spread {
    int right;
    int down;
    int shares; /* 0 ends a list */
};

static int tone_of(struct pixel pixel, bool invert)
{
    return invert ? PAPER - pixel.light : pixel_on_white(pixel);
}

/* Tones below this are ink. */
static int cut_of(struct ink_rule rule)
{
    return rule.invert ? 256 - rule.threshold : rule.threshold;
}

static bool takes_ink(struct pixel pixel, struct ink_rule rule)
{
    return pixel.alpha >= (rule.mask ? INK_LEAST_OPAQUE : 1);
}

struct histogram {
    uint64_t counts[PAPER + 1]; /* by tone */
    uint64_t count;
    uint64_t sum;
};

static struct histogram histogram_of(const struct reel *reel, bool invert)
{
    struct histogram tones = {0};
    for (const struct picture *picture = reel->pictures; picture < reel->pictures + reel->count;
         picture++) {
        for (size_t i = 0; i < picture_area(picture); i++) {
            tones.counts[tone_of(picture->pixels[i], invert)]++;
        }
    }
    for (unsigned tone = 0; tone <= PAPER; tone++) {
        tones.count += tones.counts[tone];
        tones.sum += tones.counts[tone] * tone;
    }
    return tones;
}

static int best_cut(const struct histogram *tones)
{
    const uint64_t *counts = tones->counts;
    uint64_t count = tones->count;
    /* Cuts that part the same pixels tie, and the middle one of them is the safest. */
    int first_best = HALF;
    int last_best = HALF;
    double best = 0;
    uint64_t dark_count = 0;
    uint64_t dark_sum = 0;
    for (int cut = 1; cut <= PAPER; cut++) {
        dark_count += counts[cut - 1];
        dark_sum += counts[cut - 1] * (uint64_t)(cut - 1);
        if (dark_count == 0 || dark_count == count) {
            continue;
        }
        double distance =
            (double)((int64_t)(tones->sum * dark_count) - (int64_t)(dark_sum * count));
        double separation = distance * distance / (double)(dark_count * (count - dark_count));
        if (separation > best) {
            best = separation;
            first_best = last_best = cut;
        } else if (counts[cut - 1] == 0 && last_best == cut - 1) {
            last_best = cut;
        }
    }
    return (first_best + last_best) / 2;
}

int ink_find_threshold(const struct reel *reel, bool invert)
{
    struct histogram tones = histogram_of(reel, invert);
    return invert ? 256 - best_cut(&tones) : best_cut(&tones);
}

/* The pixels on whichever side of the cut has fewer: those that make the shapes. */
static uint64_t shape_area(const struct histogram *tones, int cut)
{
    uint64_t dark = 0;
    for (int tone = 0; tone < cut; tone++) {
        dark += tones->counts[tone];
    }
    return dark < tones->count - dark ? dark : tones->count - dark;
}

bool ink_loses_shapes(const struct reel *reel, struct ink_rule rule)
{
    struct histogram tones = histogram_of(reel, rule.invert);
    return shape_area(&tones, cut_of(rule)) * LOSS_FACTOR < shape_area(&tones, best_cut(&tones));
}

struct rect ink_bounds(const struct reel *reel, struct ink_rule rule)
{
    int cut = rule.dither == DITHER_NONE ? cut_of(rule) : NEARLY_PAPER;
    struct bitmap marks = bitmap_new(reel->pictures[0].width, reel->pictures[0].height);
    for (const struct picture *picture = reel->pictures; picture < reel->pictures + reel->count;
         picture++) {
        for (size_t i = 0; i < picture_area(picture); i++) {
            struct pixel pixel = picture->pixels[i];
            marks.pixels[i] |=
                takes_ink(pixel, rule) && (rule.mask || tone_of(pixel, rule.invert) < cut);
        }
    }
    struct rect bounds = bitmap_ink_bounds(&marks);
    bitmap_free(&marks);
    return bounds;
}

/* Bends the scale so that the cut lands on half, while black and white stay where they are. */
static int bent_tone(struct pixel pixel, struct ink_rule rule)
{
    int tone = tone_of(pixel, rule.invert);
    int cut = cut_of(rule);
    if (tone < cut) {
        return tone * HALF / cut;
    }
    return tone == PAPER ? PAPER : HALF + (tone - cut) * (PAPER - HALF) / (PAPER - cut);
}

/* The 8x8 Bayer matrix, from 0 to 63: the bits of x ^ y and of y, interleaved and reversed. */
static int bayer_rank(int x, int y)
{
    int rank = 0;
    for (int bit = 0; bit < 3; bit++) {
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return rank;
}

static void compare(struct bitmap *ink, const struct picture *picture, struct ink_rule rule)
{
    int cut = cut_of(rule);
    uint8_t *next = ink->pixels;
    for (int y = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++) {
            struct pixel pixel = picture_row(picture, y)[x];
            bool is_dark = rule.dither == DITHER_BAYER
                               ? bent_tone(pixel, rule) < bayer_rank(x, y) * 4 + 2
                               : tone_of(pixel, rule.invert) < cut;
            *next++ = is_dark && takes_ink(pixel, rule);
        }
    }
}

/* Rows run in alternate directions, which keeps the error from drawing diagonal worms. */
static void diffuse(struct bitmap *ink, const struct picture *picture, struct ink_rule rule,
                    const struct spread *spreads)
{
    int stride = picture->width + 2 * REACH;
    int *errors = allocate((size_t)stride * (REACH + 1), sizeof *errors);
    for (int y = 0; y < picture->height; y++) {
        int *rows[REACH + 1];
        for (int down = 0; down <= REACH; down++) {
            rows[down] = errors + (y + down) % (REACH + 1) * stride + REACH;
        }
        int step = y % 2 ? -1 : 1;
        for (int x = y % 2 ? picture->width - 1 : 0; x >= 0 && x < picture->width; x += step) {
            struct pixel pixel = picture_row(picture, y)[x];
            if (!takes_ink(pixel, rule)) {
                continue;
            }
            int tone = bent_tone(pixel, rule) + rows[0][x] / SHARES;
            int error = tone < HALF ? tone : tone - PAPER;
            bitmap_set(ink, x, y, tone < HALF);
            for (const struct spread *spread = spreads; spread->shares; spread++) {
                rows[spread->down][x + spread->right * step] += error * spread->shares;
            }
        }
        memset(rows[0] - REACH, 0, (size_t)stride * sizeof *errors);
    }
    free(errors);
}

struct frame ink_frame(const struct picture *picture, struct ink_rule rule)
{
    static const struct spread floyd_steinberg[] = {
        {1, 0, 7}, {-1, 1, 3}, {0, 1, 5}, {1, 1, 1}, {0}};
    static const struct spread atkinson[] = {{1, 0, 2}, {2, 0, 2}, {-1, 1, 2}, {0, 1, 2},
                                             {1, 1, 2}, {0, 2, 2}, {0}};

    struct frame frame = {.ink = bitmap_new(picture->width, picture->height),
                          .delay_ms = picture->delay_ms};
    if (rule.dither == DITHER_FLOYD_STEINBERG) {
        diffuse(&frame.ink, picture, rule, floyd_steinberg);
    } else if (rule.dither == DITHER_ATKINSON) {
        diffuse(&frame.ink, picture, rule, atkinson);
    } else {
        compare(&frame.ink, picture, rule);
    }
    if (rule.mask) {
        frame.mask = bitmap_new(picture->width, picture->height);
        for (size_t i = 0; i < picture_area(picture); i++) {
            frame.mask.pixels[i] = takes_ink(picture->pixels[i], rule);
        }
    }
    return frame;
}
