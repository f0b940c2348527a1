#include "font/fit/skeleton.h"

#include <stdlib.h>

#include "font/fit/thinning.h"
#include "support/memory.h"

enum {
    SMOOTHING_PASSES = 6
};

struct tracer {
    struct skeleton *skeleton;
    const struct master *master;
    struct thinned thinned;
    uint8_t *walked; /* for each dot, the neighbours that a path has been traced to */
    int steps[8];    /* the offsets of the neighbours */
};

/* The neighbours that a line leads to: no diagonal that merely cuts a corner. */
static unsigned ways_from(const struct tracer *tracer, int dot)
{
    const struct bitmap *lines = &tracer->thinned.lines;
    unsigned ways = neighbours_inside(lines->pixels + dot, lines->width);
    unsigned sides = ways & 0x55;
    return ways & ~(sides << 1 | sides >> 1 | sides << 7);
}

static int way_count(const struct tracer *tracer, int dot)
{
    return __builtin_popcount(ways_from(tracer, dot));
}

static void add_point(struct skeleton *skeleton, struct point point)
{
    skeleton->points = reserve(skeleton->points, &skeleton->point_capacity,
                               skeleton->point_count + 1, sizeof point);
    skeleton->points[skeleton->point_count++] = point;
}

static void add_dot(struct tracer *tracer, int dot)
{
    div_t place = div(dot, tracer->thinned.lines.width);
    add_point(tracer->skeleton, (struct point){{place.rem + 0.5, place.quot + 0.5}});
}

static int dot_of(const struct tracer *tracer, struct point point)
{
    return (int)point.at[AXIS_Y] * tracer->thinned.lines.width + (int)point.at[AXIS_X];
}

static void trace_path(struct tracer *tracer, int start)
{
    struct skeleton *skeleton = tracer->skeleton;
    struct path path = {.first = skeleton->point_count};
    int dot = start;
    add_dot(tracer, dot);
    for (unsigned ways; (ways = ways_from(tracer, dot) & ~(unsigned)tracer->walked[dot]) != 0;) {
        int way = __builtin_ctz(ways);
        tracer->walked[dot] |= (uint8_t)(1 << way);
        dot += tracer->steps[way];
        tracer->walked[dot] |= (uint8_t)(1 << (way + 4) % 8);
        add_dot(tracer, dot);
        if (way_count(tracer, dot) != 2) {
            break;
        }
    }
    path.count = (int)(skeleton->point_count - path.first);
    path.free_end[0] = way_count(tracer, start) < 2;
    path.free_end[1] = way_count(tracer, dot) < 2;
    path.ring = way_count(tracer, start) == 2;
    skeleton->paths =
        reserve(skeleton->paths, &skeleton->path_capacity, skeleton->path_count + 1, sizeof path);
    skeleton->paths[skeleton->path_count++] = path;
}

/* What is left once all paths from ends and junctions are traced is rings. */
static void trace_paths(struct tracer *tracer)
{
    const struct bitmap *lines = &tracer->thinned.lines;
    int area = lines->width * lines->height;
    tracer->skeleton->point_count = tracer->skeleton->path_count = 0;
    tracer->walked = allocate((size_t)area, 1);
    for (int rings = 0; rings <= 1; rings++) {
        for (int dot = 0; dot < area; dot++) {
            if (!lines->pixels[dot] || (way_count(tracer, dot) == 2) != rings) {
                continue;
            }
            do {
                if (ways_from(tracer, dot) == 0 || ways_from(tracer, dot) != tracer->walked[dot]) {
                    trace_path(tracer, dot);
                }
            } while (ways_from(tracer, dot) != tracer->walked[dot]);
        }
    }
    free(tracer->walked);
}

/* A path from a junction to a free end. */
struct branch {
    struct point root, tip;
};

static bool find_branch(const struct skeleton *skeleton, const struct path *path,
                        struct branch *branch)
{
    struct point first = skeleton->points[path->first];
    struct point last = skeleton->points[path->first + (size_t)path->count - 1];
    *branch = path->free_end[0] ? (struct branch){last, first} : (struct branch){first, last};
    return path->free_end[0] != path->free_end[1];
}

static void erase_branch(struct tracer *tracer, const struct path *path, struct branch branch)
{
    for (int n = 0; n < path->count; n++) {
        int dot = dot_of(tracer, tracer->skeleton->points[path->first + (size_t)n]);
        tracer->thinned.lines.pixels[dot] = dot == dot_of(tracer, branch.root);
    }
}

/* Erases branches that hardly reach out of the stroke that they start from. */
static bool erase_spurs(struct tracer *tracer)
{
    const float *depth = tracer->thinned.depth;
    bool erased = false;
    for (size_t i = 0; i < tracer->skeleton->path_count; i++) {
        const struct path *path = &tracer->skeleton->paths[i];
        struct branch branch;
        if (find_branch(tracer->skeleton, path, &branch) &&
            point_distance(branch.root, branch.tip) + depth[dot_of(tracer, branch.tip)] <
                1.6 * depth[dot_of(tracer, branch.root)]) {
            erase_branch(tracer, path, branch);
            erased = true;
        }
    }
    return erased;
}

/* A short level branch at the top or the foot of the glyph, but not the end of a bar, as in π. */
static bool find_serif(const struct tracer *tracer, const struct path *path, double stroke,
                       double longest, struct branch *serif)
{
    if (!find_branch(tracer->skeleton, path, serif) || path->count > longest) {
        return false;
    }
    double y = serif->tip.at[AXIS_Y];
    struct point opposite = {{tracer->master->ink.width - serif->root.at[AXIS_X], y}};
    bool on_bar = point_distance(serif->root, opposite) > longest &&
                  master_ink_between(tracer->master, serif->root, opposite) > 0.98;
    return !on_bar && fmin(y, tracer->thinned.lines.height - y) < MASTER_MARGIN + stroke &&
           fabs(y - serif->root.at[AXIS_Y]) < stroke / 2;
}

static bool erase_serifs(struct tracer *tracer, double stroke, double longest)
{
    const struct skeleton *skeleton = tracer->skeleton;
    struct span stems = {INFINITY, -INFINITY};
    struct branch serif;
    for (size_t i = 0; i < skeleton->path_count; i++) {
        if (find_serif(tracer, &skeleton->paths[i], stroke, longest, &serif)) {
            stems.low = fmin(stems.low, serif.root.at[AXIS_X]);
            stems.high = fmax(stems.high, serif.root.at[AXIS_X]);
        }
    }
    if (span_length(stems) < longest) {
        return false;
    }
    for (size_t i = 0; i < skeleton->path_count; i++) {
        if (find_serif(tracer, &skeleton->paths[i], stroke, longest, &serif)) {
            erase_branch(tracer, &skeleton->paths[i], serif);
        }
    }
    return true;
}

static void smooth(struct point *points, int count)
{
    for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
        struct point before = points[0];
        for (int i = 1; i + 1 < count; i++) {
            struct point here = points[i];
            for (int axis = 0; axis < AXIS_COUNT; axis++) {
                points[i].at[axis] = (before.at[axis] + here.at[axis] + points[i + 1].at[axis]) / 3;
            }
            before = here;
        }
    }
}

static void find_spot(struct tracer *tracer, struct path *path)
{
    struct point *points = tracer->skeleton->points + path->first;
    struct point middle = points[path->count / 2];
    double depth = tracer->thinned.depth[dot_of(tracer, middle)];
    if (path->free_end[0] && path->free_end[1] && path->count <= 1.2 * depth) {
        path->spot =
            2 * depth - 1 + fabs(points[0].at[AXIS_Y] - points[path->count - 1].at[AXIS_Y]);
        path->count = 1;
        points[0] = middle;
    }
}

struct skeleton skeleton_trace(const struct master *master, double stroke, double serif)
{
    int row = master->ink.width;
    struct skeleton skeleton = {0};
    struct tracer tracer = {
        .skeleton = &skeleton,
        .master = master,
        .thinned = thin_master(master, stroke),
        .steps = {1, 1 - row, -row, -1 - row, -1, row - 1, row, row + 1},
    };
    trace_paths(&tracer);
    skeleton.shed_serifs = erase_serifs(&tracer, stroke, serif);
    if (skeleton.shed_serifs) {
        trace_paths(&tracer);
    }
    if (erase_spurs(&tracer)) {
        trace_paths(&tracer);
    }
    for (size_t i = 0; i < skeleton.path_count; i++) {
        struct path *path = &skeleton.paths[i];
        find_spot(&tracer, path);
        smooth(skeleton.points + path->first, path->count);
    }
    skeleton.thickest = 2 * tracer.thinned.deepest - 1;
    thinned_free(&tracer.thinned);
    return skeleton;
}

void skeleton_reroute(struct skeleton *skeleton, struct path *path, const struct point *points,
                      int count)
{
    path->first = skeleton->point_count;
    add_point(skeleton, points[0]);
    for (int i = 1; i < count; i++) {
        double length = point_distance(points[i - 1], points[i]);
        int steps = (int)ceil(length);
        for (int n = 1; n <= steps; n++) {
            add_point(skeleton, moved(points[i - 1], direction(points[i - 1], points[i]),
                                      length * n / steps));
        }
    }
    path->count = (int)(skeleton->point_count - path->first);
}

void skeleton_free(struct skeleton *skeleton)
{
    free(skeleton->points);
    free(skeleton->paths);
}

struct span path_span(const struct skeleton *skeleton, const struct path *path, enum axis axis)
{
    struct span span = {INFINITY, -INFINITY};
    for (int i = 0; i < path->count; i++) {
        double at = skeleton->points[path->first + (size_t)i].at[axis];
        span = (struct span){fmin(span.low, at), fmax(span.high, at)};
    }
    return span;
}

struct span skeleton_span(const struct skeleton *skeleton, enum axis axis)
{
    struct span span = {INFINITY, -INFINITY};
    for (size_t i = 0; i < skeleton->path_count; i++) {
        struct span part = path_span(skeleton, &skeleton->paths[i], axis);
        span = (struct span){fmin(span.low, part.low), fmax(span.high, part.high)};
    }
    return span;
}
