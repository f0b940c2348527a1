/* What the strip and frame surfaces share. */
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

/* Blanks a box, which is not empty, or returns it to the background if the mode has GLCD_RESTORE.
 */
void glcd_wipe(glcd_display *display, const struct glcd_box *box, uint8_t mode);

/* After its pixels, a frame has the bounds of what it must send, and then a bit for each byte. */
struct glcd_touched {
    uint8_t first_page;
    uint8_t last_page;
    uint8_t first_group; /* of 8 columns */
    uint8_t last_group;
};

GLCD_INLINE uint8_t glcd_group_count(const glcd_display *display)
{
    return (uint8_t)((uint8_t)(display->width - 1) / 8 + 1);
}

GLCD_INLINE uint8_t glcd_page_count(const glcd_display *display)
{
    return (uint8_t)((uint8_t)(display->height - 1) / 8 + 1);
}

GLCD_INLINE struct glcd_touched *glcd_frame_touched(const glcd_display *display)
{
    return (struct glcd_touched *)(display->buffer +
                                   (uint16_t)(glcd_page_count(display) * display->width));
}

GLCD_INLINE uint8_t *glcd_touched_bits(struct glcd_touched *touched)
{
    return (uint8_t *)(touched + 1);
}

/* For a frame that does not send all: notes bytes that it must send. */
void glcd_touch(glcd_display *display, uint8_t left, uint8_t right, uint8_t first_page,
                uint8_t last_page);
void glcd_touch_box(glcd_display *display, const struct glcd_box *box);

#endif
