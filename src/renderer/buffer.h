/* The pixels in RAM, of a strip or a frame, and the background that they start from. */
#ifndef GLCD_RENDERER_BUFFER_H
#define GLCD_RENDERER_BUFFER_H

#include "kernels.h"
#include "stencil.h"

GLCD_INLINE uint8_t *glcd_buffer_byte(const glcd_display *display, uint8_t x, uint8_t page)
{
    return display->buffer + (uint16_t)((uint8_t)(page - display->buffer_page) * display->stride) +
           (uint8_t)(x - display->buffer_x);
}

/* There must be a background. */
GLCD_INLINE glcd_asset glcd_background_byte(const glcd_display *display, uint8_t x, uint8_t page)
{
    return display->background + (uint16_t)(page * display->width) + x;
}

/* Fills a run from the background, or with zeros if there is none. */
void glcd_load_background(const glcd_display *display, const struct glcd_run *run);

/* Sends the pages that a box reaches. It must start and end on bytes of the glass. */
void glcd_send_box(glcd_display *display, const struct glcd_box *box);

/* Blanks a box, which is not empty; with GLCD_RESTORE in the mode, shows the background there. */
void glcd_wipe(glcd_display *display, const struct glcd_box *box, uint8_t mode);

#endif
