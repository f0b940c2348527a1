/* Pixels, rectangles and bar graphs. */
#include <glcd/shapes.h>

#include "paint.h"
#include "touched.h"

static GLCD_OUTLINE void paint_inside(glcd_pass *pass, uint8_t left, uint8_t top, uint8_t right,
                                      uint8_t last_row)
{
    GLCD_IN_BASE_REGISTER(pass);
    uint8_t *row = glcd_pixel_byte(pass, left, top);
    uint8_t rows = glcd_rows_from(top);
    uint8_t width = (uint8_t)(right - left);
    for (uint8_t pages = (uint8_t)(last_row / 8 - top / 8);; pages--) {
        if (pages == 0) {
            rows &= glcd_rows_to(last_row);
        }
        uint8_t set = rows & pass->set;
        uint8_t flip = rows & pass->flip;
        uint8_t *byte = row;
        uint8_t count = width;
        do {
            *byte = (*byte | set) ^ flip;
            byte++;
        } while (--count);
        if (pages == 0) {
            break;
        }
        row += pass->stride;
        rows = 0xFF;
    }
}

void glcd_paint_rect(glcd_pass *pass, int16_t left, int16_t top, int16_t right, int16_t bottom)
{
    GLCD_IN_BASE_REGISTER(pass);
    const struct glcd_box *area = &pass->area;
    uint8_t first_row = glcd_clip_start(top, area->top);
    uint8_t end_row = glcd_clip_end(bottom, area->bottom);
    if (first_row >= end_row) {
        return;
    }
    uint8_t first_column = glcd_clip_start(left, area->left);
    uint8_t end_column = glcd_clip_end(right, area->right);
    if (first_column >= end_column) {
        return;
    }
    paint_inside(pass, first_column, first_row, end_column, (uint8_t)(end_row - 1));
    if (glcd_must_track(pass)) {
        glcd_touch(pass->display, first_column, end_column, first_row / 8,
                   (uint8_t)(end_row - 1) / 8);
    }
}

void glcd_paint_pixel(glcd_pass *pass, int16_t x, int16_t y)
{
    GLCD_IN_BASE_REGISTER(pass);
    uint8_t column = (uint8_t)x;
    uint8_t row = (uint8_t)y;
    if ((uint16_t)(x | y) > UINT8_MAX || row < pass->area.top || row >= pass->area.bottom ||
        column < pass->area.left || column >= pass->area.right) {
        return;
    }
    glcd_paint_byte(pass, glcd_pixel_byte(pass, column, row), glcd_row_bit(row));
    if (glcd_must_track(pass)) {
        glcd_touch(pass->display, column, (uint8_t)(column + 1), row / 8, row / 8);
    }
}

void glcd_fill_rect(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                    glcd_mode mode)
{
    glcd_pass pass;
    if (glcd_begin(&pass, display, x, y, glcd_end(x, width), glcd_end(y, height), mode)) {
        do {
            paint_inside(&pass, pass.area.left, pass.area.top, pass.area.right,
                         (uint8_t)(pass.area.bottom - 1));
        } while (glcd_next_piece(&pass));
    }
}

void glcd_draw_pixel(glcd_display *display, int16_t x, int16_t y, glcd_mode mode)
{
    glcd_fill_rect(display, x, y, 1, 1, mode);
}

void glcd_draw_rect(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                    glcd_mode mode)
{
    int16_t right = glcd_end(x, width);
    int16_t bottom = glcd_end(y, height);
    glcd_pass pass;
    if (width <= 2 || height <= 2) {
        glcd_fill_rect(display, x, y, width, height, mode);
    } else if (glcd_begin(&pass, display, x, y, right, bottom, mode | GLCD_SPARSE)) {
        int16_t inner_top = (int16_t)(y + 1);
        int16_t inner_bottom = (int16_t)(bottom - 1);
        do {
            glcd_paint_rect(&pass, x, y, right, inner_top);
            glcd_paint_rect(&pass, x, inner_top, (int16_t)(x + 1), inner_bottom);
            glcd_paint_rect(&pass, (int16_t)(right - 1), inner_top, right, inner_bottom);
            glcd_paint_rect(&pass, x, inner_bottom, right, bottom);
        } while (glcd_next_piece(&pass));
    }
}

static int16_t cap_level(int16_t level, int16_t length)
{
    if (level < 0 || length < 0) {
        return 0;
    }
    return (int16_t)(level < length ? level : length);
}

void glcd_draw_hbar(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                    int16_t level, glcd_mode mode)
{
    glcd_pass pass;
    if (glcd_begin(&pass, display, x, y, glcd_end(x, width), glcd_end(y, height),
                   mode | GLCD_SPARSE)) {
        do {
            glcd_paint_rect(&pass, x, y, glcd_end(x, cap_level(level, width)), GLCD_FAR);
        } while (glcd_next_piece(&pass));
    }
}

void glcd_draw_vbar(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                    int16_t level, glcd_mode mode)
{
    glcd_pass pass;
    if (glcd_begin(&pass, display, x, y, glcd_end(x, width), glcd_end(y, height),
                   mode | GLCD_SPARSE)) {
        int16_t top = glcd_end(y, (int16_t)(height - cap_level(level, height)));
        do {
            glcd_paint_rect(&pass, x, top, GLCD_FAR, GLCD_FAR);
        } while (glcd_next_piece(&pass));
    }
}
