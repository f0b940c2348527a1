#include "font/fit/retouch.h"

#include <stdlib.h>

static const double LOST_HOLE_COST = 6;
static const double FALSE_HOLE_COST = 4;
static const double BREAK_COST = 6;
static const double MERGER_COST = 3;
static const double LOST_STROKE_COST = 2;
static const double BLOT_COST = 0.8;
static const double MIRROR_COST = 0.15;                     /* a pixel */
static const double LOPSIDED_COST[AXIS_COUNT] = {0.5, 0.1}; /* a pixel */

static struct bitmap draw_with_pen(const struct bitmap *ink, const int pen[AXIS_COUNT])
{
    struct bitmap drawn = bitmap_new(ink->width + pen[AXIS_X] - 1, ink->height + pen[AXIS_Y] - 1);
    for (int y = 0; y < pen[AXIS_Y]; y++) {
        for (int x = 0; x < pen[AXIS_X]; x++) {
            bitmap_paste(&drawn, ink, x, y);
        }
    }
    return drawn;
}

static double topology_cost(const struct bitmap *ink, const struct standard *standard)
{
    struct topology found;
    if (standard->pen[AXIS_X] == 1 && standard->pen[AXIS_Y] == 1) {
        found = topology_of(ink);
    } else {
        struct bitmap drawn = draw_with_pen(ink, standard->pen);
        found = topology_of(&drawn);
        bitmap_free(&drawn);
    }
    int holes = found.holes - standard->master->topology.holes;
    int parts = found.parts - standard->master->topology.parts;
    return (holes > 0 ? FALSE_HOLE_COST : -LOST_HOLE_COST) * holes +
           (parts > 0 || found.parts == 0 ? BREAK_COST * abs(parts) : -MERGER_COST * parts);
}

/* The 2x2 blocks that a pixel with these neighbours completes. */
static int blots_at(unsigned neighbours)
{
    unsigned ring = neighbours | neighbours << 8;
    return __builtin_popcount(ring & ring >> 1 & ring >> 2 & 0x55);
}

static int count_blots(const struct bitmap *ink)
{
    int corners = 0;
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            corners += bitmap_get(ink, x, y) ? blots_at(neighbours_of(ink, x, y)) : 0;
        }
    }
    return corners / 4;
}

/* Turns over the one pixel that gains most, and returns what that cost: -1 if none gains. */
static double mend_one(struct sketch *sketch, const struct standard *standard)
{
    struct bitmap *ink = &sketch->ink;
    double before = topology_cost(ink, standard);
    bool thick = standard->pen[AXIS_X] > 1 || standard->pen[AXIS_Y] > 1;
    double best_gain = 0;
    int best = -1;
    for (int i = 0; i < ink->width * ink->height; i++) {
        struct doubt doubt = sketch->doubts[i];
        if (!doubt.allowed) {
            continue;
        }
        unsigned neighbours = neighbours_of(ink, i % ink->width, i / ink->width);
        bool simple = is_simple(neighbours);
        if (!doubt.may_sever && (!simple || !is_corner(neighbours))) {
            continue;
        }
        double gain = (standard->no_blots ? BLOT_COST * blots_at(neighbours) : 0) - doubt.cost;
        if ((!simple || thick) && gain + before > best_gain) {
            ink->pixels[i] ^= 1;
            gain += before - topology_cost(ink, standard);
            ink->pixels[i] ^= 1;
        }
        if (gain > best_gain) {
            best_gain = gain;
            best = i;
        }
    }
    if (best < 0) {
        return -1;
    }
    ink->pixels[best] ^= 1;
    sketch->doubts[best].allowed = false;
    return sketch->doubts[best].cost;
}

static double lopsidedness(const struct bitmap *ink, const struct master *master)
{
    struct rect box = bitmap_ink_bounds(ink);
    double cost = 0;
    for (int y = 0; y < box.height; y++) {
        for (int x = 0; x < box.width; x++) {
            if (!bitmap_get(ink, box.x + x, box.y + y)) {
                continue;
            }
            if (master->symmetric[AXIS_X] &&
                !bitmap_get(ink, box.x + box.width - 1 - x, box.y + y)) {
                cost += LOPSIDED_COST[AXIS_X];
            }
            if (master->symmetric[AXIS_Y] &&
                !bitmap_get(ink, box.x + x, box.y + box.height - 1 - y)) {
                cost += LOPSIDED_COST[AXIS_Y];
            }
        }
    }
    return cost;
}

static double fault_cost(const struct bitmap *ink, const struct standard *standard)
{
    return topology_cost(ink, standard) + (standard->no_blots ? BLOT_COST * count_blots(ink) : 0);
}

/* Replaces one half by the mirror image of the other, and returns how many pixels changed. */
static int mirror(struct bitmap *ink, enum axis axis, bool keep_first)
{
    struct rect box = bitmap_ink_bounds(ink);
    int changed = 0;
    for (int y = 0; y < (axis == AXIS_Y ? box.height / 2 : box.height); y++) {
        for (int x = 0; x < (axis == AXIS_X ? box.width / 2 : box.width); x++) {
            int opposite_x = axis == AXIS_X ? box.width - 1 - x : x;
            int opposite_y = axis == AXIS_Y ? box.height - 1 - y : y;
            uint8_t *first = &ink->pixels[(box.y + y) * ink->width + box.x + x];
            uint8_t *second = &ink->pixels[(box.y + opposite_y) * ink->width + box.x + opposite_x];
            changed += *first != *second;
            *first = *second = keep_first ? *first : *second;
        }
    }
    return changed;
}

/* Whether every pixel of `before` still has ink on it or next to it, and v keeps its point. */
static bool keeps_strokes(const struct bitmap *before, const struct bitmap *after)
{
    struct rect old_box = bitmap_ink_bounds(before);
    struct rect new_box = bitmap_ink_bounds(after);
    for (int y = 0; y < before->height; y++) {
        for (int x = 0; x < before->width; x++) {
            if (bitmap_get(before, x, y) && !bitmap_get(after, x, y) &&
                neighbours_of(after, x, y) == 0) {
                return false;
            }
        }
    }
    return old_box.width == new_box.width && old_box.height == new_box.height;
}

/* Takes the better half for both, where that is an improvement. Returns the new cost. */
static double even_out(struct bitmap *ink, const struct standard *standard, double cost)
{
    double changes = 0;
    for (enum axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        if (!standard->master->symmetric[axis]) {
            continue;
        }
        struct bitmap original = bitmap_copy(ink);
        double earlier = changes;
        for (int half = 0; half < 2; half++) {
            struct bitmap even = bitmap_copy(&original);
            double change = earlier + MIRROR_COST * mirror(&even, axis, half == 0);
            double total =
                change + fault_cost(&even, standard) + lopsidedness(&even, standard->master);
            if (total < cost && keeps_strokes(&original, &even)) {
                cost = total;
                changes = change;
                bitmap_free(ink);
                *ink = even;
            } else {
                bitmap_free(&even);
            }
        }
        bitmap_free(&original);
    }
    return cost;
}

/* Whether a level stroke starts beside x, y and ends in the open, unlike the arches of m. */
static bool has_arm(const struct bitmap *ink, int x, int y, int way)
{
    int end = x;
    while (bitmap_get(ink, end + way, y)) {
        end += way;
    }
    return abs(end - x) > 1 && __builtin_popcount(neighbours_of(ink, end, y)) == 1;
}

static bool is_open_tee(const struct bitmap *ink, int x, int y)
{
    return bitmap_get(ink, x, y - 1) != bitmap_get(ink, x, y + 1) && has_arm(ink, x, y, -1) &&
           has_arm(ink, x, y, 1);
}

/* Joined only by corners, the foot of a 1 is whole to the topology, but has a hole to the eye. */
static void close_tees(struct bitmap *ink)
{
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            if (!bitmap_get(ink, x, y) && is_open_tee(ink, x, y)) {
                bitmap_set(ink, x, y, true);
            }
        }
    }
}

struct bitmap retouch(struct sketch *sketch, const struct standard *standard, double *cost)
{
    *cost = sketch->cost;
    double faults = fault_cost(&sketch->ink, standard);
    for (int i = 0; i < standard->patience && faults > 0; i++) {
        double change = mend_one(sketch, standard);
        if (change < 0) {
            break;
        }
        *cost += change;
        faults = fault_cost(&sketch->ink, standard);
    }
    if (standard->strokes) {
        close_tees(&sketch->ink);
    }
    double lopsided = lopsidedness(&sketch->ink, standard->master);
    *cost += lopsided > 0 ? even_out(&sketch->ink, standard, faults + lopsided) : faults;
    struct bitmap drawn = draw_with_pen(&sketch->ink, standard->pen);
    for (enum axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        *cost += LOST_STROKE_COST *
                 larger(standard->crossings[axis] - most_crossings(&drawn, axis, 1), 0);
    }
    return drawn;
}
