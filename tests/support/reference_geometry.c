#include "support/reference_geometry.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

static int least(int a, int b)
{
    return a < b ? a : b;
}

static int most(int a, int b)
{
    return a > b ? a : b;
}

/* The highest and lowest pixel of some lines in each column of the screen. */
struct extent {
    int top[256];
    int bottom[256];
};

/* At each step along the longer axis, the nearest pixel; of two, the one nearer the lower end. */
static void mark_line(struct bitmap *ink, struct extent *extent, int x0, int y0, int x1, int y1)
{
    bool upper_first = y0 <= y1;
    int x = upper_first ? x0 : x1;
    int y = upper_first ? y0 : y1;
    double dx = (upper_first ? x1 : x0) - x;
    double dy = (upper_first ? y1 : y0) - y;
    int steps = (int)fmax(fabs(dx), dy);
    for (int step = 0; step <= steps; step++) {
        int column = x + (int)lround(dx * step / most(steps, 1));
        int row = y + (int)lround(dy * step / most(steps, 1));
        bitmap_set(ink, column, row, true);
        if (column >= 0 && column < ink->width) {
            extent->top[column] = least(extent->top[column], row);
            extent->bottom[column] = most(extent->bottom[column], row);
        }
    }
}

static struct rect mark_polygon(struct bitmap *ink, const int *points, int corners, bool filled)
{
    struct extent extent;
    for (int x = 0; x < 256; x++) {
        extent.top[x] = INT_MAX;
        extent.bottom[x] = INT_MIN;
    }
    int left = INT_MAX, top = INT_MAX, right = INT_MIN, bottom = INT_MIN;
    for (int i = 0; i < 2 * corners; i += 2) {
        int next = (i + 2) % (2 * corners);
        mark_line(ink, &extent, points[i], points[i + 1], points[next], points[next + 1]);
        left = least(left, points[i]);
        right = most(right, points[i]);
        top = least(top, points[i + 1]);
        bottom = most(bottom, points[i + 1]);
    }
    for (int x = 0; filled && x < ink->width; x++) {
        for (int y = 0; y < ink->height; y++) {
            bitmap_set(ink, x, y, y >= extent.top[x] && y <= extent.bottom[x]);
        }
    }
    return (struct rect){left, top, right - left + 1, bottom - top + 1};
}

/* A rectangle whose corners are quarters of an ellipse: every solid shape is one. */
struct solid {
    struct rect box;
    int x_radius;
    int y_radius;
};

static bool is_inside(const struct solid *solid, int x, int y)
{
    x -= solid->box.x;
    y -= solid->box.y;
    if (x < 0 || y < 0 || x >= solid->box.width || y >= solid->box.height) {
        return false;
    }
    long long dx = most(0, solid->x_radius - least(x, solid->box.width - 1 - x));
    long long dy = most(0, solid->y_radius - least(y, solid->box.height - 1 - y));
    long long a = 2LL * solid->x_radius + 1;
    long long b = 2LL * solid->y_radius + 1;
    return 4 * dx * dx * b * b + 4 * dy * dy * a * a <= a * a * b * b;
}

static struct rect mark_solid(struct bitmap *ink, struct solid solid, bool filled)
{
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            if (is_inside(&solid, x, y)) {
                bool enclosed = is_inside(&solid, x - 1, y) && is_inside(&solid, x + 1, y) &&
                                is_inside(&solid, x, y - 1) && is_inside(&solid, x, y + 1);
                bitmap_set(ink, x, y, filled || !enclosed);
            }
        }
    }
    return solid.box;
}

static struct solid ellipse(int x, int y, int x_radius, int y_radius)
{
    return (struct solid){
        {x - x_radius, y - y_radius, 2 * x_radius + 1, 2 * y_radius + 1}, x_radius, y_radius};
}

/* The renderer's angles have 14 bits of precision. */
static double sine(int degrees)
{
    return round(sin(degrees * M_PI / 180) * 16384) / 16384;
}

/* Clockwise from 12 o'clock. */
static double bearing(double dx, double dy)
{
    return atan2(dx, -dy) * 180 / M_PI;
}

static double degrees_after(double angle, double start)
{
    return fmod(angle - start + 720 + 1e-9, 360);
}

static struct rect mark_arc(struct bitmap *ink, const int *v)
{
    struct rect box = mark_solid(ink, ellipse(v[0], v[1], v[2], v[2]), false);
    int turned = v[4] - v[3];
    if (turned >= 360 || (turned != 0 && turned % 360 == 0) || (turned != 0 && v[2] == 0)) {
        return box;
    }
    double start = bearing(sine(v[3]), -sine(v[3] + 90));
    double sweep = degrees_after(bearing(sine(v[4]), -sine(v[4] + 90)), start);
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            if (bitmap_get(ink, x, y) &&
                (turned == 0 || degrees_after(bearing(x - v[0], y - v[1]), start) > sweep + 1e-9)) {
                bitmap_set(ink, x, y, false);
            }
        }
    }
    return box;
}

static struct rect mark_needle(struct bitmap *ink, const int *v)
{
    int ends[4];
    for (int i = 0; i < 4; i += 2) {
        int radius = v[2 + i / 2];
        ends[i] = v[0] + (int)lround(radius * sine(v[4]));
        ends[i + 1] = v[1] - (int)lround(radius * sine(v[4] + 90));
    }
    return mark_polygon(ink, ends, 2, false);
}

static struct rect mark_bar(struct bitmap *ink, struct rect box, int level, bool vertical)
{
    struct rect bar = box;
    if (vertical) {
        bar.height = least(level, box.height);
        bar.y += box.height - bar.height;
    } else {
        bar.width = least(level, box.width);
    }
    mark_solid(ink, (struct solid){bar, 0, 0}, true);
    return box;
}

struct rect reference_geometry(const struct shape *shape, struct bitmap *ink)
{
    int v[6];
    for (int i = 0; i < 6; i++) {
        v[i] = shape->values[i];
    }
    struct rect box = {v[0], v[1], v[2], v[3]};
    int radius = least(v[4], (least(box.width, box.height) - 1) / 2);
    switch (shape->kind) {
    case SHAPE_PIXEL:
        return mark_polygon(ink, v, 1, false);
    case SHAPE_LINE:
        return mark_polygon(ink, v, 2, false);
    case SHAPE_TRIANGLE:
        return mark_polygon(ink, v, 3, shape->filled);
    case SHAPE_RECT:
        return mark_solid(ink, (struct solid){box, 0, 0}, shape->filled);
    case SHAPE_ROUNDED_RECT:
        return mark_solid(ink, (struct solid){box, radius, radius}, shape->filled);
    case SHAPE_CIRCLE:
        return mark_solid(ink, ellipse(v[0], v[1], v[2], v[2]), shape->filled);
    case SHAPE_ELLIPSE:
        return mark_solid(ink, ellipse(v[0], v[1], v[2], v[3]), shape->filled);
    case SHAPE_ARC:
        return mark_arc(ink, v);
    case SHAPE_NEEDLE:
        return mark_needle(ink, v);
    default:
        return mark_bar(ink, box, v[4], shape->kind == SHAPE_VBAR);
    }
}
