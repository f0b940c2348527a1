/* Cell fonts in the least code: this is all the drawing that the smallest programs link. */
#include "cell_font.h"

glcd_asset glcd_find_cell(glcd_asset font, uint16_t code)
{
    font += GLCD_CELL_COLUMNS_AT;
    uint8_t columns = glcd_read_next(&font);
    font += GLCD_CELL_RANGES_AT - GLCD_CELL_ADVANCE_AT;
    for (uint8_t count; (count = glcd_read_next(&font)) != 0; font += (uint16_t)(count * columns)) {
        uint16_t place = (uint16_t)(code - glcd_read_next_u16(&font));
        if (place < count) {
            return font + (uint16_t)((uint8_t)place * columns);
        }
    }
    return font;
}

glcd_asset glcd_next_cell(glcd_asset font, struct glcd_string *string)
{
    uint16_t code = glcd_next_low_code(string);
    if (string->plane) {
        code = GLCD_MALFORMED;
    }
    return code ? glcd_find_cell(font, code) : GLCD_NO_ASSET;
}

/* A stencil for every 8 columns of the screen. */
GLCD_INLINE void draw_page(glcd_display *display, const struct glcd_line *line,
                           struct glcd_stencil *stencil, uint8_t factor)
{
    uint8_t bytes[8];
    struct glcd_string string;
    GLCD_IN_BASE_REGISTER(line);
    string.next = line->string.next;
    string.in_flash = line->string.in_flash;
    glcd_asset font = line->style->font;
    glcd_asset source = font;
    uint8_t column = UINT8_MAX; /* of the present cell */
    uint8_t count = 0;
    for (int16_t x = line->x;; x++, column++) {
        if (column >= glcd_read_u8(font + GLCD_CELL_ADVANCE_AT)) {
            source = glcd_next_cell(font, &string);
            column = 0;
        }
        if (x >= display->clip.right) {
            source = GLCD_NO_ASSET;
        }
        if (count && (!source || (uint8_t)x % sizeof bytes == 0)) {
            stencil->ink.bytes = bytes;
            stencil->ink.x = (uint8_t)(x - count);
            stencil->ink.count = count;
            display->apply(display, stencil);
            count = 0;
        }
        if (!source) {
            return;
        }
        if (x >= display->clip.left) {
            uint8_t ink = 0;
            if (column < glcd_read_u8(font + GLCD_CELL_COLUMNS_AT)) {
                ink = glcd_read_u8(source + column);
            }
            bytes[count++] = glcd_rotated(ink, factor) & stencil->rows;
        }
    }
}

void glcd_draw_cells_compactly(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT
{
    struct glcd_stencil stencil;
    struct glcd_cell_rows rows;
    GLCD_IN_BASE_REGISTER(line);
    stencil.mode = line->mode;
    glcd_start_cell_rows(&rows, line);
    uint8_t factor = rows.bit;
    while (rows.left) {
        glcd_next_cell_rows(&rows, display, &stencil);
        if (stencil.rows) {
            draw_page(display, line, &stencil, factor);
        }
    }
}

glcd_status glcd_set_cell_font(glcd_display *display, glcd_asset font)
{
    return glcd_choose_font(display, font, GLCD_KIND_CELL_FONT, NULL, glcd_draw_cells_compactly);
}
