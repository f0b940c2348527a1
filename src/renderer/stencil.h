/* A stencil is a shape's ink in a few columns of one page. Whatever cannot be painted straight into
 * a buffer is painted into blank stencils, which the display's `apply` combines with the screen. */
#ifndef GLCD_RENDERER_STENCIL_H
#define GLCD_RENDERER_STENCIL_H

#include "bus.h"

/* A multiple of 16. It is on the stack, of which an 8051 has little. */
#ifdef __SDCC_mcs51
#define GLCD_STENCIL_SIZE 16
#else
#define GLCD_STENCIL_SIZE 32
#endif

/* Joined to a glcd_mode. A shape's cover is the pixels that change whether they have ink or not. */
enum {
    GLCD_MODE_BITS = 0x07,
    GLCD_RESTORE = 0x08, /* with OR: the box is covered, and shows the background */
    GLCD_MASKED = 0x10,  /* with OR: a mask is covered, and blanked */
    GLCD_SPARSE = 0x20   /* most of the box stays untouched, so the painter tells a frame what is */
};

/* In every mode, ink changes a byte to (byte | (ink & sets)) ^ (ink & flips). */
GLCD_INLINE uint8_t glcd_sets(uint8_t mode)
{
    return (mode & GLCD_MODE_BITS) == GLCD_XOR ? 0 : 0xFF;
}

GLCD_INLINE uint8_t glcd_flips(uint8_t mode)
{
    return mode & (GLCD_XOR | GLCD_CLEAR | GLCD_ERASE) ? 0xFF : 0;
}

GLCD_INLINE bool glcd_covers_box(uint8_t mode)
{
    return (mode & (GLCD_COPY | GLCD_RESTORE)) != 0;
}

struct glcd_stencil {
    struct glcd_run ink; /* a mask lies GLCD_STENCIL_SIZE / 2 bytes further on */
    uint8_t rows;        /* of the shape's box */
    uint8_t mode;
};

/* Moves `part` on to the next columns in which the ink is not blank; false if there are none. It
 * starts empty at the ink's x, and may have bytes of its own. */
bool glcd_next_run(const struct glcd_run *ink, struct glcd_run *part);

/* A display's `apply` is one of these, or that of direct.c or frame.c. Each spoils the ink.
 *
 * Counted from the multiple of 8 at or before its x, a stencil is at most GLCD_STENCIL_SIZE columns
 * wide. A shape's stencils meet on multiples of 8, since on a screen that is turned by a quarter,
 * 8 columns share bytes of the glass. */
void glcd_apply_to_buffer(glcd_display *display, struct glcd_stencil *stencil) GLCD_REENTRANT;
void glcd_apply_to_panel(glcd_display *display, struct glcd_stencil *stencil) GLCD_REENTRANT;

/* Applies the stencil to `under`, and leaves in it the pixels that were touched. */
void glcd_combine(const glcd_display *display, struct glcd_stencil *stencil, uint8_t *under);

#endif
