/* From an image file to ink. */
#ifndef IMAGE_CONVERT_H
#define IMAGE_CONVERT_H

#include "image/bitmap.h"
#include "support/diag.h"

/* Reads an image file of any format that glcd-img2c takes, at its default settings; of an
 * animation, the first frame. "-" is standard input. */
bool image_read_bitmap(const char *path, struct bitmap *bitmap, struct diag *diag);

#endif
