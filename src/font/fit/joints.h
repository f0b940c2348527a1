/* The corners and junctions of a skeleton. All lengths are in dots. */
#ifndef FONT_FIT_JOINTS_H
#define FONT_FIT_JOINTS_H

#include "font/fit/skeleton.h"

/* Thinning rounds off corners, and dents a stem where another stroke joins it. This undoes both. */
void restore_joints(struct skeleton *skeleton, const struct master *master, double stroke);

/* The index of the first restored corner after `from`, or else of the last point. */
int next_corner(const struct point *points, int count, int from);

/* Whether the points between two lie on a straight line that is neither upright nor level. */
bool is_diagonal(const struct point *points, int from, int to, double stroke);

/* Leaves only the two ends of every straight diagonal, so that no warp can bend it. */
void keep_diagonals_straight(struct skeleton *skeleton, double stroke);

#endif
