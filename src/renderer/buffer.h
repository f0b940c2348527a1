/* What the strip and frame surfaces share. */
#ifndef GLCD_RENDERER_BUFFER_H
#define GLCD_RENDERER_BUFFER_H

#include "pass.h"

GLCD_INLINE uint8_t *glcd_buffer_byte(const glcd_display *display, uint8_t x, uint8_t page)
{
    return display->buffer + (uint16_t)((uint8_t)(page - display->buffer_page) * display->stride) +
           (uint8_t)(x - display->buffer_x);
}

/* A run of a background; zeros for GLCD_NO_ASSET. */
void glcd_load_background(const glcd_display *display, uint8_t *bytes, uint8_t x, uint8_t page,
                          uint8_t count);

/* A frame keeps a bit for each of its bytes, set until that byte is sent. */
GLCD_INLINE uint8_t glcd_touched_stride(const glcd_display *display)
{
    return (uint8_t)((uint8_t)(display->width - 1) / 8 + 1);
}

GLCD_INLINE uint8_t glcd_page_count(const glcd_display *display)
{
    return (uint8_t)((uint8_t)(display->height - 1) / 8 + 1);
}

GLCD_INLINE uint8_t *glcd_touched_bits(const glcd_display *display)
{
    return display->buffer + (uint16_t)(glcd_page_count(display) * display->width);
}

/* Notes that a frame which is tracking must send these columns. */
void glcd_touch(glcd_display *display, uint8_t left, uint8_t right, uint8_t page);

#endif
