/* A glyph's picture as hex bytes, and back. A byte is 8 rows of a column, with bit 0 on top. */
#ifndef EDITOR_HEX_H
#define EDITOR_HEX_H

#include "image/bitmap.h"
#include "support/diag.h"

/* They differ only for more than 8 rows. */
enum hex_order {
    HEX_BY_PAGE,  /* the top 8 rows of all columns, then the next 8: the renderer's order */
    HEX_BY_COLUMN /* each column from top to bottom: the order of -f table */
};

/* Adds "7C 12 11", with a line for each page when in page order. */
void hex_add(struct buffer *out, const struct bitmap *picture, enum hex_order order);

/* Reads bytes as people type them or copy them from source: 7C, 7C1211, 0x7C, \x7C, $7C, 7Ch or
 * 0b01111100, among commas, braces and C comments. Their number gives the picture's width. */
bool hex_parse(const char *text, int height, enum hex_order order, struct bitmap *picture,
               struct diag *diag);

#endif
