/* Painters that shapes are built from. Each clips to the pass's area. */
#ifndef GLCD_RENDERER_PAINT_H
#define GLCD_RENDERER_PAINT_H

#include "pass.h"

/* Right and bottom are just outside. */
void glcd_paint_rect(glcd_pass *pass, int16_t left, int16_t top, int16_t right, int16_t bottom);

void glcd_paint_pixel(glcd_pass *pass, int16_t x, int16_t y);

/* A plain image and its place. */
struct glcd_picture {
    glcd_asset bytes;
    int16_t x;
    int16_t y;
    int16_t width;
    int16_t height;
};

void glcd_paint_picture(glcd_pass *pass, const struct glcd_picture *picture);

#endif
