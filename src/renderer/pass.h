/* A pass is one shape on its way to a surface. Every shape is drawn like this:
 *
 *     if (glcd_begin(&pass, display, left, top, right, bottom, mode)) {
 *         do {
 *             paint whatever of the shape lies in pass.area
 *         } while (glcd_next_piece(&pass));
 *     }
 *
 * A buffer is painted in place, as one piece. The direct surface has no buffer, so each piece is a
 * few columns of one page, painted into a blank stencil that is then combined with what lies under
 * it and sent. A shape cannot tell the two apart. */
#ifndef GLCD_RENDERER_PASS_H
#define GLCD_RENDERER_PASS_H

#include <glcd/display.h>

#include "bits.h"

/* A multiple of 16. It is on the stack, of which an 8051 has little. */
#ifdef __SDCC_mcs51
#define GLCD_STENCIL_SIZE 16
#else
#define GLCD_STENCIL_SIZE 32
#endif

/* Joined to a glcd_mode. */
enum {
    GLCD_MODE_BITS = 0x07,
    GLCD_RESTORE = 0x08, /* the cover goes back to the background before the ink is applied */
    GLCD_SPARSE = 0x10,  /* most of the box stays untouched, so the painter tells a frame what is */
    GLCD_MASKED = 0x20   /* the cover is what is painted after glcd_paint_mask */
};

typedef struct glcd_pass {
    /* For painters. Ink changes a byte to (byte | (ink & set)) ^ (ink & flip). */
    struct glcd_box area;
    uint8_t *pixels; /* the byte that holds the area's top left corner */
    uint8_t stride;  /* from one page to the next */
    uint8_t set;
    uint8_t flip;

    /* For surfaces. */
    uint8_t mode;
    glcd_display *display;
    void (*finish_piece)(struct glcd_pass *pass) GLCD_REENTRANT; /* NULL when painting in place */
    struct glcd_box box;                                         /* the shape's, clipped */
    uint8_t cover_left; /* the columns of the box that GLCD_COPY blanks */
    uint8_t cover_right;
    uint8_t stencil[GLCD_STENCIL_SIZE];
} glcd_pass;

/* The first half of glcd_begin: false if nothing of the box shows. Right and bottom are just
 * outside it. */
bool glcd_clip_pass(glcd_pass *pass, int16_t left, int16_t top, int16_t right, int16_t bottom);

GLCD_INLINE bool glcd_begin(glcd_pass *pass, glcd_display *display, int16_t left, int16_t top,
                            int16_t right, int16_t bottom, uint8_t mode)
{
    pass->display = display;
    pass->mode = mode;
    if (!glcd_clip_pass(pass, left, top, right, bottom)) {
        return false;
    }
    display->first_piece(pass);
    return true;
}

bool glcd_next_stencil(glcd_pass *pass);

GLCD_INLINE bool glcd_next_piece(glcd_pass *pass)
{
    return pass->finish_piece && glcd_next_stencil(pass);
}

/* The ways to start a pass. A display's first_piece is the least of these that it needs. */
void glcd_first_in_buffer(glcd_pass *pass) GLCD_REENTRANT;
void glcd_first_stencil(glcd_pass *pass); /* finish_piece must be set */
void glcd_first_anywhere(glcd_pass *pass) GLCD_REENTRANT;

/* Through the stencil, on any surface: for a shape that may paint a pixel twice, has a mask, or has
 * a cover smaller than its box. */
void glcd_first_composed(glcd_pass *pass);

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

/* Whether the painter must call glcd_touch for what it paints. */
GLCD_INLINE bool glcd_must_track(const glcd_pass *pass)
{
    return (pass->mode & GLCD_SPARSE) != 0;
}

#endif
