#include "font/fit/redraw.h"

#include "font/fit/joints.h"

/* Whether a point lies ahead of a hook's end, within `room` of its crest. */
static bool crowds(struct point point, struct point end, double crest, double room)
{
    double way = copysign(1, end.at[AXIS_Y] - crest);
    return fabs(point.at[AXIS_X] - end.at[AXIS_X]) < 0.2 * room &&
           (point.at[AXIS_Y] - end.at[AXIS_Y]) * way > 0.1 * room &&
           (point.at[AXIS_Y] - crest) * way < room;
}

/* The index of the crest behind a crowded hook, or else that of the tip. */
static int find_crest(const struct skeleton *skeleton, const struct path *path, int tip,
                      double room)
{
    const struct point *points = skeleton->points + path->first;
    int count = path->count;
    int inward = tip == 0 ? 1 : -1;
    struct point end = points[tip];
    double way = copysign(1, end.at[AXIS_Y] - points[tip + 2 * inward].at[AXIS_Y]);

    /* Back to the crest, beyond which the path must fall again. */
    int crest = tip;
    double drop = 0;
    int i = tip;
    for (; i >= 0 && i < count; i += inward) {
        double height = (end.at[AXIS_Y] - points[i].at[AXIS_Y]) * way;
        if (height > drop) {
            drop = height;
            crest = i;
        } else if (height < drop - 0.1 * room) {
            break;
        }
    }
    bool is_hook = i >= 0 && i < count && drop < 0.45 * room &&
                   drop < 1.2 * fabs(points[crest].at[AXIS_X] - end.at[AXIS_X]);
    if (!is_hook) {
        return tip;
    }
    /* Two hooks that face each other, as in c, need a row more. */
    struct point other = points[count - 1 - tip];
    double top = points[crest].at[AXIS_Y];
    bool crowded = path->free_end[tip == 0] && crowds(other, end, top, 1.2 * room);
    for (size_t n = 0; n < skeleton->point_count && !crowded; n++) {
        crowded = crowds(skeleton->points[n], end, top, room);
    }
    return crowded ? crest : tip;
}

static void flatten(struct point *points, int tip, int crest)
{
    for (int i = smaller(tip, crest); i <= larger(tip, crest); i++) {
        points[i].at[AXIS_Y] = points[crest].at[AXIS_Y];
    }
}

void open_hooks(struct skeleton *skeleton, double room)
{
    for (size_t i = 0; i < skeleton->path_count; i++) {
        const struct path *path = &skeleton->paths[i];
        int tips[] = {0, path->count - 1};
        int crests[2];
        /* Both are found first: each end of c is what crowds the other. */
        for (int side = 0; side < 2; side++) {
            crests[side] = path->free_end[side] && path->count > 2
                               ? find_crest(skeleton, path, tips[side], room)
                               : tips[side];
        }
        for (int side = 0; side < 2; side++) {
            flatten(skeleton->points + path->first, tips[side], crests[side]);
        }
    }
}

/* A tail drags its junction down, and with it the bottom of the letter. */
static void lift_onto(struct skeleton *skeleton, double floor, double pixel)
{
    for (size_t i = 0; i < skeleton->point_count; i++) {
        double *y = &skeleton->points[i].at[AXIS_Y];
        *y = *y < floor + 0.6 * pixel ? fmin(*y, floor) : *y;
    }
}

void uncurl_tails(struct skeleton *skeleton, double baseline, double lowest, double pixel)
{
    for (size_t i = 0; i < skeleton->path_count; i++) {
        struct path *path = &skeleton->paths[i];
        const struct point *points = skeleton->points + path->first;
        struct span across = path_span(skeleton, path, AXIS_X);
        struct span down = path_span(skeleton, path, AXIS_Y);
        struct point ends[] = {points[0], points[path->count - 1]};
        bool falls = ends[0].at[AXIS_Y] < ends[1].at[AXIS_Y];
        bool loose = path->free_end[!falls];
        double *top = ends[!falls].at;
        double *tip = ends[falls].at;
        /* The tail of y bends too, but it does not turn back. */
        bool turns_back = span_length(across) > fabs(tip[AXIS_X] - top[AXIS_X]) + 0.15 * pixel;
        if (!path->free_end[falls] || !(loose || turns_back) || down.high < baseline + pixel / 2 ||
            span_length(across) > 2.5 * pixel || span_length(down) > 3 * pixel) {
            continue;
        }
        if (loose && tip[AXIS_X] < span_middle(across)) {
            top[AXIS_X] = across.high;
        }
        tip[AXIS_Y] = loose ? down.high : fmin(down.high, lowest);
        skeleton_reroute(skeleton, path, ends, 2);
        if (!loose) {
            lift_onto(skeleton, baseline - 0.45 * pixel, pixel);
        }
    }
}

void lower_flag(struct skeleton *skeleton, double pixel)
{
    for (size_t i = 0; i < skeleton->path_count; i++) {
        struct path *path = &skeleton->paths[i];
        const struct point *points = skeleton->points + path->first;
        struct point ends[] = {points[0], points[path->count - 1]};
        bool rises = ends[0].at[AXIS_Y] > ends[1].at[AXIS_Y];
        struct point tip = ends[rises];
        struct point foot = ends[!rises];
        struct point top = {{foot.at[AXIS_X], path_span(skeleton, path, AXIS_Y).low}};
        double run = top.at[AXIS_X] - tip.at[AXIS_X];
        double drop = tip.at[AXIS_Y] - top.at[AXIS_Y];
        bool upright = foot.at[AXIS_Y] - top.at[AXIS_Y] > 4 * pixel;
        for (int n = 0; n < path->count; n++) {
            upright &= points[n].at[AXIS_Y] < top.at[AXIS_Y] + 1.5 * pixel ||
                       fabs(points[n].at[AXIS_X] - foot.at[AXIS_X]) < pixel / 3;
        }
        if (upright && path->free_end[rises] && run > pixel / 2 && run < 3.5 * pixel &&
            drop > 0.08 * run && drop < fmin(run, pixel)) {
            tip.at[AXIS_Y] = top.at[AXIS_Y] + fmin(run, 2 * pixel);
            const struct point route[] = {rises ? foot : tip, top, rises ? tip : foot};
            skeleton_reroute(skeleton, path, route, 3);
        }
    }
}

/* A level path between two junctions, in the middle of the glyph's lower half. */
static bool is_crossbar(const struct skeleton *skeleton, const struct path *path, struct span whole,
                        double baseline, double pixel)
{
    struct span bar = path_span(skeleton, path, AXIS_X);
    struct span down = path_span(skeleton, path, AXIS_Y);
    double share = span_length(bar) / span_length(whole);
    return !path->free_end[0] && !path->free_end[1] && span_length(down) < pixel / 2 &&
           down.high < baseline - pixel && down.low > baseline - 3 * pixel && share > 0.4 &&
           share < 0.9 && fabs(span_middle(bar) - span_middle(whole)) < 0.3 * pixel;
}

bool widen_crossbar(struct skeleton *skeleton, double baseline, double pixel)
{
    struct span whole = skeleton_span(skeleton, AXIS_X);
    const struct path *end = skeleton->paths + skeleton->path_count;
    const struct path *crossbar = skeleton->paths;
    while (crossbar < end && !is_crossbar(skeleton, crossbar, whole, baseline, pixel)) {
        crossbar++;
    }
    if (crossbar == end || skeleton_span(skeleton, AXIS_Y).high > baseline + pixel / 2) {
        return false;
    }
    struct span bar = path_span(skeleton, crossbar, AXIS_X);
    double stretch = span_length(whole) / span_length(bar);
    for (const struct path *path = skeleton->paths; path < end; path++) {
        bool is_accent = path_span(skeleton, path, AXIS_Y).high < baseline - 3 * pixel;
        for (int n = 0; n < path->count && !is_accent; n++) {
            double *at = skeleton->points[path->first + (size_t)n].at;
            double x = span_middle(whole) + (at[AXIS_X] - span_middle(bar)) * stretch;
            at[AXIS_X] = fmin(fmax(x, whole.low), whole.high);
        }
    }
    return true;
}

static void enlarge_accent(struct point *points, int count, struct span spans[AXIS_COUNT],
                           double pixel, bool cramped)
{
    double width = spans[AXIS_X].high - spans[AXIS_X].low;
    double height = spans[AXIS_Y].high - spans[AXIS_Y].low;
    struct point lean = direction(points[0], points[count - 1]);
    bool slanted = fabs(lean.at[AXIS_Y]) > 0.4;
    double least_width = (slanted ? 1 : 2) * pixel;
    double middle = (spans[AXIS_X].low + spans[AXIS_X].high) / 2;
    double shift =
        cramped && slanted ? copysign(0.7 * pixel, -lean.at[AXIS_X] * lean.at[AXIS_Y]) : 0;
    for (int i = 0; i < count; i++) {
        double *at = points[i].at;
        at[AXIS_X] = middle + shift + (at[AXIS_X] - middle) * fmax(least_width / width, 1);
        at[AXIS_Y] = spans[AXIS_Y].high -
                     (spans[AXIS_Y].high - at[AXIS_Y]) *
                         (cramped || height < 0.2 * pixel ? 0 : fmax(pixel / height, 1));
    }
}

void enlarge_accents(struct skeleton *skeleton, double above, double pixel, bool cramped)
{
    for (size_t i = 0; i < skeleton->path_count && skeleton->path_count > 1; i++) {
        struct path *path = &skeleton->paths[i];
        struct span spans[] = {path_span(skeleton, path, AXIS_X),
                               path_span(skeleton, path, AXIS_Y)};
        if (path->free_end[0] && path->free_end[1] &&
            spans[AXIS_X].high - spans[AXIS_X].low > 0.25 * pixel && spans[AXIS_Y].high < above) {
            enlarge_accent(skeleton->points + path->first, path->count, spans, pixel, cramped);
            path->is_accent = true;
        }
    }
}

bool close_rings(struct skeleton *skeleton, struct master *master, double widest, double pixel)
{
    const int size[] = {master->ink.width, master->ink.height};
    bool found = false;
    for (size_t i = 0; i < skeleton->path_count && skeleton->path_count > 1; i++) {
        const struct path *path = &skeleton->paths[i];
        struct point *points = skeleton->points + path->first;
        struct span spans[] = {path_span(skeleton, path, AXIS_X),
                               path_span(skeleton, path, AXIS_Y)};
        if (!path->ring || spans[AXIS_X].high - spans[AXIS_X].low > widest) {
            continue;
        }
        master_fill_oval(master, spans);
        for (int axis = 0; axis < AXIS_COUNT; axis++) {
            /* It shrinks away from the middle of the glyph. */
            struct span span = spans[axis];
            double edge = span.low + span.high < size[axis] ? span.low : span.high;
            for (int n = 0; n < path->count; n++) {
                points[n].at[axis] =
                    edge + (points[n].at[axis] - edge) * fmin(pixel / (span.high - span.low), 1);
            }
        }
        found = true;
    }
    return found;
}

void stretch_slash(struct skeleton *skeleton, double stroke)
{
    struct path *slash = NULL;
    int rings = 0;
    for (size_t i = 0; i < skeleton->path_count; i++) {
        rings += skeleton->paths[i].ring;
        slash = skeleton->paths[i].ring ? slash : &skeleton->paths[i];
    }
    if (rings == 2 && skeleton->path_count == 3 && slash &&
        is_diagonal(skeleton->points + slash->first, 0, slash->count - 1, stroke)) {
        struct span across = skeleton_span(skeleton, AXIS_X);
        struct span down = skeleton_span(skeleton, AXIS_Y);
        double middle = span_middle(across);
        double excess = fmax(span_length(across) - span_length(down), 0);
        for (size_t n = 0; n < skeleton->point_count; n++) {
            skeleton->points[n].at[AXIS_X] -= skeleton->points[n].at[AXIS_X] > middle ? excess : 0;
        }
        across.high -= excess;
        const struct point corners[] = {{{across.high, down.low}}, {{across.low, down.high}}};
        skeleton_reroute(skeleton, slash, corners, 2);
    }
}
