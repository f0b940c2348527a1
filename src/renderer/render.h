/* Repainting by scene. */
#ifndef GLCD_RENDERER_RENDER_H
#define GLCD_RENDERER_RENDER_H

#include <glcd/display.h>

#include "compiler.h"

/* What glcd_render needs of a frame, and a program with a strip need not link. */
struct glcd_frame {
    void (*clear)(glcd_display *display) GLCD_REENTRANT;
    void (*flush)(glcd_display *display) GLCD_REENTRANT;
};

/* glcd_clear on the direct surface. The clip rectangle is not empty. */
void glcd_clear_panel(glcd_display *display);

GLCD_INLINE bool glcd_is_strip(const glcd_display *display)
{
    return display->buffer && !display->frame;
}

/* Clears an area of whole bytes and draws the scene there. A frame is not flushed. */
void glcd_repaint(glcd_display *display, const struct glcd_box *area, glcd_scene scene,
                  void *context);

/* Widens an area, which is not empty, to the bytes of the glass that it reaches. */
void glcd_widen_to_bytes(const glcd_display *display, struct glcd_box *area);

GLCD_INLINE void glcd_whole_screen(const glcd_display *display, struct glcd_box *area)
{
    area->left = area->top = 0;
    area->right = display->width;
    area->bottom = display->height;
}

#endif
