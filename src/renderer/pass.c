#include "pass.h"

#include "buffer.h"
#include "touched.h"

bool glcd_clip_pass(glcd_pass *pass, int16_t left, int16_t top, int16_t right, int16_t bottom)
{
    const glcd_display *display = pass->display;
    uint8_t first = glcd_clip_start(top, display->clip.top);
    uint8_t end = glcd_clip_end(bottom, display->clip.bottom);
    if (first >= end) {
        return false;
    }
    uint8_t first_column = glcd_clip_start(left, display->clip.left);
    uint8_t end_column = glcd_clip_end(right, display->clip.right);
    pass->area.top = first;
    pass->area.bottom = end;
    pass->area.left = first_column;
    pass->area.right = end_column;
    return first_column < end_column;
}

uint8_t glcd_area_rows(const glcd_pass *pass, uint8_t page)
{
    uint8_t last = (uint8_t)(pass->area.bottom - 1);
    uint8_t rows = 0xFF;
    if (page == pass->area.top / 8) {
        rows = glcd_rows_from(pass->area.top);
    }
    if (page == last / 8) {
        rows &= glcd_rows_to(last);
    }
    return rows;
}

void glcd_first_piece(glcd_pass *pass)
{
    glcd_display *display = pass->display;
    uint8_t mode = pass->mode;
    if (!display->buffer || ((mode & GLCD_MODE_BITS) == GLCD_CLEAR && display->background)) {
        glcd_first_stencil(pass);
        return;
    }
    pass->pixels = glcd_buffer_byte(display, pass->area.left, pass->area.top / 8);
    pass->stride = display->stride;
    pass->set = glcd_sets(mode);
    pass->flip = glcd_flips(mode);
    if (display->sends_all || glcd_covers_box(mode)) {
        pass->mode = mode & (uint8_t)~GLCD_SPARSE;
    }
    if (glcd_covers_box(mode)) {
        glcd_wipe(display, &pass->area, mode);
    } else if (!display->sends_all && !(mode & GLCD_SPARSE)) {
        glcd_touch_box(display, &pass->area);
    }
}

/* Stencils go along each page of the box, then down, and end on multiples of 8. */
static void place_stencil(glcd_pass *pass, uint8_t left, uint8_t top)
{
    uint8_t size = pass->mode & GLCD_MASKED ? GLCD_STENCIL_SIZE / 2 : GLCD_STENCIL_SIZE;
    uint8_t start = left & 0xF8;
    pass->area.left = left;
    pass->area.top = top;
    pass->area.right = (uint8_t)(start + glcd_min((uint8_t)(pass->box.right - start), size));
    pass->area.bottom = (uint8_t)(glcd_min(top | 7, (uint8_t)(pass->box.bottom - 1)) + 1);
    pass->pixels = pass->stencil;
    glcd_zero_eights(pass->stencil, GLCD_STENCIL_SIZE);
}

void glcd_first_stencil(glcd_pass *pass)
{
    pass->box = pass->area;
    pass->mode &= (uint8_t)~GLCD_SPARSE;
    pass->stride = 0;
    pass->set = 0xFF;
    pass->flip = 0;
    place_stencil(pass, pass->box.left, pass->box.top);
}

bool glcd_next_stencil(glcd_pass *pass)
{
    struct glcd_stencil stencil;
    stencil.ink.bytes = pass->stencil;
    stencil.ink.x = pass->area.left;
    stencil.ink.page = pass->area.top / 8;
    stencil.ink.count = (uint8_t)(pass->area.right - pass->area.left);
    stencil.rows = glcd_area_rows(pass, stencil.ink.page);
    stencil.mode = pass->mode;
    pass->display->apply(pass->display, &stencil);

    uint8_t left = pass->area.right;
    uint8_t top = pass->area.top;
    if (left == pass->box.right) {
        left = pass->box.left;
        top = pass->area.bottom;
        if (top == pass->box.bottom) {
            return false;
        }
    }
    place_stencil(pass, left, top);
    return true;
}
