#include "font/fit/zigzag.h"

#include <stdlib.h>

#include "font/fit/joints.h"
#include "support/memory.h"

enum {
    MOST_VERTICES = 5,
    SAME_VERTEX = 8 /* dots: what is left of a serif */
};

/* The free ends and the corners. Returns their number, or 0 if there are too many. */
static int find_vertices(const struct skeleton *skeleton, struct point vertices[MOST_VERTICES])
{
    int count = 0;
    for (size_t i = 0; i < skeleton->path_count; i++) {
        const struct path *path = &skeleton->paths[i];
        const struct point *points = skeleton->points + path->first;
        for (int n = 0; n < path->count; n = next_corner(points, path->count, n)) {
            if ((n == 0 && !path->free_end[0]) || (n == path->count - 1 && !path->free_end[1])) {
                continue;
            }
            if (count > 0 && point_distance(vertices[count - 1], points[n]) < SAME_VERTEX) {
                continue;
            }
            if (count == MOST_VERTICES) {
                return 0;
            }
            vertices[count++] = points[n];
        }
    }
    return count;
}

static int leftmost_first(const void *first, const void *second)
{
    double a = ((const struct point *)first)->at[AXIS_X];
    double b = ((const struct point *)second)->at[AXIS_X];
    return (a > b) - (a < b);
}

/* Puts the corner next to the middle point and the end beyond it, even if the arm is upright. */
static void order_side(const struct master *master, struct point middle, struct point *corner,
                       struct point *end)
{
    if (master_ink_between(master, middle, *end) > master_ink_between(master, middle, *corner)) {
        struct point other = *corner;
        *corner = *end;
        *end = other;
    }
}

/* The strokes of Y part far from its foot; those of V, close to it. */
static bool has_stem(const struct skeleton *skeleton, struct point foot)
{
    double height = span_length(skeleton_span(skeleton, AXIS_Y));
    for (size_t i = 0; i < skeleton->path_count; i++) {
        const struct path *path = &skeleton->paths[i];
        struct point first = skeleton->points[path->first];
        struct point last = skeleton->points[path->first + (size_t)path->count - 1];
        if (point_distance(first, foot) == 0 || point_distance(last, foot) == 0) {
            return point_distance(first, last) > height / 3;
        }
    }
    return false;
}

void unfork_zigzag(struct skeleton *skeleton, const struct master *master, bool roughly)
{
    struct point vertices[MOST_VERTICES];
    int count = find_vertices(skeleton, vertices);
    if ((count != 3 && count != 5) || skeleton->path_count == 1 || master->topology.parts != 1 ||
        master->topology.holes != 0) {
        return;
    }
    qsort(vertices, (size_t)count, sizeof *vertices, leftmost_first);
    if (count == 5) {
        order_side(master, vertices[2], &vertices[1], &vertices[0]);
        order_side(master, vertices[2], &vertices[3], &vertices[4]);
        if (master_ink_between(master, vertices[1], vertices[3]) > 0.9) {
            return; /* the foot of Ш or Ψ */
        }
    } else if (has_stem(skeleton, vertices[1])) {
        return;
    }
    double least_ink = roughly && count == 5 ? 0.72 : 0.95;
    for (int i = 1; i < count; i++) {
        if (master_ink_between(master, vertices[i - 1], vertices[i]) < least_ink) {
            return;
        }
    }
    skeleton->path_count = 1;
    skeleton->paths[0] = (struct path){.free_end = {true, true}};
    skeleton_reroute(skeleton, skeleton->paths, vertices, count);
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

/* The corners of an M or W, as indices into its path. */
struct zigzag {
    int before, middle, after;
};

static bool find_zigzag(const struct point *points, int count, struct zigzag *zigzag)
{
    zigzag->before = next_corner(points, count, 0);
    zigzag->middle = next_corner(points, count, zigzag->before);
    zigzag->after = next_corner(points, count, zigzag->middle);
    double base = points[smaller(zigzag->before, count - 1)].at[AXIS_Y];
    return zigzag->after + 1 < count && fabs(points[zigzag->after].at[AXIS_Y] - base) <
                                            0.1 * fabs(points[zigzag->middle].at[AXIS_Y] - base);
}

bool shorten_zigzags(struct skeleton *skeleton, double widest, double depth)
{
    bool found = false;
    for (size_t i = 0; i < skeleton->path_count; i++) {
        const struct path *path = &skeleton->paths[i];
        struct point *points = skeleton->points + path->first;
        struct zigzag zigzag;
        if (span_length(path_span(skeleton, path, AXIS_X)) > widest ||
            !find_zigzag(points, path->count, &zigzag)) {
            continue;
        }
        double base = points[zigzag.before].at[AXIS_Y];
        double reach = fabs(points[zigzag.middle].at[AXIS_Y] - base);
        double share = fmin(fmax(depth / reach, 0.5), 1);
        for (int n = zigzag.before; n < zigzag.after; n++) {
            points[n].at[AXIS_Y] = base + (points[n].at[AXIS_Y] - base) * share;
        }
        set_upright(points, 0, zigzag.before);
        set_upright(points, path->count - 1, zigzag.after);
        found = true;
    }
    return found;
}

bool make_tridents(struct skeleton *skeleton, double widest, double pixel)
{
    bool found = false;
    for (size_t i = 0; i < skeleton->path_count; i++) {
        struct path *path = &skeleton->paths[i];
        const struct point *points = skeleton->points + path->first;
        struct span across = path_span(skeleton, path, AXIS_X);
        struct span down = path_span(skeleton, path, AXIS_Y);
        struct zigzag zigzag;
        if (fmin(span_length(across), span_length(down)) > widest ||
            !find_zigzag(points, path->count, &zigzag)) {
            continue;
        }
        /* W stands on two feet, a column in from its sides. The corners of M are square. */
        bool on_feet = points[zigzag.before].at[AXIS_Y] > points[zigzag.middle].at[AXIS_Y];
        double base = on_feet ? down.high : down.low;
        double ends = on_feet ? down.low : down.high;
        double row = on_feet ? -pixel : pixel;
        double inset = on_feet ? 1 : 0;
        double column = span_length(across) / 4;
        const struct point half[] = {
            {{across.low, ends}},
            {{across.low, base + inset * row}},
            {{across.low + inset * column, base}},
            {{across.low + 2 * column, base + (2 - inset) * row}},
            {{across.low + 2 * column, (base + ends) / 2}},
        };
        struct point whole[2 * COUNT_OF(half) - 1];
        for (size_t n = 0; n < COUNT_OF(half); n++) {
            struct point *image = &whole[COUNT_OF(whole) - 1 - n];
            *image = whole[n] = half[n];
            image->at[AXIS_X] = across.low + across.high - half[n].at[AXIS_X];
        }
        skeleton_reroute(skeleton, path, whole, COUNT_OF(whole));
        found = true;
    }
    return found;
}
