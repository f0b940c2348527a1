/* The ways in which displays and libraries pack pixels into bytes. Padding bits are 0. */
#ifndef IMAGE_LAYOUT_H
#define IMAGE_LAYOUT_H

#include "image/bitmap.h"

enum layout {
    LAYOUT_PAGES,   /* a byte is 8 rows of one column; left to right, then the next 8 rows */
    LAYOUT_COLUMNS, /* the same bytes; top to bottom, then the next column */
    LAYOUT_ROWS     /* a byte is 8 columns of one row; left to right, then the next row */
};

/* Which bit holds a byte's top or leftmost pixel. */
enum bit_order {
    BIT_ORDER_LSB,
    BIT_ORDER_MSB
};

/* A zeroed packing is the renderer's own. */
struct packing {
    enum layout layout;
    enum bit_order bit_order;
};

/* As the command line spells them, in the order of the enums, and NULL-terminated. */
extern const char *const layout_names[];
extern const char *const bit_order_names[];

/* What most drivers expect, and the tools assume: msb for rows, otherwise lsb. */
enum bit_order layout_usual_bit_order(enum layout layout);

/* Bytes in the whole picture, and in one of its pages, columns or rows. */
size_t layout_size(enum layout layout, int width, int height);
size_t layout_line_size(enum layout layout, int width, int height);

void layout_pack(struct buffer *out, const struct bitmap *bitmap, struct packing packing);

/* Reads layout_size bytes. */
struct bitmap layout_unpack(const uint8_t *bytes, int width, int height, struct packing packing);

#endif
