/* Images, as glcd-img2c writes them. x, y is the top left corner. */
#ifndef GLCD_IMAGE_H
#define GLCD_IMAGE_H

#include <glcd/display.h>

GLCD_BEGIN_C

/* A plain image is bare page-ordered bytes, and its header has macros for its size. */
void glcd_draw_image(glcd_display *display, int16_t x, int16_t y, int16_t width, int16_t height,
                     glcd_asset image, glcd_mode mode);

/* Draws at x, y the rectangle of a plain image that starts at part_x, part_y. The rectangle must
 * lie inside the image. Past the top or a side, nothing is drawn; the bottom is unchecked. */
void glcd_draw_image_part(glcd_display *display, int16_t x, int16_t y, int16_t width,
                          int16_t height, glcd_asset image, int16_t image_width, int16_t part_x,
                          int16_t part_y, glcd_mode mode);

/* A sprite is an image with a mask, frames or compression, and knows its own size. Frames count
 * from 0. With a mask, GLCD_COPY blanks only what the mask covers. For a part, set a clip
 * rectangle. Draws nothing, and leaves GLCD_ERROR_VERSION or GLCD_ERROR_ASSET for the next report,
 * if the sprite is of an unknown version, is compressed, or has no such frame. */
void glcd_draw_sprite(glcd_display *display, int16_t x, int16_t y, glcd_asset sprite,
                      uint16_t frame, glcd_mode mode);

/* The same for any sprite, compressed or not. Only this call links the decoder. */
void glcd_draw_compressed_sprite(glcd_display *display, int16_t x, int16_t y, glcd_asset sprite,
                                 uint16_t frame, glcd_mode mode);

/* Each is 0 for what is no sprite of a known version. */
int16_t glcd_sprite_width(glcd_asset sprite);
int16_t glcd_sprite_height(glcd_asset sprite);
uint16_t glcd_sprite_frames(glcd_asset sprite);

/* How long a frame shows, in milliseconds; 0 if the sprite does not say. */
uint16_t glcd_sprite_delay(glcd_asset sprite, uint16_t frame);

GLCD_END_C

#endif
