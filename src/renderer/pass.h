/* A pass is one shape on its way to a surface. A shape is drawn like this:
 *
 *     if (glcd_begin(&pass, display, left, top, right, bottom, mode)) {
 *         do {
 *             paint whatever of the shape lies in pass.area
 *         } while (glcd_next_piece(&pass));
 *     }
 *
 * A buffer is painted in place, as one piece. On the direct surface, and where the result depends
 * on the background, each piece is a stencil. A shape cannot tell the two apart. */
#ifndef GLCD_RENDERER_PASS_H
#define GLCD_RENDERER_PASS_H

#include "stencil.h"

typedef struct glcd_pass {
    /* For painters. */
    struct glcd_box area;
    uint8_t *pixels; /* the byte that holds the area's top left corner */
    uint8_t stride;  /* from one page to the next; 0 in a stencil */
    uint8_t set;     /* as glcd_sets and glcd_flips */
    uint8_t flip;
    uint8_t mode;
    glcd_display *display;

    /* For walking a box in stencils. */
    struct glcd_box box;
    uint8_t stencil[GLCD_STENCIL_SIZE];
} glcd_pass;

/* The halves of glcd_begin. The first needs the pass's display, and the second its mode. */
bool glcd_clip_pass(glcd_pass *pass, int16_t left, int16_t top, int16_t right, int16_t bottom);
void glcd_first_piece(glcd_pass *pass);

/* In place of glcd_first_piece, for a shape that may paint a pixel twice, or has a mask. */
void glcd_first_stencil(glcd_pass *pass);

/* False if nothing of the box shows. Right and bottom are just outside it. */
GLCD_INLINE bool glcd_begin(glcd_pass *pass, glcd_display *display, int16_t left, int16_t top,
                            int16_t right, int16_t bottom, uint8_t mode)
{
    pass->display = display;
    pass->mode = mode;
    if (!glcd_clip_pass(pass, left, top, right, bottom)) {
        return false;
    }
    glcd_first_piece(pass);
    return true;
}

bool glcd_next_stencil(glcd_pass *pass);

GLCD_INLINE bool glcd_next_piece(glcd_pass *pass)
{
    return !pass->stride && glcd_next_stencil(pass);
}

/* In a masked pass, after a piece's ink: what is painted next is its mask. */
GLCD_INLINE void glcd_paint_mask(glcd_pass *pass)
{
    pass->pixels += GLCD_STENCIL_SIZE / 2;
}

/* The rows of a page that lie in the area. The page must be one that the area reaches. */
uint8_t glcd_area_rows(const glcd_pass *pass, uint8_t page);

/* The byte of a pixel in the area. */
GLCD_INLINE uint8_t *glcd_pixel_byte(const glcd_pass *pass, uint8_t x, uint8_t y)
{
    uint8_t page = (uint8_t)(y - (pass->area.top & 0xF8)) / 8;
    return pass->pixels + (uint16_t)(page * pass->stride) + (uint8_t)(x - pass->area.left);
}

GLCD_INLINE void glcd_paint_byte(const glcd_pass *pass, uint8_t *pixels, uint8_t ink)
{
    *pixels = (uint8_t)((*pixels | (ink & pass->set)) ^ (ink & pass->flip));
}

/* Whether the painter must call glcd_touch for what it paints. */
GLCD_INLINE bool glcd_must_track(const glcd_pass *pass)
{
    return (pass->mode & GLCD_SPARSE) != 0;
}

#endif
