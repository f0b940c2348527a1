/* Rectangles of the screen. */
#ifndef GLCD_RENDERER_CLIP_H
#define GLCD_RENDERER_CLIP_H

#include <glcd/state.h>

#include "bits.h"

/* The part of a rectangle that lies in `box`, which may be `result` itself. */
void glcd_intersect(struct glcd_box *result, const struct glcd_box *box, int16_t x, int16_t y,
                    int16_t width, int16_t height);

/* Narrows a box to its part in another, which must overlap it. */
GLCD_INLINE void glcd_narrow(struct glcd_box *box, const struct glcd_box *other)
{
    box->left = glcd_max(box->left, other->left);
    box->top = glcd_max(box->top, other->top);
    box->right = glcd_min(box->right, other->right);
    box->bottom = glcd_min(box->bottom, other->bottom);
}

GLCD_INLINE bool glcd_is_empty(const struct glcd_box *box)
{
    return box->left == box->right || box->top == box->bottom;
}

GLCD_INLINE bool glcd_is_whole_pages(const struct glcd_box *box)
{
    return ((box->top | box->bottom) & 7) == 0;
}

#endif
