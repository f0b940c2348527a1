/* The direct surface in full: a stencil is combined with the panel's own RAM where the port can
 * read it, or else with the background, and turned as the screen is. */
#include "buffer.h"
#include "bus.h"

static bool changes_nothing(const struct glcd_stencil *stencil)
{
    uint8_t ink = 0;
    for (uint8_t i = 0; i < stencil->ink.count; i++) {
        ink |= stencil->ink.bytes[i];
    }
    return !ink && !glcd_covers_box(stencil->mode) && !(stencil->mode & GLCD_MASKED);
}

static void load_under(glcd_display *display, const struct glcd_run *under)
{
    /* Also when reading, so that a failed read leaves no byte undefined. */
    glcd_load_background(display, under);
    if (display->port.read_data) {
        if (display->turn) {
            display->turn->read(display, under);
        } else {
            glcd_read(display, under);
        }
    }
}

/* On a quarter turn, a byte of the glass is a row of an 8x8 block of the screen. */
static void send_touched_rows(glcd_display *display, const struct glcd_run *touched,
                              struct glcd_run *result)
{
    uint8_t rows = 0;
    result->count = GLCD_TURN_BLOCK;
    for (uint8_t i = 0; i < touched->count; i++) {
        rows |= touched->bytes[i];
        if ((uint8_t)(touched->x + i) % GLCD_TURN_BLOCK == GLCD_TURN_BLOCK - 1 ||
            i + 1 == touched->count) {
            display->turn->write(display, result, rows);
            result->bytes += GLCD_TURN_BLOCK;
            result->x = (uint8_t)(result->x + GLCD_TURN_BLOCK);
            rows = 0;
        }
    }
}

void glcd_apply_to_panel(glcd_display *display, struct glcd_stencil *stencil) GLCD_REENTRANT
{
    if (changes_nothing(stencil)) {
        return;
    }
    uint8_t grain = glcd_grain(display);
    uint8_t margin = stencil->ink.x & grain;
    uint8_t bytes[GLCD_STENCIL_SIZE];
    struct glcd_run under;
    under.bytes = bytes;
    under.x = (uint8_t)(stencil->ink.x - margin);
    under.page = stencil->ink.page;
    under.count = (uint8_t)(((margin + stencil->ink.count - 1) | grain) + 1);
    load_under(display, &under);
    glcd_combine(display, stencil, bytes + margin);
    if (grain) {
        send_touched_rows(display, &stencil->ink, &under);
        return;
    }
    under.count = 0;
    while (glcd_next_run(&stencil->ink, &under)) {
        glcd_send_run(display, &under);
    }
}

void glcd_set_background(glcd_display *display, glcd_asset image)
{
    display->background = image;
    if (!display->buffer) {
        display->apply = glcd_apply_to_panel;
    }
}
