/* Circles and rounded rectangles. */
#include "round.h"

#include <glcd/shapes.h>

bool glcd_begin_round(struct glcd_round *shape, glcd_display *display, int16_t x, int16_t y,
                      uint8_t x_radius, uint8_t y_radius, glcd_mode mode)
{
    shape->left = shape->right = x;
    shape->top = shape->bottom = y;
    return glcd_is_near(x, y) &&
           glcd_begin(&shape->pass, display, (int16_t)(x - x_radius), (int16_t)(y - y_radius),
                      (int16_t)(x + x_radius + 1), (int16_t)(y + y_radius + 1), mode | GLCD_SPARSE);
}

/* Right and left, or the one run between the centres. */
static void paint_sides(struct glcd_round *shape, uint8_t dx, int16_t top, int16_t bottom)
{
    int16_t left = (int16_t)(shape->left - dx);
    int16_t right = (int16_t)(shape->right + dx);
    if (dx) {
        glcd_paint_rect(&shape->pass, left, top, (int16_t)(left + 1), bottom);
        left = right;
    }
    glcd_paint_rect(&shape->pass, left, top, (int16_t)(right + 1), bottom);
}

void glcd_paint_quarters(struct glcd_round *shape, uint8_t dx, uint8_t inner, uint8_t outer)
{
    int16_t top = (int16_t)(shape->top - outer);
    int16_t bottom = (int16_t)(shape->bottom + outer + 1);
    if (inner && !shape->filled) {
        paint_sides(shape, dx, top, (int16_t)(shape->top - inner + 1));
        top = (int16_t)(shape->bottom + inner);
    }
    paint_sides(shape, dx, top, bottom);
}

static void paint_pieces(struct glcd_round *shape, uint8_t radius)
{
    do {
        struct glcd_circle_walk walk;
        glcd_start_circle(&walk, radius);
        do {
            glcd_paint_quarters(shape, walk.dx, walk.inner, walk.outer);
        } while (glcd_step_circle(&walk));
    } while (glcd_next_piece(&shape->pass));
}

static void circle(glcd_display *display, int16_t x, int16_t y, uint8_t radius, glcd_mode mode,
                   bool filled)
{
    struct glcd_round shape;
    shape.filled = filled;
    if (glcd_begin_round(&shape, display, x, y, radius, radius, mode)) {
        paint_pieces(&shape, radius);
    }
}

void glcd_draw_circle(glcd_display *display, int16_t x, int16_t y, uint8_t radius, glcd_mode mode)
{
    circle(display, x, y, radius, mode, false);
}

void glcd_fill_circle(glcd_display *display, int16_t x, int16_t y, uint8_t radius, glcd_mode mode)
{
    circle(display, x, y, radius, mode, true);
}

static void rounded_rect(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                         uint8_t radius, glcd_mode mode, bool filled)
{
    int16_t right = glcd_end(x, width);
    int16_t bottom = glcd_end(y, height);
    int16_t side = (int16_t)(width < height ? width : height);
    struct glcd_round shape;
    if (side <= 2 || radius == 0) {
        if (filled) {
            glcd_fill_rect(display, x, y, width, height, mode);
        } else {
            glcd_draw_rect(display, x, y, width, height, mode);
        }
    } else if (glcd_begin(&shape.pass, display, x, y, right, bottom, mode | GLCD_SPARSE)) {
        radius = glcd_clamp((int16_t)((side - 1) / 2), 1, radius);
        shape.left = (int16_t)(x + radius);
        shape.top = (int16_t)(y + radius);
        shape.right = (int16_t)(right - 1 - radius);
        shape.bottom = (int16_t)(bottom - 1 - radius);
        shape.filled = filled;
        paint_pieces(&shape, radius);
    }
}

void glcd_draw_rounded_rect(glcd_display *display, int16_t x, int16_t y, int16_t width,
                            int16_t height, uint8_t radius, glcd_mode mode)
{
    rounded_rect(display, x, y, width, height, radius, mode, false);
}

void glcd_fill_rounded_rect(glcd_display *display, int16_t x, int16_t y, int16_t width,
                            int16_t height, uint8_t radius, glcd_mode mode)
{
    rounded_rect(display, x, y, width, height, radius, mode, true);
}
