/* Ellipses. With a and b the full width and height, a pixel is inside if
 * (2 dx b)^2 + (2 dy a)^2 <= (a b)^2. Only the slack in that is kept, which fits 32 bits. */
#include <glcd/shapes.h>

#include "round.h"

static uint32_t squared_diameter(uint8_t radius)
{
    uint32_t diameter = 2U * radius + 1;
    return diameter * diameter;
}

static void paint_ellipse(struct glcd_round *shape, uint8_t x_radius, uint8_t y_radius)
{
    uint32_t a_squared = squared_diameter(x_radius);
    uint32_t b_squared = squared_diameter(y_radius);
    uint32_t slack = b_squared * (4U * x_radius + 1);
    uint32_t next_row_cost = 4 * a_squared;
    uint32_t next_column_gain = 4 * b_squared * (2U * x_radius + 1);
    uint8_t outer = 0;
    for (uint8_t dx = x_radius;; dx--) {
        uint8_t before = outer;
        for (; slack >= next_row_cost; outer++) {
            slack -= next_row_cost;
            next_row_cost += 8 * a_squared;
        }
        uint8_t inner = outer > before ? (uint8_t)(before + 1) : before;
        glcd_paint_quarters(shape, dx, dx == x_radius ? 0 : inner, outer);
        if (dx == 0) {
            return;
        }
        next_column_gain -= 8 * b_squared;
        slack += next_column_gain;
    }
}

static void ellipse(glcd_display *display, int16_t x, int16_t y, uint8_t x_radius, uint8_t y_radius,
                    glcd_mode mode, bool filled)
{
    struct glcd_round shape;
    shape.filled = filled;
    if (glcd_begin_round(&shape, display, x, y, x_radius, y_radius, mode)) {
        do {
            paint_ellipse(&shape, x_radius, y_radius);
        } while (glcd_next_piece(&shape.pass));
    }
}

void glcd_draw_ellipse(glcd_display *display, int16_t x, int16_t y, uint8_t x_radius,
                       uint8_t y_radius, glcd_mode mode)
{
    ellipse(display, x, y, x_radius, y_radius, mode, false);
}

void glcd_fill_ellipse(glcd_display *display, int16_t x, int16_t y, uint8_t x_radius,
                       uint8_t y_radius, glcd_mode mode)
{
    ellipse(display, x, y, x_radius, y_radius, mode, true);
}
