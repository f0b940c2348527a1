/* Repainting by scene. */
#ifndef GLCD_RENDERER_RENDER_H
#define GLCD_RENDERER_RENDER_H

#include <glcd/display.h>

#include "bits.h"

GLCD_INLINE bool glcd_is_strip(const glcd_display *display)
{
    return display->buffer && !display->flush;
}

/* Clears an area of whole bytes and draws the scene there. A frame is not flushed. */
void glcd_repaint(glcd_display *display, const struct glcd_box *area, glcd_scene scene,
                  void *context);

/* Widens an area, which is not empty, to the bytes that it reaches. */
void glcd_widen_to_bytes(const glcd_display *display, struct glcd_box *area);

GLCD_INLINE void glcd_whole_screen(const glcd_display *display, struct glcd_box *area)
{
    area->left = area->top = 0;
    area->right = display->width;
    area->bottom = display->height;
}

#endif
