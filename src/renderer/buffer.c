#include "buffer.h"

#include "touched.h"

void glcd_load_background(const glcd_display *display, const struct glcd_run *run)
{
    if (display->background) {
        glcd_copy_asset(run->bytes, glcd_background_byte(display, run->x, run->page), run->count);
    } else {
        glcd_zero(run->bytes, run->count);
    }
}

GLCD_OUTLINE void glcd_send_box(glcd_display *display, const struct glcd_box *box)
{
    struct glcd_run run;
    uint8_t last_page = (uint8_t)(box->bottom - 1) / 8;
    run.x = box->left;
    run.page = box->top / 8;
    run.count = (uint8_t)(box->right - box->left);
    GLCD_IN_BASE_REGISTER(display);
    uint8_t stride = display->stride;
    run.bytes = glcd_buffer_byte(display, run.x, run.page);
    for (;; run.bytes += stride) {
        glcd_send_run(display, &run);
        if (run.page++ == last_page) {
            return;
        }
    }
}

void glcd_wipe(glcd_display *display, const struct glcd_box *box, uint8_t mode)
{
    if (!display->sends_all) {
        glcd_touch_box(display, box);
    }
    uint8_t count = (uint8_t)(box->right - box->left);
    uint8_t last_row = (uint8_t)(box->bottom - 1);
    uint8_t page = box->top / 8;
    uint8_t rows = glcd_rows_from(box->top);
    uint8_t *pixels = glcd_buffer_byte(display, box->left, page);
    glcd_asset background = GLCD_NO_ASSET;
    if (mode & GLCD_RESTORE && display->background) {
        background = glcd_background_byte(display, box->left, page);
    }
    for (uint8_t pages = (uint8_t)(last_row / 8 - page);; pages--) {
        if (pages == 0) {
            rows &= glcd_rows_to(last_row);
        }
        glcd_replace_rows(pixels, background, count, rows);
        if (pages == 0) {
            return;
        }
        pixels += display->stride;
        if (background) {
            background += display->width;
        }
        rows = 0xFF;
    }
}
