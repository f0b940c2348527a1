#include <glcd/display.h>

#include "clip.h"

void glcd_intersect(struct glcd_box *result, const struct glcd_box *box, int16_t x, int16_t y,
                    int16_t width, int16_t height)
{
    uint8_t left = glcd_clamp(x, box->left, box->right);
    uint8_t top = glcd_clamp(y, box->top, box->bottom);
    result->right = glcd_clamp(glcd_end(x, width), left, box->right);
    result->bottom = glcd_clamp(glcd_end(y, height), top, box->bottom);
    result->left = left;
    result->top = top;
}

void glcd_set_clip(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height)
{
    glcd_intersect(&display->clip, &display->window, x, y, width, height);
}

void glcd_reset_clip(glcd_display *display)
{
    display->clip = display->window;
}
