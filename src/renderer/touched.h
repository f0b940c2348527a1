/* A frame's record of the bytes that it has yet to send. */
#ifndef GLCD_RENDERER_TOUCHED_H
#define GLCD_RENDERER_TOUCHED_H

#include <glcd/display.h>

#include "bits.h"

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

/* For a frame that does not send all: notes bytes, at least one, that it must send. */
void glcd_touch(glcd_display *display, uint8_t left, uint8_t right, uint8_t first_page,
                uint8_t last_page);
void glcd_touch_box(glcd_display *display, const struct glcd_box *box);

#endif
