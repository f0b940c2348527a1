#include "font/fit/zigzag.h"

#include <stdlib.h>

#include "font/fit/joints.h"

enum {
    MOST_VERTICES = 5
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

void unfork_zigzag(struct skeleton *skeleton, const struct master *master)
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
    }
    for (int i = 1; i < count; i++) {
        if (master_ink_between(master, vertices[i - 1], vertices[i]) < 0.95) {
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
