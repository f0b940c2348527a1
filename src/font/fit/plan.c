#include "font/fit/plan.h"

enum {
    CLEAR_X_HEIGHT = 5,   /* three bars and two gaps, as in e and s */
    CLEAR_CAP_HEIGHT = 7, /* and above that, a gap and the dot of i */
    MASTER_CAP_HEIGHT = 84,
    MASTER_SQUARE = 80,
    LEAST_DOTS_PER_PIXEL = 4
};

/* From 0 at 8 rows to 1 at 40, where there is room for the face's own proportions. */
static double roominess(int rows)
{
    return fmax(0, fmin((rows - 8) / 32.0, 1));
}

/* Shares out the rows. Returns those of a capital, and sets the baseline. */
static int share_rows(struct plan *plan, const struct survey *survey, int fixed_baseline)
{
    /* All in cap heights. What reaches further than accents and descenders do is squeezed. */
    const struct extent *extent = &survey->extents[KIND_LETTER];
    double top = extent->any ? extent->top / survey->cap_height : 1;
    double depth = extent->any ? -extent->bottom / survey->cap_height : 0;
    if (survey->extents[KIND_IDEOGRAPH].any) {
        /* A few capitals must not outgrow the ideographs beside them. */
        top = fmax(top, 1);
        depth = fmax(depth, -survey->descender / survey->cap_height);
    }
    double body = top < 0.85 ? fmax(top, survey->x_height / survey->cap_height) : 1;
    double room = roominess(plan->rows);
    double above = top > 1.035 ? fmin(top - 1, 0.32) * (0.6 + 0.4 * room) : 0;
    double below = depth > 0.035 ? fmin(depth, 0.34) * (0.76 + 0.24 * room) : 0;

    double unit = plan->rows / (above + body + below);
    int rows_below =
        below > 0 && plan->rows > CLEAR_X_HEIGHT ? larger(nearest(below * unit), 1) : 0;
    if (plan->rows > CLEAR_CAP_HEIGHT) {
        rows_below = smaller(rows_below, plan->rows - CLEAR_CAP_HEIGHT);
    }
    plan->baseline = fixed_baseline ? fixed_baseline : plan->rows - rows_below;
    if (fixed_baseline) {
        unit = fixed_baseline / (above + 1);
        body = 1;
    }
    int rows_above = clamp(nearest(above * unit), 0, plan->baseline - CLEAR_CAP_HEIGHT);
    return larger(nearest((plan->baseline - rows_above) / body), 1);
}

static void add_zone(struct plan *plan, double height, int rows_up, bool is_top)
{
    int border = clamp(plan->baseline - rows_up, 0, plan->rows);
    plan->zones[plan->zone_count++] = (struct zone){height, border, is_top};
}

static void set_zones(struct plan *plan, const struct survey *survey, int cap_rows)
{
    double scale = plan->scale[AXIS_Y];
    int x_rows = larger(nearest(survey->x_height * scale + 0.1), CLEAR_X_HEIGHT);
    if (survey->x_height < 0.9 * survey->cap_height) {
        x_rows = smaller(x_rows, cap_rows - (cap_rows >= CLEAR_CAP_HEIGHT ? 2 : 1));
    }
    add_zone(plan, 0, 0, false);
    add_zone(plan, survey->descender, nearest(survey->descender * scale), false);
    add_zone(plan, survey->x_height, clamp(x_rows, 1, cap_rows), true);
    add_zone(plan, survey->cap_height, cap_rows, true);
    add_zone(plan, survey->ascender, nearest(survey->ascender * scale), true);
    plan->x_height = survey->x_height;
    plan->tiny = cap_rows <= CLEAR_CAP_HEIGHT + 1;
    plan->sheds_serifs = plan->tiny && survey->has_serifs;
    plan->cramped = plan->baseline - x_rows < 3;
    plan->zone_reach = fmin(0.05 * survey->cap_height, 1.2 / scale);
}

/* A stroke is made heavier only when it is well on the way: paper is what keeps letters apart. */
static void choose_pen(struct plan *plan, bool bold)
{
    double scale = plan->scale[AXIS_Y];
    int stem = larger((int)(plan->stroke[AXIS_X] * scale + 0.3), 1);
    int bar = clamp((int)(plan->stroke[AXIS_Y] * scale + 0.3), 1, stem);
    plan->boldness = bold ? larger(nearest(stem / 2.5), 1) : 0;
    plan->pen[AXIS_X] = stem + plan->boldness;
    plan->pen[AXIS_Y] = smaller(bar, larger(plan->rows / 5, 1));
}

static void set_widths(struct plan *plan, const struct survey *survey, int cap_rows)
{
    double scale = plan->scale[AXIS_Y];
    int pen = plan->pen[AXIS_X];
    plan->gap = clamp(nearest(survey->gap * scale * (0.8 + 0.2 * roominess(plan->rows))), 1,
                      nearest(cap_rows / 4.9));
    for (int i = 0; i < WIDTH_COUNT; i++) {
        double span = (survey->widths[i] - survey->stroke[AXIS_X]) * plan->scale[AXIS_X];
        if (i == WIDTH_SMALL) {
            /* The other letters go half the way that rounding takes n. */
            double rounded = larger(nearest(span - 0.1), pen - plan->boldness + 1);
            plan->scale[AXIS_X] *= sqrt(rounded / fmax(span, 1));
            span = rounded;
        }
        plan->widths[i] = survey->widths[i];
        plan->columns[i] = larger(nearest(span) + plan->boldness, pen + 1) + pen;
        if (cap_rows >= CLEAR_CAP_HEIGHT && survey->widths[i] > 0.55 * survey->cap_height) {
            /* Nothing but a condensed face is narrower than the classic 4x5 and 5x7. */
            plan->columns[i] = larger(plan->columns[i], i == WIDTH_SMALL ? 4 : 5);
        }
    }
    plan->space = larger(nearest(0.36 * cap_rows), 2);
}

/* What the face keeps to one width stays so, and the user may ask for more. */
static void set_cells(struct plan *plan, const struct survey *survey,
                      const struct fit_request *request, int cap_rows)
{
    if (request->mono || survey->fixed_width) {
        /* M and W need three strokes and two gaps, and a column to follow. */
        int least = cap_rows >= CLEAR_X_HEIGHT ? 3 * plan->pen[AXIS_X] + 3 : 2;
        plan->cell =
            larger(nearest(survey->digit_advance * plan->scale[AXIS_Y]) + plan->boldness, least);
        plan->cell_advance = request->mono ? 0 : survey->digit_advance;
        for (int i = 0; i < WIDTH_COUNT; i++) {
            plan->columns[i] = clamp(plan->columns[i] + 1, 1, plan->cell - plan->gap);
        }
    } else if (request->equal_digits || survey->equal_digits) {
        plan->digit_cell = plan->columns[WIDTH_DIGIT] + plan->gap;
    }
}

static void plan_letters(struct plan *plan, const struct survey *survey,
                         const struct fit_request *request)
{
    int cap_rows = share_rows(plan, survey, request->baseline);
    plan->origin = plan->baseline;
    plan->scale[AXIS_X] = plan->scale[AXIS_Y] = cap_rows / survey->cap_height;
    plan->dots_per_unit = MASTER_CAP_HEIGHT / survey->cap_height;
    choose_pen(plan, request->bold);
    set_zones(plan, survey, cap_rows);
    set_widths(plan, survey, cap_rows);
    set_cells(plan, survey, request, cap_rows);
}

/* These have no baseline to keep, so they take all the rows. A set of small ones stays small. */
static void plan_squares(struct plan *plan, const struct survey *survey,
                         const struct fit_request *request)
{
    struct extent extent = survey->extents[plan->kind];
    if (plan->kind == KIND_IDEOGRAPH) {
        extent = (struct extent){true, fmin(fmax(extent.top, 0.78 * survey->em), 0.88 * survey->em),
                                 fmax(fmin(extent.bottom, -0.08 * survey->em), -0.14 * survey->em)};
    }
    double scale = plan->rows / fmax(extent.top - extent.bottom, 0.7 * survey->em);
    plan->origin = plan->rows / 2.0 + (extent.top + extent.bottom) / 2 * scale;
    plan->baseline = clamp(nearest(plan->origin), 1, plan->rows);
    plan->scale[AXIS_X] = plan->kind == KIND_IDEOGRAPH ? plan->rows / survey->em : scale;
    plan->scale[AXIS_Y] = scale;
    plan->dots_per_unit = MASTER_SQUARE / survey->em;
    plan->gap = plan->space = larger(plan->rows / 12, 1);

    /* With so many strokes, they are drawn lighter than the face's letters. */
    plan->stroke[AXIS_X] *= 0.8;
    plan->stroke[AXIS_Y] *= 0.8;
    choose_pen(plan, request->bold && plan->kind == KIND_IDEOGRAPH);
}

struct plan plan_make(const struct survey *survey, const struct fit_request *request,
                      enum kind kind)
{
    struct plan plan = {
        .kind = kind,
        .rows = request->rows,
        .stroke = {survey->stroke[AXIS_X], survey->stroke[AXIS_Y]},
    };
    if (kind == KIND_LETTER || kind == KIND_TILE) {
        plan_letters(&plan, survey, request);
    } else {
        plan_squares(&plan, survey, request);
    }
    plan.dots_per_unit = fmax(plan.dots_per_unit, LEAST_DOTS_PER_PIXEL * plan.scale[AXIS_Y]);
    return plan;
}
