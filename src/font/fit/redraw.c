#include "font/fit/redraw.h"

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
