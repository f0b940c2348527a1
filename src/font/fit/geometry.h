/* Points whose coordinates can be picked by axis, since most of the fitting treats both alike. */
#ifndef FONT_FIT_GEOMETRY_H
#define FONT_FIT_GEOMETRY_H

#include <math.h>

#include "support/min_max.h"

enum axis {
    AXIS_X,
    AXIS_Y,
    AXIS_COUNT
};

/* y runs down. */
struct point {
    double at[AXIS_COUNT];
};

struct span {
    double low, high;
};

static inline double span_length(struct span span)
{
    return span.high - span.low;
}

static inline double span_middle(struct span span)
{
    return (span.low + span.high) / 2;
}

static inline enum axis other_axis(enum axis axis)
{
    return axis == AXIS_X ? AXIS_Y : AXIS_X;
}

static inline double point_distance(struct point a, struct point b)
{
    double dx = a.at[AXIS_X] - b.at[AXIS_X];
    double dy = a.at[AXIS_Y] - b.at[AXIS_Y];
    return sqrt(dx * dx + dy * dy);
}

/* Of length 1. */
static inline struct point direction(struct point from, struct point to)
{
    double length = fmax(point_distance(from, to), 1e-9);
    return (struct point){
        {(to.at[AXIS_X] - from.at[AXIS_X]) / length, (to.at[AXIS_Y] - from.at[AXIS_Y]) / length}};
}

static inline struct point moved(struct point from, struct point way, double distance)
{
    return (struct point){
        {from.at[AXIS_X] + way.at[AXIS_X] * distance, from.at[AXIS_Y] + way.at[AXIS_Y] * distance}};
}

/* Of the angle between two directions. */
static inline double cosine(struct point a, struct point b)
{
    return a.at[AXIS_X] * b.at[AXIS_X] + a.at[AXIS_Y] * b.at[AXIS_Y];
}

static inline int nearest(double value)
{
    return (int)floor(value + 0.5);
}

/* `low` wins if the limits cross. */
static inline int clamp(int value, int low, int high)
{
    return larger(low, smaller(value, high));
}

#endif
