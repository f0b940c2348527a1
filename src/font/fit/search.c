#include "font/fit/search.h"

#include <stdlib.h>

#include "font/fit/joints.h"
#include "font/fit/redraw.h"
#include "font/fit/retouch.h"
#include "font/fit/zigzag.h"

enum {
    WIDEST_PEN = 2,         /* thicker strokes have a shape of their own, and are filled as areas */
    LEAST_CAPITAL_SPAN = 4, /* of five columns */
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
    const struct master *master;
    const struct plan *plan;
    enum width_class width_class;
    struct skeleton skeleton;
    int pen[AXIS_COUNT];      /* the plan's, but for a full stop */
    bool zigzag;              /* a narrow M or W */
    bool five_columns;        /* the glyph was redrawn for just so many */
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

static int spot_rows(const struct plan *plan, const struct path *path)
{
    int stem = plan->pen[AXIS_X] - plan->boldness;
    double rows = path->spot * plan->scale[AXIS_Y] / plan->dots_per_unit;
    return clamp((int)(rows + (plan->rows < 12 ? 0 : 0.6)), stem, stem + 1);
}

/* The dot of i is as wide as its stem, and only grows taller. A full stop would look like a comma
 * that way, so a glyph of nothing but spots gets a square pen. */
static void enlarge_spots(struct search *search, double pixel)
{
    const struct plan *plan = search->plan;
    struct skeleton *skeleton = &search->skeleton;
    size_t spots = 0;
    for (size_t i = 0; i < skeleton->path_count; i++) {
        spots += skeleton->paths[i].spot > 0;
    }
    if (spots > 0 && spots == skeleton->path_count && plan->kind == KIND_LETTER) {
        search->pen[AXIS_Y] = spot_rows(plan, skeleton->paths);
        search->pen[AXIS_X] = larger(search->pen[AXIS_Y], plan->pen[AXIS_X]);
        return;
    }
    for (size_t i = 0; i < skeleton->path_count; i++) {
        struct path *path = &skeleton->paths[i];
        double half = (spot_rows(plan, path) - plan->pen[AXIS_Y]) * pixel / 2;
        if (path->spot > 0 && half > 0) {
            struct point middle = skeleton->points[path->first];
            struct point down = {{0, 1}};
            const struct point ends[] = {moved(middle, down, -half), moved(middle, down, half)};
            skeleton_reroute(skeleton, path, ends, 2);
        }
    }
}

static void redraw_zigzags(struct search *search, int columns, double pixel)
{
    int pen = search->plan->pen[AXIS_X];
    bool tight = columns > 0 && columns < 7;
    unfork_zigzag(&search->skeleton, search->master, tight && search->width_class != WIDTH_COUNT);
    double widest = tight ? INFINITY : 5 * pixel;
    if (pen == 1 && make_tridents(&search->skeleton, widest, pixel)) {
        search->five_columns = true;
        return;
    }
    double narrow = 3.5 * (pen + 1);
    widest = columns > 0 && columns - pen <= narrow ? INFINITY : narrow * pixel;
    search->zigzag = shorten_zigzags(&search->skeleton, widest, 0.46 * narrow * pixel);
}

/* What a designer would change in a letter, digit or sign before drawing it this small. */
static void redraw_letter(struct search *search, int columns, double pixel)
{
    const struct plan *plan = search->plan;
    struct skeleton *skeleton = &search->skeleton;
    double baseline = search->master->origin.at[AXIS_Y];
    double lowest = baseline + (larger(plan->rows - plan->baseline, 1) - 0.4) * pixel;
    uncurl_tails(skeleton, baseline, lowest, pixel);
    if (search->width_class == WIDTH_DIGIT) {
        lower_flag(skeleton, pixel);
    }
    if (search->width_class == WIDTH_CAPITAL && plan->tiny && plan->pen[AXIS_X] == 1 &&
        plan->columns[WIDTH_CAPITAL] > LEAST_CAPITAL_SPAN) {
        search->five_columns = widen_crossbar(skeleton, baseline, pixel);
    }
    redraw_zigzags(search, columns, pixel);
    enlarge_accents(skeleton, baseline - plan->x_height * plan->dots_per_unit, pixel,
                    plan->cramped);
}

/* Strokes are drawn with the pen, unless part of the glyph is too solid for that. */
static bool trace_strokes(struct search *search, int columns)
{
    const struct plan *plan = search->plan;
    if (plan->kind == KIND_ICON || plan->pen[AXIS_Y] > 1 ||
        plan->pen[AXIS_X] - plan->boldness > WIDEST_PEN) {
        return false;
    }
    double stroke = plan->stroke[AXIS_X] * plan->dots_per_unit;
    double pixel = plan->dots_per_unit / plan->scale[AXIS_Y];
    bool no_serifs = plan->sheds_serifs && search->width_class != WIDTH_COUNT;
    search->skeleton = skeleton_trace(search->master, stroke, no_serifs ? 2 * pixel : 0);
    restore_joints(&search->skeleton, search->master, stroke);
    open_hooks(&search->skeleton, (plan->pen[AXIS_Y] + 2.4) * pixel);
    if (plan->kind == KIND_LETTER) {
        redraw_letter(search, columns, pixel);
    }
    enlarge_spots(search, pixel);
    double solid = fmax(2.3 * stroke, (plan->pen[AXIS_Y] + 1.2) * pixel);
    return search->skeleton.path_count > 0 &&
           (search->skeleton.thickest < solid || plan->kind == KIND_IDEOGRAPH);
}

/* From an edge of a stroke to its guide, in font units. */
static double inset(const struct search *search, enum axis axis)
{
    return search->standard.strokes ? search->plan->stroke[axis] / 2 : 0;
}

/* From the border of a stroke's last pixel back to its grid line. */
static int pen_reach(const struct search *search, enum axis axis)
{
    return search->standard.strokes ? search->pen[axis] : 0;
}

static double height_of(const struct search *search, double dots)
{
    return (search->master->origin.at[AXIS_Y] - dots) / search->plan->dots_per_unit;
}

/* Pins a guide to the zone that is nearest to its stroke's edge, if any is near. */
static void pin_to_zone(struct search *search, int index)
{
    const struct plan *plan = search->plan;
    struct guides *guides = &search->guides[AXIS_Y];
    struct guide *guide = &guides->at[index];
    bool first = index == 0;
    bool last = index == guides->count - 1;
    double middle = search->master->ink.height / 2.0;
    double half = search->master->size[AXIS_Y] / 2;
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
    const struct plan *plan = search->plan;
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
    const struct plan *plan = search->plan;
    /* In a cell, a letter spreads into the room that its serifs had. */
    double width = search->skeleton.shed_serifs && plan->cell > 0
                       ? search->master->size[AXIS_X] / plan->dots_per_unit
                       : span + 2 * inset(search, AXIS_X);
    double reach = fmin(0.2 * span, 0.8 / plan->scale[AXIS_X]);
    enum width_class standard = search->width_class;
    return standard < WIDTH_COUNT && fabs(width - plan->widths[standard]) < reach
               ? plan->columns[standard]
               : 0;
}

/* What is left of its height when the glyph, like a capital under an accent, is too tall. */
static double squeeze_of(const struct search *search)
{
    double rows = height_of(search, MASTER_MARGIN) * search->plan->scale[AXIS_Y];
    return rows > 1.15 * search->plan->baseline ? search->plan->baseline / rows : 1;
}

/* The pixels from the first guide to the last, which is pinned if they are to be just so many. */
static double choose_span(struct search *search, double dots, int most)
{
    const struct plan *plan = search->plan;
    struct guides *guides = &search->guides[AXIS_X];
    struct guide *last = &guides->at[guides->count - 1];
    int reach = pen_reach(search, AXIS_X);
    double span = dots * plan->scale[AXIS_X] / plan->dots_per_unit +
                  plan->boldness * (search->standard.crossings[AXIS_X] - (reach > 0));
    int standard = standard_columns(search, dots / plan->dots_per_unit);
    if (search->width_class == WIDTH_CAPITAL && span > LEAST_CAPITAL_SPAN &&
        squeeze_of(search) < 1) {
        span = fmax(span * squeeze_of(search), LEAST_CAPITAL_SPAN);
        standard = smaller(standard, nearest(span) + reach);
    }
    if (search->five_columns && reach > 0) {
        span = last->pin = smaller(LEAST_CAPITAL_SPAN, most);
        last->pin_cost = OUTER_PIN_COST;
    } else if (search->zigzag && reach > 0) {
        /* Its point needs a middle column, and it is no wider than it is high. */
        double height = search->master->size[AXIS_Y] * plan->scale[AXIS_Y] / plan->dots_per_unit;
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
    const struct plan *plan = search->plan;
    struct guides *guides = &search->guides[axis];
    struct guide_scale scale = {plan->dots_per_unit / plan->scale[axis],
                                plan->stroke[axis] * plan->dots_per_unit,
                                search->standard.strokes ? search->pen[axis] : plan->pen[axis]};
    if (search->standard.strokes) {
        guides_from_skeleton(guides, search->master, &search->skeleton, axis, scale);
    } else {
        guides_from_edges(guides, search->master, axis, scale);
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
    struct sketch sketch = search->standard.strokes ? sketch_strokes(&search->skeleton, maps)
                                                    : sketch_areas(search->master, maps);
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
    const struct master *master = search->master;
    const struct plan *plan = search->plan;
    int wanted = plan->kind == KIND_IDEOGRAPH ? 3 : strokes ? 32 : plan->rows > 32 ? 2 : 8;
    int band = nearest(plan->dots_per_unit / plan->scale[AXIS_Y]);
    search->standard = (struct standard){
        .master = master,
        .strokes = strokes,
        .no_blots = strokes && !search->solid_dots,
        .pen = {strokes ? search->pen[AXIS_X] : 1, strokes ? search->pen[AXIS_Y] : 1},
        .crossings = {most_crossings(&master->ink, AXIS_X, band),
                      most_crossings(&master->ink, AXIS_Y, band)},
        .patience = plan->kind == KIND_IDEOGRAPH ? 2 : 6,
    };
    find_warps(search, AXIS_X, columns, wanted);
    find_warps(search, AXIS_Y, columns, wanted);
    keep_diagonals_straight(&search->skeleton, plan->stroke[AXIS_X] * plan->dots_per_unit);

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
    struct search search = {.master = master,
                            .plan = plan,
                            .width_class = width_class_of(glyph->code),
                            .pen = {plan->pen[AXIS_X], plan->pen[AXIS_Y]}};
    double least = INFINITY;
    bool strokes = trace_strokes(&search, columns);
    try_shape(&search, strokes, columns, taken, glyph, &least);
    skeleton_free(&search.skeleton);
    bool is_sign = search.width_class == WIDTH_COUNT;
    double dotted_cost = is_sign ? DOTTED_SIGN_COST : DOTTED_LETTER_COST;
    if (!strokes || plan->kind != KIND_LETTER || least < dotted_cost) {
        return least;
    }

    /* Small rings that crowd the rest may do better as dots. */
    struct master dotted = *master;
    dotted.ink = bitmap_copy(&master->ink);
    search.master = &dotted;
    trace_strokes(&search, columns);
    double pixel = plan->dots_per_unit / plan->scale[AXIS_Y];
    if (close_rings(&search.skeleton, &dotted, 3 * pixel, pixel)) {
        stretch_slash(&search.skeleton, plan->stroke[AXIS_X] * plan->dots_per_unit);
        search.solid_dots = is_sign;
        least -= dotted_cost;
        try_shape(&search, true, columns, taken, glyph, &least);
        least += dotted_cost;
    }
    skeleton_free(&search.skeleton);
    master_free(&dotted);
    return least;
}
