#include "font/fit/joints.h"

#include <stdlib.h>

/* Cosines of the angle between two arms. */
static const double ACUTE = 0.17;    /* 80 degrees: always a corner */
static const double OBTUSE = -0.5;   /* 120: a corner if the outline has one */
static const double KINK = -0.65;    /* 130: from one dot to the next, only at a corner */
static const double STRAIGHT = -0.9; /* 155 */

static double distance_to_paper(const struct master *master, struct point from, struct point way)
{
    int half_dots = 0;
    for (int most = 2 * (master->ink.width + master->ink.height); half_dots < most; half_dots++) {
        struct point point = moved(from, way, half_dots / 2.0);
        if (!bitmap_get(&master->ink, (int)point.at[AXIS_X], (int)point.at[AXIS_Y])) {
            break;
        }
    }
    return half_dots / 2.0;
}

/* Moves the points between two, in either order, onto a straight line. */
static void straighten(struct point *points, int from, int to)
{
    struct point way = direction(points[from], points[to]);
    double step = point_distance(points[from], points[to]) / larger(abs(to - from), 1);
    for (int i = 1; i < abs(to - from); i++) {
        points[to > from ? from + i : from - i] = moved(points[from], way, step * i);
    }
}

static bool is_upright_or_level(struct point way)
{
    return fmin(fabs(way.at[AXIS_X]), fabs(way.at[AXIS_Y])) < 0.1;
}

/* A stem or bar runs on to the end of the ink; two diagonals meet halfway between them. */
static void sharpen(struct point *points, int count, int corner, const struct master *master,
                    double stroke)
{
    int reach = larger(nearest(stroke), 2);
    int ends[] = {larger(corner - reach, 0), smaller(corner + reach, count - 1)};
    int beyond[] = {larger(corner - 2 * reach, 0), smaller(corner + 2 * reach, count - 1)};
    struct point ways[2];
    for (int i = 0; i < 2; i++) {
        ways[i] = direction(points[beyond[i]], points[ends[i] == beyond[i] ? corner : ends[i]]);
    }
    struct point from = points[corner];
    struct point way = direction(from, moved(moved(from, ways[0], 1), ways[1], 1));
    for (int i = 0; i < 2; i++) {
        if (is_upright_or_level(ways[i])) {
            enum axis along = fabs(ways[i].at[AXIS_X]) > 0.5 ? AXIS_X : AXIS_Y;
            from.at[other_axis(along)] = points[ends[i]].at[other_axis(along)];
            way = (struct point){{0, 0}};
            way.at[along] = copysign(1, ways[i].at[along]);
        }
    }
    if (!is_upright_or_level(ways[0]) || !is_upright_or_level(ways[1])) {
        double run = distance_to_paper(master, from, way) - stroke / 2;
        from = moved(from, way, fmax(0, fmin(run, stroke)));
    }
    points[corner] = from;
    straighten(points, ends[0], corner);
    straighten(points, ends[1], corner);
}

static double bend_at(const struct point *points, int index, int reach)
{
    return cosine(direction(points[index], points[index - reach]),
                  direction(points[index], points[index + reach]));
}

static bool is_pointed(const struct point *points, int index, int reach,
                       const struct master *master, double stroke)
{
    struct point here = points[index];
    struct point back = direction(points[index - reach], here);
    struct point on = direction(points[index + reach], here);
    struct point outward = direction(here, moved(moved(here, back, 1), on, 1));
    double bend = bend_at(points, index, reach);
    return bend > ACUTE ||
           (bend > OBTUSE && distance_to_paper(master, here, outward) > 0.75 * stroke);
}

static void sharpen_corners(struct point *points, int count, const struct master *master,
                            double stroke)
{
    int reach = larger(nearest(stroke), 2);
    for (int i = reach; i + reach < count; i++) {
        if (bend_at(points, i, reach) <= OBTUSE) {
            continue;
        }
        int sharpest = i;
        for (; i + reach < count && bend_at(points, i, reach) > OBTUSE; i++) {
            sharpest = bend_at(points, i, reach) > bend_at(points, sharpest, reach) ? i : sharpest;
        }
        if (is_pointed(points, sharpest, reach, master, stroke)) {
            sharpen(points, count, sharpest, master, stroke);
            i = larger(i, sharpest + reach);
        }
    }
}

/* One of the paths that leave a junction. */
struct arm {
    struct point *points;
    int root;  /* the index of the junction */
    int clear; /* of the first point that the junction has not bent */
    int far;
    struct point way;
};

static int find_arms(struct skeleton *skeleton, struct point junction, int reach,
                     struct arm arms[4])
{
    int count = 0;
    for (size_t i = 0; i < 2 * skeleton->path_count && count < 4; i++) {
        const struct path *path = &skeleton->paths[i / 2];
        struct point *points = skeleton->points + path->first;
        int last = path->count - 1;
        int root = i % 2 ? last : 0;
        if (point_distance(points[root], junction) == 0) {
            int inward = root == 0 ? 1 : -1;
            int clear = root + inward * smaller(reach, path->free_end[1 - i % 2] ? last : last / 2);
            int far = root + inward * smaller(2 * reach, last);
            arms[count++] =
                (struct arm){points, root, clear, far, direction(junction, points[far])};
        }
    }
    return count;
}

/* Where a branch leaves a stem, moves the junction to where their middles would cross. */
static void mend_junction(struct skeleton *skeleton, struct point junction, double stroke)
{
    struct arm arms[4];
    if (find_arms(skeleton, junction, larger(nearest(0.7 * stroke), 2), arms) != 3) {
        return;
    }
    for (int i = 0; i < 3; i++) {
        struct arm *branch = &arms[i];
        struct arm *a = &arms[(i + 1) % 3];
        struct arm *b = &arms[(i + 2) % 3];
        struct point stem = direction(a->points[a->clear], b->points[b->clear]);
        if (cosine(a->way, b->way) > STRAIGHT || fabs(stem.at[AXIS_X]) > 0.15 ||
            fabs(branch->way.at[AXIS_X]) < 0.5) {
            continue;
        }
        struct point start = branch->points[branch->clear];
        struct point way = direction(start, branch->points[branch->far]);
        struct point crossing = junction;
        crossing.at[AXIS_X] = (a->points[a->clear].at[AXIS_X] + b->points[b->clear].at[AXIS_X]) / 2;
        if (fabs(way.at[AXIS_X]) > 0.5) {
            crossing = moved(start, way, (crossing.at[AXIS_X] - start.at[AXIS_X]) / way.at[AXIS_X]);
        }
        if (point_distance(crossing, junction) < 0.6 * stroke) {
            for (int n = 0; n < 3; n++) {
                arms[n].points[arms[n].root] = crossing;
                straighten(arms[n].points, arms[n].root, arms[n].clear);
            }
        }
        return;
    }
}

void restore_joints(struct skeleton *skeleton, const struct master *master, double stroke)
{
    for (size_t i = 0; i < skeleton->path_count; i++) {
        const struct path *path = &skeleton->paths[i];
        struct point *points = skeleton->points + path->first;
        sharpen_corners(points, path->count, master, stroke);
        for (int side = 0; side < 2; side++) {
            if (!path->free_end[side] && !path->ring) {
                mend_junction(skeleton, points[side * (path->count - 1)], stroke);
            }
        }
    }
}

int next_corner(const struct point *points, int count, int from)
{
    int i = from + 1;
    while (i + 1 < count && bend_at(points, i, 1) < KINK) {
        i++;
    }
    return i;
}

bool is_diagonal(const struct point *points, int from, int to, double stroke)
{
    double length = point_distance(points[from], points[to]);
    struct point way = direction(points[from], points[to]);
    struct point across = {{way.at[AXIS_Y], -way.at[AXIS_X]}};
    double line = cosine(points[from], across);
    for (int i = from + 1; i < to; i++) {
        if (fabs(cosine(points[i], across) - line) > fmin(0.5 * stroke, 0.065 * length)) {
            return false;
        }
    }
    return !is_upright_or_level(way);
}

void keep_diagonals_straight(struct skeleton *skeleton, double stroke)
{
    for (size_t i = 0; i < skeleton->path_count; i++) {
        struct path *path = &skeleton->paths[i];
        struct point *points = skeleton->points + path->first;
        int kept = 1;
        for (int from = 0, to; from + 1 < path->count; from = to) {
            to = next_corner(points, path->count, from);
            for (int n = is_diagonal(points, from, to, stroke) ? to : from + 1; n <= to; n++) {
                points[kept++] = points[n];
            }
        }
        path->count = kept;
    }
}
