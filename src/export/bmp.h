/* A frame as a BMP file. */
#ifndef EXPORT_BMP_H
#define EXPORT_BMP_H

#include "image/sprite.h"

/* Black ink on white: 1 bit a pixel, or 32 with alpha if it has a mask. */
void bmp_add_frame(struct buffer *out, const struct frame *frame);

#endif
