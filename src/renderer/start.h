/* What the three surfaces share in starting up. */
#ifndef GLCD_RENDERER_START_H
#define GLCD_RENDERER_START_H

#include "bus.h"

/* Resets the state, then sets the panel up, blanks it and turns it on. The window is left empty. */
void glcd_start(glcd_display *display, const glcd_panel *panel, const glcd_port *port);

/* If the buffer is too small, the display is left with an error and a screen of no size. */
GLCD_INLINE bool glcd_take_buffer(glcd_display *display, uint8_t *buffer, size_t size,
                                  uint16_t needed)
{
    if (!buffer || size < needed) {
        glcd_fail(display, GLCD_ERROR_BUFFER);
        display->width = display->height = 0;
        return false;
    }
    display->buffer = buffer;
    display->buffer_size = size < UINT16_MAX ? (uint16_t)size : UINT16_MAX;
    return true;
}

/* Makes the window, and the clip rectangle, the whole screen. */
void glcd_open_window(glcd_display *display);

#endif
