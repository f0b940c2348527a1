/* Circles and rounded rectangles. */
#include "round.h"

#include <glcd/shapes.h>

#include "paint.h"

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
static GLCD_OUTLINE void paint_as_rects(struct glcd_round *shape, uint8_t dx, int16_t top,
                                        int16_t bottom)
{
    int16_t left = (int16_t)(shape->left - dx);
    int16_t right = (int16_t)(shape->right + dx);
    if (dx) {
        glcd_paint_rect(&shape->pass, left, top, (int16_t)(left + 1), bottom);
        left = right;
    }
    glcd_paint_rect(&shape->pass, left, top, (int16_t)(right + 1), bottom);
}

#ifdef GLCD_SMALL
#define paint_sides paint_as_rects
#else
/* Two columns, counted from the area's left, that may each be outside it. */
GLCD_INLINE void paint_columns(const glcd_pass *pass, uint8_t left, uint8_t right, int16_t top,
                               int16_t bottom)
{
    uint8_t first_row = glcd_clip_start(top, pass->area.top);
    uint8_t end_row = glcd_clip_end(bottom, pass->area.bottom);
    if (first_row >= end_row) {
        return;
    }
    uint8_t width = (uint8_t)(pass->area.right - pass->area.left);
    uint8_t *page = glcd_pixel_byte(pass, pass->area.left, first_row);
    uint8_t bit = glcd_row_bit(first_row);
    for (uint8_t count = (uint8_t)(end_row - first_row);; page += pass->stride, bit = 1) {
        uint8_t rows = 0;
        do {
            rows |= bit;
            bit = (uint8_t)(bit << 1);
        } while (--count && bit);
        if (left < width) {
            glcd_paint_byte(pass, page + left, rows);
        }
        if (right < width) {
            glcd_paint_byte(pass, page + right, rows);
        }
        if (!count) {
            return;
        }
    }
}

GLCD_INLINE uint8_t column_in_area(const glcd_pass *pass, int16_t x)
{
    uint16_t column = (uint16_t)((uint16_t)x - pass->area.left);
    return (uint8_t)(column > UINT8_MAX ? UINT8_MAX : column);
}

static void paint_sides(struct glcd_round *shape, uint8_t dx, int16_t top, int16_t bottom)
{
    const glcd_pass *pass = &shape->pass;
    if (dx == 0 || glcd_must_track(pass)) {
        paint_as_rects(shape, dx, top, bottom);
    } else {
        paint_columns(pass, column_in_area(pass, (int16_t)(shape->left - dx)),
                      column_in_area(pass, (int16_t)(shape->right + dx)), top, bottom);
    }
}
#endif

/* `above` and `below` are how far the area reaches from the centres: rows beyond are not tried. */
GLCD_INLINE void paint_quarters(struct glcd_round *shape, uint8_t dx, uint8_t inner, uint8_t outer,
                                int16_t above, int16_t below)
{
    int16_t top = (int16_t)(shape->top - outer);
    int16_t bottom = (int16_t)(shape->bottom + outer + 1);
    if (!inner || shape->filled) {
        paint_sides(shape, dx, top, bottom);
        return;
    }
    if (inner <= above) {
        paint_sides(shape, dx, top, (int16_t)(shape->top - inner + 1));
    }
    if (inner <= below) {
        paint_sides(shape, dx, (int16_t)(shape->bottom + inner), bottom);
    }
}

void glcd_paint_quarters(struct glcd_round *shape, uint8_t dx, uint8_t inner, uint8_t outer)
{
    paint_quarters(shape, dx, inner, outer, UINT8_MAX, UINT8_MAX);
}

/* A strip shows little of a circle, so the walk paints only while it is level with the area. */
static GLCD_OUTLINE void paint_piece(struct glcd_round *shape, uint8_t radius)
{
    const struct glcd_box *area = &shape->pass.area;
    int16_t above = (int16_t)(shape->top - area->top);
    int16_t below = (int16_t)(area->bottom - 1 - shape->bottom);
    int16_t reach = (int16_t)(above > below ? above : below);
    uint8_t nearest = glcd_clamp((int16_t)(reach - (area->bottom - 1 - area->top)), 0, UINT8_MAX);
    uint8_t furthest = shape->filled ? UINT8_MAX : glcd_clamp(reach, 0, UINT8_MAX);
    struct glcd_circle_walk walk;
    glcd_start_circle(&walk, radius);
    do {
        if (walk.outer >= nearest) {
            paint_quarters(shape, walk.dx, walk.inner, walk.outer, above, below);
        }
    } while (glcd_step_circle(&walk) && walk.inner <= furthest);
}

static void paint_pieces(struct glcd_round *shape, uint8_t radius)
{
    do {
        paint_piece(shape, radius);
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
