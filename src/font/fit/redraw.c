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

/* Keeps a slanted arm below or above its end until it is close to its corner. */
static void set_upright(struct point *points, int end, int corner)
{
    double x = points[end].at[AXIS_X];
    for (int i = smaller(end, corner); i <= larger(end, corner); i++) {
        double along = (double)(i - end) / (corner - end);
        points[i].at[AXIS_X] = x + (points[i].at[AXIS_X] - x) * pow(along, 4);
    }
}

bool shorten_zigzags(struct skeleton *skeleton, double widest, double depth)
{
    bool found = false;
    for (size_t i = 0; i < skeleton->path_count; i++) {
        const struct path *path = &skeleton->paths[i];
        struct point *points = skeleton->points + path->first;
        struct span span = path_span(skeleton, path, AXIS_X);
        int before = next_corner(points, path->count, 0);
        int middle = next_corner(points, path->count, before);
        int after = next_corner(points, path->count, middle);
        if (span.high - span.low > widest || after + 1 >= path->count) {
            continue;
        }
        double base = points[before].at[AXIS_Y];
        double reach = fabs(points[middle].at[AXIS_Y] - base);
        if (fabs(points[after].at[AXIS_Y] - base) >= 0.1 * reach) {
            continue;
        }
        double share = fmin(fmax(depth / reach, 0.5), 1);
        for (int n = before; n < after; n++) {
            points[n].at[AXIS_Y] = base + (points[n].at[AXIS_Y] - base) * share;
        }
        set_upright(points, 0, before);
        set_upright(points, path->count - 1, after);
        found = true;
    }
    return found;
}
