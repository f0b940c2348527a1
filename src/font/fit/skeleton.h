/* The centre lines of a master's strokes: the way a pen would go. */
#ifndef FONT_FIT_SKELETON_H
#define FONT_FIT_SKELETON_H

#include "font/fit/master.h"

/* From an end or a junction to the next, or once round a ring. Its points are about a dot apart. */
struct path {
    size_t first;
    int count;
    bool free_end[2]; /* whether the stroke stops at the first point, and at the last */
    bool ring;
    bool is_accent;
    double spot; /* the height of a round mark, like a full stop, whose path is a point; else 0 */
};

struct skeleton {
    struct point *points;
    size_t point_count;
    size_t point_capacity;
    struct path *paths;
    size_t path_count;
    size_t path_capacity;
    double thickest; /* the widest circle that fits into the ink */
    bool shed_serifs;
};

/* `stroke` is the face's usual thickness. Serifs shorter than `serif` are left out where two stems
 * stand side by side, as in H and K but not I. Both are in dots. */
struct skeleton skeleton_trace(const struct master *master, double stroke, double serif);
void skeleton_free(struct skeleton *skeleton);

struct span skeleton_span(const struct skeleton *skeleton, enum axis axis);
struct span path_span(const struct skeleton *skeleton, const struct path *path, enum axis axis);

/* Makes a path run straight from each of these points to the next. */
void skeleton_reroute(struct skeleton *skeleton, struct path *path, const struct point *points,
                      int count);

#endif
