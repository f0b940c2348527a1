#include "font/fit/design.h"

#include "font/fit/joints.h"
#include "font/fit/redraw.h"
#include "font/fit/zigzag.h"

enum {
    WIDEST_PEN = 2 /* thicker strokes have a shape of their own, and are filled as areas */
};

static int spot_rows(const struct plan *plan, const struct path *path)
{
    int stem = plan->pen[AXIS_X] - plan->boldness;
    double rows = path->spot * plan->scale[AXIS_Y] / plan->dots_per_unit;
    return clamp((int)(rows + (plan->rows < 12 ? 0 : 0.6)), stem, stem + 1);
}

/* The dot of i is as wide as its stem, and only grows taller. A full stop would look like a comma
 * that way, so a glyph of nothing but spots gets a square pen. */
static void enlarge_spots(struct design *design, double pixel)
{
    const struct plan *plan = design->plan;
    struct skeleton *skeleton = &design->skeleton;
    size_t spots = 0;
    for (size_t i = 0; i < skeleton->path_count; i++) {
        spots += skeleton->paths[i].spot > 0;
    }
    if (spots > 0 && spots == skeleton->path_count && plan->kind == KIND_LETTER) {
        design->pen[AXIS_Y] = spot_rows(plan, skeleton->paths);
        design->pen[AXIS_X] = larger(design->pen[AXIS_Y], plan->pen[AXIS_X]);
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

static void redraw_zigzags(struct design *design, int columns, double pixel)
{
    int pen = design->plan->pen[AXIS_X];
    bool tight = columns > 0 && columns < 7;
    unfork_zigzag(&design->skeleton, design->master, tight && design->width_class != WIDTH_COUNT);
    double widest = tight ? INFINITY : 5 * pixel;
    if (pen == 1 && make_tridents(&design->skeleton, widest, pixel)) {
        design->five_columns = true;
        return;
    }
    double narrow = 3.5 * (pen + 1);
    widest = columns > 0 && columns - pen <= narrow ? INFINITY : narrow * pixel;
    design->zigzag = shorten_zigzags(&design->skeleton, widest, 0.46 * narrow * pixel);
}

/* What a designer would change in a letter, digit or sign before drawing it this small. */
static void redraw_letter(struct design *design, int columns, double pixel)
{
    const struct plan *plan = design->plan;
    struct skeleton *skeleton = &design->skeleton;
    double baseline = design->master->origin.at[AXIS_Y];
    double lowest = baseline + (larger(plan->rows - plan->baseline, 1) - 0.4) * pixel;
    uncurl_tails(skeleton, baseline, lowest, pixel);
    if (design->width_class == WIDTH_DIGIT) {
        lower_flag(skeleton, pixel);
    }
    if (design->width_class == WIDTH_CAPITAL && plan->tiny && plan->pen[AXIS_X] == 1 &&
        plan->columns[WIDTH_CAPITAL] > LEAST_CAPITAL_SPAN) {
        design->five_columns = widen_crossbar(skeleton, baseline, pixel);
    }
    redraw_zigzags(design, columns, pixel);
    enlarge_accents(skeleton, baseline - plan->x_height * plan->dots_per_unit, pixel,
                    plan->cramped);
}

bool design_strokes(struct design *design, int columns)
{
    const struct plan *plan = design->plan;
    design->pen[AXIS_X] = plan->pen[AXIS_X];
    design->pen[AXIS_Y] = plan->pen[AXIS_Y];
    if (plan->kind == KIND_ICON || plan->pen[AXIS_Y] > 1 ||
        plan->pen[AXIS_X] - plan->boldness > WIDEST_PEN) {
        return false;
    }
    double stroke = plan->stroke[AXIS_X] * plan->dots_per_unit;
    double pixel = plan->dots_per_unit / plan->scale[AXIS_Y];
    bool no_serifs = plan->sheds_serifs && design->width_class != WIDTH_COUNT;
    design->skeleton = skeleton_trace(design->master, stroke, no_serifs ? 2 * pixel : 0);
    restore_joints(&design->skeleton, design->master, stroke);
    open_hooks(&design->skeleton, (plan->pen[AXIS_Y] + 2.4) * pixel);
    if (plan->kind == KIND_LETTER) {
        redraw_letter(design, columns, pixel);
    }
    enlarge_spots(design, pixel);
    double solid = fmax(2.3 * stroke, (plan->pen[AXIS_Y] + 1.2) * pixel);
    return design->skeleton.path_count > 0 &&
           (design->skeleton.thickest < solid || plan->kind == KIND_IDEOGRAPH);
}
