/* Plain images. */
#include <glcd/image.h>

#include "overlay.h"
#include "paint.h"

GLCD_INLINE void blend_rows(const glcd_pass *pass, uint8_t *pixels, glcd_asset source,
                            uint8_t count, uint8_t factor, uint8_t rows)
{
    glcd_blend(pixels, source, count, factor, rows & pass->set, rows & pass->flip);
}

void glcd_paint_picture(glcd_pass *pass, const struct glcd_picture *picture)
{
    const struct glcd_box *area = &pass->area;
    uint8_t top = glcd_clamp(picture->y, area->top, area->bottom);
    uint8_t bottom = glcd_clamp(glcd_end(picture->y, picture->height), area->top, area->bottom);
    uint8_t left = glcd_clamp(picture->x, area->left, area->right);
    uint8_t right = glcd_clamp(glcd_end(picture->x, picture->width), area->left, area->right);
    if (top >= bottom || left >= right) {
        return;
    }
    uint8_t count = (uint8_t)(right - left);
    uint8_t factor = glcd_row_bit((uint8_t)picture->y);
    uint8_t *pixels = glcd_pixel_byte(pass, left, top);

    /* Each page gets the source page that starts in it, and the spill of the one before. */
    uint16_t source_row = (uint16_t)((uint16_t)(top & 0xF8) - ((uint16_t)picture->y & 0xFFF8));
    uint16_t width = (uint16_t)picture->width;
    glcd_asset source =
        picture->bytes + (uint16_t)(left - picture->x) + (glcd_offset)(source_row / 8) * width;
    for (uint8_t page = top / 8;; page++) {
        uint8_t rows = glcd_area_rows(pass, page);
        if (source_row && factor > 1) {
            blend_rows(pass, pixels, source - width, count, factor, rows & (uint8_t)(factor - 1));
        }
        if (source_row < (uint16_t)picture->height) {
            blend_rows(pass, pixels, source, count, factor, rows & (uint8_t)-factor);
        }
        if (page == (uint8_t)(bottom - 1) / 8) {
            return;
        }
        pixels += pass->stride;
        source += width;
        source_row = (uint16_t)(source_row + 8);
    }
}

GLCD_OUTLINE void glcd_draw_image_part(glcd_display *display, int16_t x, int16_t y, int16_t width,
                                       int16_t height, glcd_asset image, int16_t image_width,
                                       int16_t part_x, int16_t part_y, glcd_mode mode)
{
    glcd_pass pass;
    if (part_x < 0 || part_y < 0 || (int32_t)part_x + width > image_width ||
        (int32_t)part_y + height > INT16_MAX ||
        !glcd_begin(&pass, display, x, y, glcd_end(x, width), glcd_end(y, height), mode)) {
        return;
    }
    /* The whole image, as far down as the part, shows only through the pass's box. */
    struct glcd_picture picture;
    picture.bytes = image;
    picture.x = (int16_t)(x - part_x);
    picture.y = (int16_t)(y - part_y);
    picture.width = image_width;
    picture.height = (int16_t)(part_y + height);
    do {
        glcd_paint_picture(&pass, &picture);
    } while (glcd_next_piece(&pass));
}

#ifndef GLCD_SMALL
static void overlay_image(const glcd_display *display, int16_t x, int16_t y, glcd_asset image,
                          uint8_t width, uint8_t height)
{
    struct glcd_overlay overlay;
    glcd_open_overlay(&overlay, display);
    glcd_overlay_image(&overlay, glcd_wrapped_difference(x, display->clip.left),
                       (uint8_t)(glcd_page_of(y) - display->clip.top / 8), (uint8_t)y & 7, image,
                       width, height);
}
#endif

void glcd_draw_image(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                     glcd_asset image, glcd_mode mode)
{
#ifndef GLCD_SMALL
    const struct glcd_box *clip = &display->clip;
    if (y >= clip->bottom || glcd_end(y, height) <= clip->top) {
        return;
    }
    /* An overlay would draw the padding below the last row, so there must be none. */
    if (glcd_can_overlay(display, mode) && height % 8 == 0 && height > 0 &&
        height <= GLCD_TALLEST_OVERLAY && width > 0 && width <= UINT8_MAX) {
        overlay_image(display, x, y, image, (uint8_t)width, (uint8_t)height);
        return;
    }
#endif
    glcd_draw_image_part(display, x, y, width, height, image, width, 0, 0, mode);
}
