/* Cell fonts. Their glyphs are single pages of one width, so a line is a stream of columns, and is
 * painted a page at a time with no pass and no measuring. */
#ifndef GLCD_RENDERER_CELL_FONT_H
#define GLCD_RENDERER_CELL_FONT_H

#include "line_of_text.h"

/* A style's draw_line: in the least code (cell_font.c), or in the least time (cell_line.c). */
void glcd_draw_cells_compactly(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT;
void glcd_draw_cells_quickly(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT;

#define GLCD_DRAW_CELLS GLCD_SHORT_CUT(glcd_draw_cells_quickly, glcd_draw_cells_compactly)

/* The bytes of a glyph. */
glcd_asset glcd_find_cell(glcd_asset font, uint16_t code);

/* The bytes of a string's next glyph; GLCD_NO_ASSET at its end. */
glcd_asset glcd_next_cell(glcd_asset font, struct glcd_string *string);

/* A line's rows, which lie in one page or two. */
struct glcd_cell_rows {
    uint8_t next; /* modulo 256 */
    uint8_t left;
    uint8_t bit;
};

GLCD_INLINE void glcd_start_cell_rows(struct glcd_cell_rows *walk, const struct glcd_line *line)
{
    walk->next = (uint8_t)line->y;
    walk->left = glcd_read_u8(line->style->font + GLCD_FONT_HEIGHT_AT);
    walk->bit = glcd_row_bit(walk->next);
}

/* While rows are left: gives a stencil the next page, and those of its rows that show, if any. */
GLCD_INLINE void glcd_next_cell_rows(struct glcd_cell_rows *walk, const glcd_display *display,
                                     struct glcd_stencil *stencil)
{
    GLCD_IN_BASE_REGISTER(display);
    stencil->ink.page = walk->next / 8;
    stencil->rows = 0;
    do {
        if (walk->next >= display->clip.top && walk->next < display->clip.bottom) {
            stencil->rows |= walk->bit;
        }
        walk->next++;
        walk->bit = (uint8_t)(walk->bit << 1);
    } while (--walk->left && walk->bit);
    walk->bit = 1;
}

#endif
