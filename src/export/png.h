/* A bitmap as a PNG file. */
#ifndef EXPORT_PNG_H
#define EXPORT_PNG_H

#include "image/bitmap.h"

/* Adds a 1-bit PNG, pixel for pixel, black ink on white. An empty bitmap gives one white pixel. */
void png_add_bitmap(struct buffer *out, const struct bitmap *bitmap);

#endif
