#include "font/fit/search.h"

#include <stdlib.h>

#include "font/fit/design.h"
#include "font/fit/joints.h"
#include "font/fit/redraw.h"
#include "font/fit/retouch.h"

enum {
    NO_LIMIT = 4096
};

static const double OUTER_PIN_COST = 5;
static const double INNER_PIN_COST = 1.5;
static const double WIDTH_PIN_COST = 0.8;

static const double DOTTED_SIGN_COST = 1.2;
static const double DOTTED_LETTER_COST = 2.5;
static const double POINTED = 2.2;       /* the most dots along a guide that only touches a point */
static const double WIDENING_COST = 0.6; /* a column */

struct search {
    struct design design;
    bool solid_dots;          /* the rings of a sign like % have become blocks */
    struct standard standard; /* its pen is 1x1 for areas */
    struct guides guides[AXIS_COUNT];
    struct warp warps[AXIS_COUNT][MAX_WARPS];
    int warp_count[AXIS_COUNT];
};

bool same_picture(const struct glyph *a, const struct glyph *b)
{
    return a->top == b->top && bitmap_equal(&a->ink, &b->ink);
}

/* From an edge of a stroke to its guide, in font units. */
static double inset(const struct search *search, enum axis axis)
{
    return search->standard.strokes ? search->design.plan->stroke[axis] / 2 : 0;
}

/* From the border of a stroke's last pixel back to its grid line. */
static int pen_reach(const struct search *search, enum axis axis)
{
    return search->standard.strokes ? search->design.pen[axis] : 0;
}

static double height_of(const struct search *search, double dots)
{
    return (search->design.master->origin.at[AXIS_Y] - dots) / search->design.plan->dots_per_unit;
}

/* Pins a guide to the zone that is nearest to its stroke's edge, if any is near. */
static void pin_to_zone(struct search *search, int index)
{
    const struct plan *plan = search->design.plan;
    struct guides *guides = &search->guides[AXIS_Y];
    struct guide *guide = &guides->at[index];
    bool first = index == 0;
    bool last = index == guides->count - 1;
    double middle = search->design.master->ink.height / 2.0;
    double half = search->design.master->size[AXIS_Y] / 2;
    double top = first ? height_of(search, middle - half)
                       : height_of(search, guide->at) + inset(search, AXIS_Y);
    double bottom = last ? height_of(search, middle + half)
                         : height_of(search, guide->at) - inset(search, AXIS_Y);
    double least = plan->zone_reach;
    for (int i = 0; i < plan->zone_count; i++) {
        const struct zone *zone = &plan->zones[i];
        bool outer = zone->is_top ? first : last;
        bool wrong_side = !outer && (first || last);
        double distance = fabs((zone->is_top ? top : bottom) - zone->height);
        if (distance < least && !wrong_side && (outer || guide->has_end || !guide->optional)) {
            least = distance;
            guide->pin = zone->border - (zone->is_top ? 0 : pen_reach(search, AXIS_Y));
            guide->pin_cost = outer ? OUTER_PIN_COST : INNER_PIN_COST;
        }
    }
}

static struct warp_goal vertical_goal(struct search *search)
{
    const struct plan *plan = search->design.plan;
    const struct guides *guides = &search->guides[AXIS_Y];
    for (int i = 0; i < guides->count; i++) {
        pin_to_zone(search, i);
    }
    int reach = pen_reach(search, AXIS_Y);
    struct warp_goal goal = {
        .first =
            plan->origin - height_of(search, guides->at[0].at) * plan->scale[AXIS_Y] - reach / 2.0,
        .scale = plan->scale[AXIS_Y] / plan->dots_per_unit,
        .last_line = plan->rows - reach,
    };
    double span = (guides->at[guides->count - 1].at - guides->at[0].at) * goal.scale;
    if (span > goal.last_line) {
        goal.scale *= goal.last_line / span;
        goal.first = 0;
    }
    return goal;
}

/* The columns of the standard width that the glyph nearly has, or 0. */
static int standard_columns(const struct search *search, double span)
{
    const struct plan *plan = search->design.plan;
    /* In a cell, a letter spreads into the room that its serifs had. */
    double width = search->design.skeleton.shed_serifs && plan->cell > 0
                       ? search->design.master->size[AXIS_X] / plan->dots_per_unit
                       : span + 2 * inset(search, AXIS_X);
    double reach = fmin(0.2 * span, 0.8 / plan->scale[AXIS_X]);
    enum width_class standard = search->design.width_class;
    return standard < WIDTH_COUNT && fabs(width - plan->widths[standard]) < reach
               ? plan->columns[standard]
               : 0;
}

/* What is left of its height when the glyph, like a capital under an accent, is too tall. */
static double squeeze_of(const struct search *search)
{
    double rows = height_of(search, MASTER_MARGIN) * search->design.plan->scale[AXIS_Y];
    return rows > 1.15 * search->design.plan->baseline ? search->design.plan->baseline / rows : 1;
}

/* The pixels from the first guide to the last, which is pinned if they are to be just so many. */
static double choose_span(struct search *search, double dots, int most)
{
    const struct plan *plan = search->design.plan;
    struct guides *guides = &search->guides[AXIS_X];
    struct guide *last = &guides->at[guides->count - 1];
    int reach = pen_reach(search, AXIS_X);
    double span = dots * plan->scale[AXIS_X] / plan->dots_per_unit +
                  plan->boldness * (search->standard.crossings[AXIS_X] - (reach > 0));
    int standard = standard_columns(search, dots / plan->dots_per_unit);
    if (search->design.width_class == WIDTH_CAPITAL && span > LEAST_CAPITAL_SPAN &&
        squeeze_of(search) < 1) {
        span = fmax(span * squeeze_of(search), LEAST_CAPITAL_SPAN);
        standard = smaller(standard, nearest(span) + reach);
    }
    if (search->design.five_columns && reach > 0) {
        span = last->pin = smaller(LEAST_CAPITAL_SPAN, most);
        last->pin_cost = OUTER_PIN_COST;
    } else if (search->design.zigzag && reach > 0) {
        /* Its point needs a middle column, and it is no wider than it is high. */
        double height =
            search->design.master->size[AXIS_Y] * plan->scale[AXIS_Y] / plan->dots_per_unit;
        span = last->pin =
            smaller(2 * larger(nearest(fmin(span, height - 1) / 2), reach + 1), most);
        last->pin_cost = INNER_PIN_COST;
    } else if (guides->at[0].length < POINTED && last->length < POINTED) {
        /* Diagonals would rather have a column more than one less, to meet on a pixel. */
        span = reach ? fmax(span + 0.2, standard - reach + 0.1) : span;
    } else if (standard > 0) {
        span = last->pin = smaller(standard - reach, most);
        last->pin_cost = WIDTH_PIN_COST;
    }
    return fmin(span, most);
}

static struct warp_goal horizontal_goal(struct search *search, int columns)
{
    const struct guides *guides = &search->guides[AXIS_X];
    double dots = guides->at[guides->count - 1].at - guides->at[0].at;
    int last_line = columns > 0 ? larger(columns - pen_reach(search, AXIS_X), 0) : NO_LIMIT;
    return (struct warp_goal){
        .scale = dots > 0 ? choose_span(search, dots, last_line) / dots : 0,
        .last_line = last_line,
        .from_start = true,
    };
}

static void find_warps(struct search *search, enum axis axis, int columns, int wanted)
{
    const struct plan *plan = search->design.plan;
    struct guides *guides = &search->guides[axis];
    struct guide_scale scale = {
        plan->dots_per_unit / plan->scale[axis], plan->stroke[axis] * plan->dots_per_unit,
        search->standard.strokes ? search->design.pen[axis] : plan->pen[axis]};
    if (search->standard.strokes) {
        guides_from_skeleton(guides, search->design.master, &search->design.skeleton, axis, scale);
    } else {
        guides_from_edges(guides, search->design.master, axis, scale);
    }
    struct warp_goal goal =
        axis == AXIS_X ? horizontal_goal(search, columns) : vertical_goal(search);
    int count = warps_find(guides, goal, search->warps[axis], wanted);

    /* A crowded glyph like % may only come clear with more columns than any of those gave it. */
    struct guide *last = &guides->at[guides->count - 1];
    int usual = search->warps[axis][0].line[guides->count - 1];
    for (int extra = 1;
         axis == AXIS_X && extra <= 2 && usual > 0 && usual + extra <= goal.last_line; extra++) {
        struct warp *wider = search->warps[axis] + count;
        goal.scale = (usual + extra) / (last->at - guides->at[0].at);
        last->pin = usual + extra;
        last->pin_cost = OUTER_PIN_COST;
        int added = wanted > 8 ? warps_find(guides, goal, wider, wanted / 2) : 0;
        for (int i = 0; i < added; i++) {
            wider[i].cost += search->warps[axis][0].cost + WIDENING_COST * extra;
        }
        count += added;
    }
    search->warp_count[axis] = count;
}

static bool is_taken(const struct glyph *glyph, struct taken taken)
{
    for (size_t i = 0; i < taken.count; i++) {
        if (same_picture(glyph, &taken.glyphs[i])) {
            return true;
        }
    }
    return false;
}

/* Replaces the glyph's picture if this pair of warps costs less than *least. */
static void try_warps(const struct search *search, const struct warp *across,
                      const struct warp *down, struct taken taken, struct glyph *glyph,
                      double *least)
{
    struct warp_map maps[] = {warp_map(&search->guides[AXIS_X], across),
                              warp_map(&search->guides[AXIS_Y], down)};
    struct sketch sketch = search->standard.strokes ? sketch_strokes(&search->design.skeleton, maps)
                                                    : sketch_areas(search->design.master, maps);
    if (across->cost + down->cost + sketch.cost < *least) {
        double cost;
        struct glyph candidate = *glyph;
        candidate.top = 0;
        candidate.ink = retouch(&sketch, &search->standard, &cost);
        glyph_trim(&candidate);
        cost += across->cost + down->cost;
        if (cost < *least && !is_taken(&candidate, taken)) {
            bitmap_free(&glyph->ink);
            *glyph = candidate;
            *least = cost;
        } else {
            bitmap_free(&candidate.ink);
        }
    }
    sketch_free(&sketch);
}

/* Tries every promising pair of warps. */
static void try_shape(struct search *search, bool strokes, int columns, struct taken taken,
                      struct glyph *glyph, double *least)
{
    const struct master *master = search->design.master;
    const struct plan *plan = search->design.plan;
    int wanted = plan->kind == KIND_IDEOGRAPH ? 3 : strokes ? 32 : plan->rows > 32 ? 2 : 8;
    int band = nearest(plan->dots_per_unit / plan->scale[AXIS_Y]);
    search->standard = (struct standard){
        .master = master,
        .strokes = strokes,
        .no_blots = strokes && !search->solid_dots,
        .pen = {strokes ? search->design.pen[AXIS_X] : 1, strokes ? search->design.pen[AXIS_Y] : 1},
        .crossings = {most_crossings(&master->ink, AXIS_X, band),
                      most_crossings(&master->ink, AXIS_Y, band)},
        .patience = plan->kind == KIND_IDEOGRAPH ? 2 : 6,
    };
    find_warps(search, AXIS_X, columns, wanted);
    find_warps(search, AXIS_Y, columns, wanted);
    keep_diagonals_straight(&search->design.skeleton, plan->stroke[AXIS_X] * plan->dots_per_unit);

    for (int y = 0; y < search->warp_count[AXIS_Y]; y++) {
        for (int x = 0; x < search->warp_count[AXIS_X]; x++) {
            const struct warp *across = &search->warps[AXIS_X][x];
            const struct warp *down = &search->warps[AXIS_Y][y];
            if (across->cost + down->cost < *least) {
                try_warps(search, across, down, taken, glyph, least);
            }
        }
    }
}

double search_glyph(const struct master *master, const struct plan *plan, int columns,
                    struct taken taken, struct glyph *glyph)
{
    struct search search = {
        .design = {.master = master, .plan = plan, .width_class = width_class_of(glyph->code)}};
    double least = INFINITY;
    bool strokes = design_strokes(&search.design, columns);
    try_shape(&search, strokes, columns, taken, glyph, &least);
    skeleton_free(&search.design.skeleton);
    bool is_sign = search.design.width_class == WIDTH_COUNT;
    double dotted_cost = is_sign ? DOTTED_SIGN_COST : DOTTED_LETTER_COST;
    if (!strokes || plan->kind != KIND_LETTER || least < dotted_cost) {
        return least;
    }

    /* Small rings that crowd the rest may do better as dots. */
    struct master dotted = *master;
    dotted.ink = bitmap_copy(&master->ink);
    search.design.master = &dotted;
    design_strokes(&search.design, columns);
    double pixel = plan->dots_per_unit / plan->scale[AXIS_Y];
    if (close_rings(&search.design.skeleton, &dotted, 3 * pixel, pixel)) {
        stretch_slash(&search.design.skeleton, plan->stroke[AXIS_X] * plan->dots_per_unit);
        search.solid_dots = is_sign;
        least -= dotted_cost;
        try_shape(&search, true, columns, taken, glyph, &least);
        least += dotted_cost;
    }
    skeleton_free(&search.design.skeleton);
    master_free(&dotted);
    return least;
}
