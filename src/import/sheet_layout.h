/* Where things are on a PNG glyph sheet, for its writer and its reader.
 *
 * Paint programs drop metadata, so all that a font needs is drawn, in dark pixels: a title with the
 * geometry, and then a grid of cells, each with a code above the glyph and a bar as long as its
 * advance below. Light pixels are only guides. */
#ifndef IMPORT_SHEET_LAYOUT_H
#define IMPORT_SHEET_LAYOUT_H

#include "image/bitmap.h"

/* Then the cell's width, the line's height, the baseline and the pen's column: " C18 H8 B7 L1". */
#define SHEET_SIGNATURE "GLCD1"

enum {
    SHEET_MARGIN = 2, /* around the sheet, and between cells */
    SHEET_LETTER_WIDTH = 3,
    SHEET_LETTER_HEIGHT = 5,
    SHEET_LETTER_PITCH = 4,
    SHEET_LONGEST_CODE = 6,
    SHEET_LONGEST_TITLE = 31,
    SHEET_LARGEST_CELL = 4096,
    SHEET_PIXEL_LIMIT = 128000000
};

struct sheet_layout {
    int cell_width;
    int height;
    int baseline;
    int pen; /* a column of the cell */
    int columns;
};

/* A cell's parts. All span its width. */
struct sheet_cell {
    struct rect whole; /* with the margin on its right and below */
    struct rect code;
    struct rect glyph;
    struct rect bar;
};

struct sheet_cell sheet_cell_at(const struct sheet_layout *layout, int index);

/* A letter's pixels, row by row from bit 14; 0 for a space. Only the title's letters exist. */
unsigned sheet_letter_pixels(char letter);

/* The letter that has exactly these pixels, or '?'. */
char sheet_letter_of(unsigned pixels);

#endif
