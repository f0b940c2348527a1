/* Round shapes are four mirrored quarters, painted a column at a time from the outside in. A pixel
 * is inside a circle if its centre is within radius + 1/2. */
#ifndef GLCD_RENDERER_ROUND_H
#define GLCD_RENDERER_ROUND_H

#include "pass.h"

struct glcd_round {
    glcd_pass pass;
    int16_t left; /* the centres of the quarters, which are one point in a circle */
    int16_t top;
    int16_t right;
    int16_t bottom;
    bool filled;
};

/* Whether a shape around this point can reach a screen. If so, no radius overflows it. */
GLCD_INLINE bool glcd_is_near(int16_t x, int16_t y)
{
    return x > -GLCD_FAR && x < GLCD_FAR && y > -GLCD_FAR && y < GLCD_FAR;
}

/* Starts the pass of a shape around one pixel. */
bool glcd_begin_round(struct glcd_round *shape, glcd_display *display, int16_t x, int16_t y,
                      uint8_t x_radius, uint8_t y_radius, glcd_mode mode);

/* Paints the rows from `inner` to `outer` away from the centres, in the columns `dx` away. */
void glcd_paint_quarters(struct glcd_round *shape, uint8_t dx, uint8_t inner, uint8_t outer);

/* A walk along one quarter of a circle. In column dx, the outline is the rows inner to outer. */
struct glcd_circle_walk {
    uint8_t dx;
    uint8_t inner;
    uint8_t outer;
    uint16_t slack; /* radius^2 + radius - dx^2 - outer^2 */
};

GLCD_INLINE void glcd_climb_circle(struct glcd_circle_walk *walk)
{
    while (walk->slack > 2U * walk->outer) {
        walk->slack = (uint16_t)(walk->slack - 2U * walk->outer - 1);
        walk->outer++;
    }
}

GLCD_INLINE void glcd_start_circle(struct glcd_circle_walk *walk, uint8_t radius)
{
    walk->dx = radius;
    walk->inner = walk->outer = 0;
    walk->slack = radius;
    glcd_climb_circle(walk);
}

/* False after the middle column. */
GLCD_INLINE bool glcd_step_circle(struct glcd_circle_walk *walk)
{
    if (walk->dx == 0) {
        return false;
    }
    uint8_t before = walk->outer;
    walk->dx--;
    walk->slack = (uint16_t)(walk->slack + 2U * walk->dx + 1);
    glcd_climb_circle(walk);
    walk->inner = walk->outer > before ? (uint8_t)(before + 1) : before;
    return true;
}

#endif
