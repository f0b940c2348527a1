/* The strip surface. Its work is done by render.c. */
#include "bus.h"
#include "start.h"
#include "stencil.h"

glcd_status glcd_init_strip(glcd_display *display, const glcd_panel *panel, const glcd_port *port,
                            uint8_t *buffer, size_t size)
{
    glcd_start(display, panel, port);
    if (glcd_take_buffer(display, buffer, size, GLCD_STRIP_MIN_SIZE)) {
        display->apply = glcd_apply_to_buffer;
        display->sends_all = true;
    }
    return glcd_report(display);
}
