/* The direct surface. Over nothing, a stencil is already the result; compose.c does the rest. */
#include "bus.h"
#include "start.h"
#include "stencil.h"

/* Sends each run of bytes that have ink or mask, and uses the stencil up in doing so. */
static GLCD_OUTLINE void send_touched(glcd_display *display, struct glcd_stencil *stencil)
{
    struct glcd_run *run = &stencil->ink;
    uint8_t left = run->count;
    uint8_t *byte = run->bytes;
    run->count = 0;
    do {
        if (left && (*byte || (stencil->mode & GLCD_MASKED && byte[GLCD_STENCIL_SIZE / 2]))) {
            if (stencil->mode & GLCD_CLEAR) { /* or GLCD_ERASE */
                *byte = 0;
            }
            run->count++;
        } else {
            if (run->count) {
                glcd_write(display, run);
            }
            run->bytes = byte + 1;
            run->x = (uint8_t)(run->x + run->count + 1);
            run->count = 0;
        }
        byte++;
    } while (left--);
}

static void apply_to_nothing(glcd_display *display, struct glcd_stencil *stencil) GLCD_REENTRANT
{
    if (glcd_covers_box(stencil->mode)) {
        glcd_write(display, &stencil->ink);
    } else {
        send_touched(display, stencil);
    }
}

glcd_status glcd_init_direct(glcd_display *display, const glcd_panel *panel, const glcd_port *port)
{
    glcd_start(display, panel, port);
    glcd_open_window(display);
    display->apply = apply_to_nothing;
    if (port->read_data) {
        display->apply = glcd_apply_to_panel;
    }
    return glcd_report(display);
}
