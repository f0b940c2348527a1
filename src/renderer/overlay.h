/* The short cut for the commonest drawing: OR, into whole pages of a buffer that will all be sent.
 * It needs no pass and no row masks. */
#ifndef GLCD_RENDERER_OVERLAY_H
#define GLCD_RENDERER_OVERLAY_H

#include "buffer.h"
#include "clip.h"

/* So that a height, once shifted down within a page, still fits a byte. */
#define GLCD_TALLEST_OVERLAY 240

GLCD_INLINE bool glcd_can_overlay(const glcd_display *display, uint8_t mode)
{
    GLCD_IN_BASE_REGISTER(display);
    return mode == GLCD_OR && display->sends_all && glcd_is_whole_pages(&display->clip) &&
           !glcd_is_empty(&display->clip);
}

/* The clip rectangle's part of the buffer. */
struct glcd_overlay {
    uint8_t *pixels;
    uint8_t stride;
    uint8_t pages;
    uint8_t width;
};

GLCD_INLINE void glcd_open_overlay(struct glcd_overlay *overlay, const glcd_display *display)
{
    const struct glcd_box *clip = &display->clip;
    overlay->pixels = glcd_buffer_byte(display, clip->left, clip->top / 8);
    overlay->stride = display->stride;
    overlay->pages = (uint8_t)(clip->bottom - clip->top) / 8;
    overlay->width = (uint8_t)(clip->right - clip->left);
}

/* The page that holds row y, modulo 256, for a y from -256 to 255. */
GLCD_INLINE uint8_t glcd_page_of(int16_t y)
{
    uint8_t page = (uint8_t)((uint8_t)y >> 3);
    return (uint8_t)(y < 0 ? page | 0xE0 : page);
}

/* ORs a plain image whose padding is blank. Its top left corner is `shift` rows down a page, and x
 * and that page count from the overlay's corner. */
GLCD_INLINE void glcd_overlay_image(const struct glcd_overlay *overlay, int16_t x, uint8_t page,
                                    uint8_t shift, glcd_asset source, uint8_t width, uint8_t height)
{
    uint8_t count = width;
    if (x < 0) {
        if (x <= -(int16_t)width) {
            return;
        }
        count = (uint8_t)(count + x);
        source += (uint8_t)-x;
        x = 0;
    }
    if (x >= overlay->width) {
        return;
    }
    count = glcd_min(count, (uint8_t)(overlay->width - (uint8_t)x));
    uint8_t *column = overlay->pixels + (uint8_t)x;
    uint8_t factor = glcd_row_bit(shift);
    for (uint8_t rows = (uint8_t)(height + shift);; source += width) {
        if (page < overlay->pages) {
            glcd_or_upper(column + (uint16_t)(page * overlay->stride), source, count, factor);
        }
        if (rows <= 8) {
            return;
        }
        rows = (uint8_t)(rows - 8);
        if (++page < overlay->pages && shift) {
            glcd_or_lower(column + (uint16_t)(page * overlay->stride), source, count, factor);
        }
        if (rows <= shift) {
            return;
        }
    }
}

#endif
