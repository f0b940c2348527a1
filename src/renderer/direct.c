/* The direct surface. Over nothing, a stencil is already the result; compose.c does the rest. */
#include "bus.h"
#include "pass.h"
#include "start.h"

static void send_stencil(glcd_pass *pass) GLCD_REENTRANT
{
    uint8_t mode = pass->mode & GLCD_MODE_BITS;
    bool erases = mode == GLCD_CLEAR || mode == GLCD_ERASE;
    uint8_t *run = pass->pixels;
    for (uint8_t x = pass->area.left; x < pass->area.right;) {
        uint8_t count = (uint8_t)(pass->area.right - x);
        if (mode != GLCD_COPY) {
            uint8_t most = count;
            for (count = 0; count < most && (run[count] || pass->mode & GLCD_RESTORE); count++) {
                run[count] = erases ? 0 : run[count];
            }
        }
        if (count) {
            glcd_seek(pass->display, x, pass->area.top / 8);
            glcd_write(pass->display, run, count);
        } else {
            count = 1;
        }
        run += count;
        x = (uint8_t)(x + count);
    }
}

static void first_over_nothing(glcd_pass *pass) GLCD_REENTRANT
{
    pass->finish_piece = send_stencil;
    glcd_first_stencil(pass);
}

glcd_status glcd_init_direct(glcd_display *display, const glcd_panel *panel, const glcd_port *port)
{
    glcd_start(display, panel, port);
    glcd_open_window(display);
    display->first_piece = first_over_nothing;
    if (port->read_data) {
        display->first_piece = glcd_first_anywhere;
    }
    return glcd_report(display);
}
