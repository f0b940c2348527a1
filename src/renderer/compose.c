/* Combines a stencil with what lies under it: a buffer, the panel's own RAM, or the background. */
#include "buffer.h"
#include "bus.h"
#include "kernels.h"

/* Applies the stencil to `under`, which starts at the stencil's first column, and leaves in the
 * stencil the pixels that were touched. */
static void combine(glcd_pass *pass, uint8_t *under, uint8_t start)
{
    const glcd_display *display = pass->display;
    uint8_t page = pass->area.top / 8;
    uint8_t rows = glcd_area_rows(pass, page);
    uint8_t mode = pass->mode & GLCD_MODE_BITS;
    bool restores = pass->mode & GLCD_RESTORE;
    bool needs_background = display->background && (restores || mode == GLCD_CLEAR);

    for (uint8_t x = pass->area.left; x < pass->area.right; x++) {
        uint8_t i = (uint8_t)(x - start);
        uint8_t ink = pass->stencil[i];
        uint8_t cover = 0;
        if (pass->mode & GLCD_MASKED) {
            cover = pass->stencil[i + GLCD_STENCIL_SIZE / 2];
        } else if ((restores || mode == GLCD_COPY) && x >= pass->cover_left &&
                   x < pass->cover_right) {
            cover = rows;
        }
        uint8_t background = 0;
        if (needs_background) {
            background = glcd_read_u8(display->background + (uint16_t)(page * display->width) + x);
        }
        uint8_t byte = (uint8_t)((under[i] & ~cover) | (background & cover));
        if (mode == GLCD_XOR) {
            byte ^= ink;
        } else if (mode == GLCD_CLEAR) {
            byte = (uint8_t)((byte & ~ink) | (background & ink));
        } else {
            byte = (uint8_t)(mode == GLCD_ERASE ? byte & ~ink : byte | ink);
        }
        under[i] = byte;
        pass->stencil[i] = ink | cover;
    }
}

static void compose_in_buffer(glcd_pass *pass) GLCD_REENTRANT
{
    glcd_display *display = pass->display;
    uint8_t left = pass->area.left;
    uint8_t page = pass->area.top / 8;
    uint8_t under[GLCD_STENCIL_SIZE];
    uint8_t *pixels = glcd_buffer_byte(display, left, page);
    uint8_t count = (uint8_t)(pass->area.right - left);
    for (uint8_t i = 0; i < count; i++) {
        under[(left & 7) + i] = pixels[i];
    }
    combine(pass, under, left & 0xF8);
    for (uint8_t i = 0; i < count; i++) {
        pixels[i] = under[(left & 7) + i];
        if (display->tracking && pass->stencil[(left & 7) + i]) {
            glcd_touch(display, (uint8_t)(left + i), (uint8_t)(left + i + 1), page);
        }
    }
}

static bool is_blank(const glcd_pass *pass)
{
    uint8_t ink = 0;
    for (uint8_t i = 0; i < GLCD_STENCIL_SIZE; i++) {
        ink |= pass->stencil[i];
    }
    return !ink && (pass->mode & GLCD_MODE_BITS) != GLCD_COPY && !(pass->mode & GLCD_RESTORE);
}

static void load_under(glcd_display *display, uint8_t *under, uint8_t x, uint8_t page,
                       uint8_t count)
{
    /* Also when reading, so that a failed read leaves no byte undefined. */
    glcd_load_background(display, under, x, page, count);
    if (display->port.read_data) {
        if (display->turn) {
            display->turn->read(display, x, page, under, count);
        } else {
            glcd_read(display, x, page, under, count);
        }
    }
}

/* A byte of the glass is a row of an 8x8 block of the screen. */
static void send_touched_rows(glcd_pass *pass, const uint8_t *result, uint8_t start, uint8_t end)
{
    for (uint8_t block = 0; block < end; block = (uint8_t)(block + 8)) {
        uint8_t rows = 0;
        for (uint8_t i = 0; i < 8; i++) {
            rows |= pass->stencil[block + i];
        }
        pass->display->turn->write(pass->display, (uint8_t)(start + block), pass->area.top / 8,
                                   result + block, 8, rows);
    }
}

static void send_touched_columns(glcd_pass *pass, const uint8_t *result, uint8_t start, uint8_t end)
{
    for (uint8_t i = 0; i < end; i++) {
        uint8_t first = i;
        while (i < end && pass->stencil[i]) {
            i++;
        }
        if (i > first) {
            glcd_send_run(pass->display, (uint8_t)(start + first), pass->area.top / 8,
                          result + first, (uint8_t)(i - first));
        }
    }
}

static void compose_on_panel(glcd_pass *pass) GLCD_REENTRANT
{
    if (is_blank(pass)) {
        return;
    }
    uint8_t grain = glcd_grain(pass->display);
    uint8_t start = pass->area.left & 0xF8;
    uint8_t first = (uint8_t)(pass->area.left & 7 & ~grain);
    uint8_t end = (uint8_t)(((pass->area.right - start - 1) | grain) + 1);
    uint8_t under[GLCD_STENCIL_SIZE];
    load_under(pass->display, under + first, (uint8_t)(start + first), pass->area.top / 8,
               (uint8_t)(end - first));
    combine(pass, under, start);
    if (grain) {
        send_touched_rows(pass, under, start, end);
    } else {
        send_touched_columns(pass, under, start, end);
    }
}

void glcd_first_composed(glcd_pass *pass)
{
    pass->finish_piece = compose_on_panel;
    if (pass->display->buffer) {
        pass->finish_piece = compose_in_buffer;
    }
    glcd_first_stencil(pass);
}

void glcd_first_anywhere(glcd_pass *pass) GLCD_REENTRANT
{
    const glcd_display *display = pass->display;
    if (!display->buffer || ((pass->mode & GLCD_MODE_BITS) == GLCD_CLEAR && display->background)) {
        glcd_first_composed(pass);
    } else {
        glcd_first_in_buffer(pass);
    }
}

void glcd_set_background(glcd_display *display, glcd_asset image)
{
    display->background = image;
    display->first_piece = glcd_first_anywhere;
}
