#include "font/fit/guides.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum {
    MAX_FEATURES = 160
};

/* Features closer than this many pixels share a guide. */
static const double MERGE_DISTANCE = 0.3;

/* A bond of this cost holds its guides on the grid. */
static const float FIRM_BOND = 1;

/* A piece of the glyph that runs across the axis, or a single point of it. */
struct feature {
    double at;
    double from, to; /* along the other axis */
    bool is_end;
    int guide;
};

struct finder {
    const struct master *master;
    enum axis axis;
    struct guide_scale scale;
    struct feature features[MAX_FEATURES];
    int count;
};

static void add_feature(struct finder *finder, double at, struct point a, struct point b,
                        bool is_end)
{
    double from = a.at[other_axis(finder->axis)];
    double to = b.at[other_axis(finder->axis)];
    if (finder->count < MAX_FEATURES) {
        finder->features[finder->count++] =
            (struct feature){at, fmin(from, to), fmax(from, to), is_end, 0};
    }
}

static int longest_first(const void *first, const void *second)
{
    const struct feature *a = first;
    const struct feature *b = second;
    double keys[] = {(b->to - b->from) - (a->to - a->from), a->at - b->at, a->from - b->from};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i] != 0) {
            return keys[i] < 0 ? -1 : 1;
        }
    }
    return a->is_end - b->is_end;
}

static int nearest_guide(const struct guides *guides, double at)
{
    int best = 0;
    for (int i = 1; i < guides->count; i++) {
        if (fabs(guides->at[i].at - at) < fabs(guides->at[best].at - at)) {
            best = i;
        }
    }
    return best;
}

static void insert_guide(struct guides *guides, double at)
{
    int i = guides->count++;
    for (; i > 0 && guides->at[i - 1].at > at; i--) {
        guides->at[i] = guides->at[i - 1];
    }
    guides->at[i] = (struct guide){.at = at, .low = at, .high = at};
}

/* The longest features become guides, and the others join them. */
static void gather(struct guides *guides, struct finder *finder, double reach)
{
    memset(guides, 0, sizeof *guides);
    qsort(finder->features, (size_t)finder->count, sizeof(struct feature), longest_first);
    for (int i = 0; i < finder->count && guides->count < MAX_GUIDES; i++) {
        double at = finder->features[i].at;
        if (i == 0 || fabs(guides->at[nearest_guide(guides, at)].at - at) > reach) {
            insert_guide(guides, at);
        }
    }
    for (int i = 0; i < finder->count; i++) {
        struct feature *feature = &finder->features[i];
        feature->guide = nearest_guide(guides, feature->at);
        struct guide *guide = &guides->at[feature->guide];
        if (fabs(guide->at - feature->at) <= reach) {
            guide->low = fmin(guide->low, feature->at);
            guide->high = fmax(guide->high, feature->at);
            guide->length += feature->to - feature->from;
            guide->has_end |= feature->is_end;
        }
    }
    for (int i = 1; i + 1 < guides->count; i++) {
        guides->at[i].optional = guides->at[i].length < finder->scale.stroke;
    }
}

/* How many pixels long two features run side by side: negative if they pass each other. *ink is
 * the share of ink between them. */
static double overlap(const struct finder *finder, const struct feature *a, const struct feature *b,
                      double *ink)
{
    double from = fmax(a->from, b->from);
    double to = fmin(a->to, b->to);
    double length = (to - from) / finder->scale.pixel;
    if (length > -1) {
        struct point ends[2];
        ends[0].at[finder->axis] = a->at;
        ends[1].at[finder->axis] = b->at;
        ends[0].at[other_axis(finder->axis)] = fmin(fmax((from + to) / 2, a->from), a->to);
        ends[1].at[other_axis(finder->axis)] = fmin(fmax((from + to) / 2, b->from), b->to);
        *ink = master_ink_between(finder->master, ends[0], ends[1]);
    }
    return length;
}

typedef struct bond bond_rule(const struct finder *finder, const struct feature *earlier,
                              const struct feature *later);

static void bind(struct guides *guides, const struct finder *finder, bond_rule *rule)
{
    for (int i = 0; i < finder->count; i++) {
        for (int j = 0; j < finder->count; j++) {
            const struct feature *earlier = &finder->features[i];
            const struct feature *later = &finder->features[j];
            if (earlier->guide < later->guide) {
                struct bond bond = rule(finder, earlier, later);
                if (bond.cost > guides->bonds[later->guide][earlier->guide].cost) {
                    guides->bonds[later->guide][earlier->guide] = bond;
                    guides->at[earlier->guide].optional &= bond.cost < FIRM_BOND;
                    guides->at[later->guide].optional &= bond.cost < FIRM_BOND;
                }
            }
        }
    }
}

/* Strokes with paper between them need a pixel of it. */
static struct bond bond_strokes(const struct finder *finder, const struct feature *earlier,
                                const struct feature *later)
{
    double ink = 1;
    double length = overlap(finder, earlier, later, &ink);
    if (ink > 0.9 || length < -0.5) {
        return (struct bond){0};
    }
    double cost = length > 0 ? 1 + fmin(length, 2) : 0.3;
    return (struct bond){(float)cost, (short)(finder->scale.pen + 1), false};
}

static bool is_level(const struct finder *finder, const struct point *points,
                     const struct path *path, int index)
{
    enum {
        REACH = 4
    };
    int before = larger(index - REACH, 0);
    int after = smaller(index + REACH, path->count - 1);
    int period = path->count - 1;
    if (path->ring && period > 0) {
        before = (index + REACH * period - REACH) % period;
        after = (index + REACH) % period;
    }
    double rise = fabs(points[after].at[finder->axis] - points[before].at[finder->axis]);
    return rise < 0.15 * point_distance(points[before], points[after]);
}

static void find_in_path(struct finder *finder, const struct point *points, const struct path *path)
{
    enum axis axis = finder->axis;
    for (int start = 0, end = 0; start < path->count; start = ++end) {
        double sum = 0;
        for (; end < path->count && is_level(finder, points, path, end); end++) {
            sum += points[end].at[axis];
        }
        if (end > start) {
            add_feature(finder, sum / (end - start), points[start], points[end - 1], false);
        }
    }
    for (int side = 0; side < 2 && !path->ring; side++) {
        struct point tip = points[side * (path->count - 1)];
        add_feature(finder, tip.at[axis], tip, tip, path->free_end[side]);
    }
}

static void keep_extent(struct guides *guides, struct span span)
{
    int low = nearest_guide(guides, span.low);
    int high = nearest_guide(guides, span.high);
    if (low < high && guides->bonds[high][low].cost == 0) {
        guides->bonds[high][low] = (struct bond){2.5F, 1, false};
        guides->at[low].optional = guides->at[high].optional = false;
    }
}

void guides_from_skeleton(struct guides *guides, const struct master *master,
                          const struct skeleton *skeleton, enum axis axis, struct guide_scale scale)
{
    struct finder finder = {.master = master, .axis = axis, .scale = scale};
    struct point low = skeleton->points[skeleton->paths[0].first];
    struct point high = low;
    for (size_t i = 0; i < skeleton->path_count; i++) {
        const struct point *points = skeleton->points + skeleton->paths[i].first;
        for (int n = 0; n < skeleton->paths[i].count; n++) {
            low = points[n].at[axis] < low.at[axis] ? points[n] : low;
            high = points[n].at[axis] > high.at[axis] ? points[n] : high;
        }
    }
    add_feature(&finder, low.at[axis], low, low, false);
    add_feature(&finder, high.at[axis], high, high, false);
    for (size_t i = 0; i < skeleton->path_count; i++) {
        if (axis == AXIS_Y || !skeleton->paths[i].is_accent) {
            find_in_path(&finder, skeleton->points + skeleton->paths[i].first, &skeleton->paths[i]);
        }
    }
    gather(guides, &finder, fmax(MERGE_DISTANCE * scale.pixel, 0.3 * scale.stroke));
    bind(guides, &finder, bond_strokes);
    for (size_t i = 0; i < skeleton->path_count; i++) {
        if (skeleton->paths[i].ring || (skeleton->paths[i].is_accent && axis == AXIS_Y)) {
            keep_extent(guides, path_span(skeleton, &skeleton->paths[i], axis));
        }
    }
}

/* The two edges of an ordinary stroke are a pen apart. Neither ink nor paper may vanish. */
static struct bond bond_edges(const struct finder *finder, const struct feature *earlier,
                              const struct feature *later)
{
    double ink = 0.5;
    double length = overlap(finder, earlier, later, &ink);
    if (length <= 0 || (ink > 0.2 && ink < 0.8)) {
        return (struct bond){0};
    }
    double strokes = (later->at - earlier->at) / finder->scale.stroke;
    if (ink > 0.5 && strokes > 0.78 && strokes < 1.25) {
        return (struct bond){3, (short)finder->scale.pen, true};
    }
    return (struct bond){(float)fmin(length, 2), 1, false};
}

void guides_from_edges(struct guides *guides, const struct master *master, enum axis axis,
                       struct guide_scale scale)
{
    struct finder finder = {.master = master, .axis = axis, .scale = scale};
    double middle = (axis == AXIS_X ? master->ink.width : master->ink.height) / 2.0;
    struct point nowhere = {{0, 0}};
    add_feature(&finder, middle - master->size[axis] / 2, nowhere, nowhere, false);
    add_feature(&finder, middle + master->size[axis] / 2, nowhere, nowhere, false);

    /* At the extreme of a curve, its control points are level too. */
    const FT_Outline *outline = master->outline;
    for (int contour = 0, first = 0; contour < outline->n_contours; contour++) {
        int last = outline->contours[contour];
        for (int i = first; i <= last; i++) {
            struct point a = master_outline_point(master, i);
            struct point b = master_outline_point(master, i == last ? first : i + 1);
            if (fabs(a.at[axis] - b.at[axis]) < 0.03 * point_distance(a, b)) {
                add_feature(&finder, (a.at[axis] + b.at[axis]) / 2, a, b, false);
            }
        }
        first = last + 1;
    }
    gather(guides, &finder, MERGE_DISTANCE * scale.pixel);
    bind(guides, &finder, bond_edges);
}
