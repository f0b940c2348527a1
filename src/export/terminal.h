/* A bitmap as text for a UTF-8 terminal. */
#ifndef EXPORT_TERMINAL_H
#define EXPORT_TERMINAL_H

#include "image/bitmap.h"

/* Adds a line of half blocks for every two rows, in a frame that shows where the bitmap ends. Ink
 * has the colour of text. There are no escape sequences. */
void terminal_add_bitmap(struct buffer *out, const struct bitmap *bitmap);

#endif
