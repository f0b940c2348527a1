/* Painting in place, in a strip or a frame. */
#include "buffer.h"

#include "kernels.h"

void glcd_load_background(const glcd_display *display, uint8_t *bytes, uint8_t x, uint8_t page,
                          uint8_t count)
{
    if (display->background) {
        glcd_copy_asset(bytes, display->background + (uint16_t)(page * display->width) + x, count);
    } else {
        glcd_zero(bytes, count);
    }
}

void glcd_touch(glcd_display *display, uint8_t left, uint8_t right, uint8_t page)
{
    uint8_t last = (uint8_t)(right - 1);
    uint8_t *bits = glcd_touched_bits(display) + page * glcd_touched_stride(display) + left / 8;
    uint8_t columns = glcd_rows_from(left);
    for (uint8_t whole = (uint8_t)(last / 8 - left / 8); whole; whole--) {
        *bits++ |= columns;
        columns = 0xFF;
    }
    *bits |= (uint8_t)(columns & glcd_rows_to(last));
}

static GLCD_OUTLINE void touch_box(glcd_pass *pass)
{
    glcd_display *display = pass->display;
    const struct glcd_box *box = &pass->box;
    if (box->right - box->left == display->width && box->bottom - box->top == display->height) {
        display->tracking = false;
        return;
    }
    for (uint8_t page = box->top / 8; page <= (box->bottom - 1) / 8; page++) {
        glcd_touch(display, box->left, box->right, page);
    }
}

/* Blanks the cover, or returns it to the background. */
static GLCD_OUTLINE void wipe_cover(glcd_pass *pass)
{
    const glcd_display *display = pass->display;
    uint8_t left = pass->cover_left;
    uint8_t count = (uint8_t)(pass->cover_right - left);
    bool restores = pass->mode & GLCD_RESTORE;
    uint8_t *row = pass->pixels + (uint8_t)(left - pass->area.left);
    for (uint8_t page = pass->area.top / 8; count; page++, row += pass->stride) {
        uint8_t rows = glcd_area_rows(pass, page);
        if (rows == 0xFF && restores) {
            glcd_load_background(display, row, left, page, count);
        } else {
            uint8_t *byte = row;
            for (uint8_t i = count; i; i--) {
                *byte++ &= (uint8_t)~rows;
            }
            if (restores && display->background) {
                glcd_blend(row, display->background + (uint16_t)(page * display->width) + left,
                           count, 1, false, rows, 0);
            }
        }
        if (page == (uint8_t)(pass->area.bottom - 1) / 8) {
            break;
        }
    }
}

void glcd_first_in_buffer(glcd_pass *pass) GLCD_REENTRANT
{
    const glcd_display *display = pass->display;
    uint8_t mode = pass->mode & GLCD_MODE_BITS;
    pass->finish_piece = NULL;
    pass->area = pass->box;
    pass->pixels = glcd_buffer_byte(display, pass->box.left, pass->box.top / 8);
    pass->stride = display->stride;
    pass->set = mode == GLCD_XOR ? 0 : 0xFF;
    pass->flip = mode == GLCD_OR || mode == GLCD_COPY ? 0 : 0xFF;

    bool wipes = mode == GLCD_COPY || pass->mode & GLCD_RESTORE;
    if (wipes || !display->tracking) {
        pass->mode &= (uint8_t)~GLCD_SPARSE;
    }
    if (display->tracking && !glcd_must_track(pass)) {
        touch_box(pass);
    }
    if (wipes) {
        wipe_cover(pass);
    }
}
