/* The short cut for lines whose ends all have coordinates from 0 to 255. y1 is not above y0. */
#ifndef GLCD_RENDERER_SHORT_LINE_H
#define GLCD_RENDERER_SHORT_LINE_H

#include "buffer.h"
#include "pass.h"

#define GLCD_IS_SHORT_LINE(x0, y0, x1, y1) ((uint16_t)((x0) | (y0) | (x1) | (y1)) <= UINT8_MAX)

/* The area reaches the line's box. Nothing is noted as touched. */
void glcd_paint_short_line(const glcd_pass *pass, uint8_t x, uint8_t y, uint8_t x1, uint8_t y1);

/* With OR or XOR, in a buffer that will all be sent. A strip draws each line many times, so this
 * skips all that a pass does for other cases. */
GLCD_INLINE void glcd_overlay_short_line(glcd_display *display, uint8_t x0, uint8_t y0, uint8_t x1,
                                         uint8_t y1, glcd_mode mode)
{
    const struct glcd_box *clip = &display->clip;
    glcd_pass pass;
    pass.area.top = glcd_max(y0, clip->top);
    pass.area.bottom = clip->bottom;
    pass.area.left = glcd_max(glcd_min(x0, x1), clip->left);
    pass.area.right = clip->right;
    if (pass.area.top > y1 || pass.area.top >= pass.area.bottom ||
        pass.area.left > glcd_max(x0, x1) || pass.area.left >= pass.area.right) {
        return;
    }
    pass.pixels = glcd_buffer_byte(display, pass.area.left, pass.area.top / 8);
    pass.stride = display->stride;
    pass.flip = mode == GLCD_XOR ? 0xFF : 0;
    pass.set = (uint8_t)~pass.flip;
    glcd_paint_short_line(&pass, x0, y0, x1, y1);
}

#endif
