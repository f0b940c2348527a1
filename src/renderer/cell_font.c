/* Cell fonts. Their glyphs are single pages of one width, so a line is painted a page at a time,
 * with nothing to work out for each glyph but its address. */
#include "line_of_text.h"

glcd_asset glcd_find_cell(glcd_asset font, uint32_t code)
{
    uint8_t columns = glcd_read_u8(font + GLCD_CELL_COLUMNS_AT);
    font += GLCD_CELL_RANGES_AT;
    for (uint8_t count; (count = glcd_read_next(&font)) != 0; font += (uint16_t)(count * columns)) {
        uint32_t place = code - glcd_read_next_u16(&font);
        if (place < count) {
            return font + (uint16_t)((uint8_t)place * columns);
        }
    }
    return font;
}

static int16_t measure(const struct glcd_line *line, uint8_t advance)
{
    struct glcd_string string;
    string = line->string;
    int16_t width = 0;
    while (string.next != line->end && width <= GLCD_WIDEST_LINE - advance &&
           glcd_next_code(&string)) {
        width = (int16_t)(width + advance);
    }
    return width;
}

void glcd_draw_cells(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT
{
    glcd_asset font = display->text.font;
    uint8_t columns = glcd_read_u8(font + GLCD_CELL_COLUMNS_AT);
    uint8_t advance = glcd_read_u8(font + GLCD_CELL_ADVANCE_AT);
    int16_t width = measure(line, advance);
    int16_t x = glcd_line_start(display->text.anchor, line->x, width);
    glcd_pass pass;
    if (!glcd_begin(&pass, display, x, line->y, glcd_end(x, width),
                    glcd_end(line->y, glcd_read_u8(font + GLCD_FONT_HEIGHT_AT)), line->mode)) {
        return;
    }
    uint8_t factor = glcd_row_bit((uint8_t)line->y);
    do {
        uint8_t *row = pass.pixels;
        for (uint8_t page = pass.area.top / 8; page <= (pass.area.bottom - 1) / 8; page++) {
            uint8_t rows = glcd_area_rows(&pass, page);
            bool spill = page * 8 > line->y;
            struct glcd_string string;
            string = line->string;
            uint16_t skip = (uint16_t)(pass.area.left - x);
            for (; skip >= advance; skip = (uint16_t)(skip - advance)) {
                glcd_next_code(&string);
            }
            uint8_t *pixels = row;
            uint8_t room = (uint8_t)(pass.area.right - pass.area.left);
            for (;;) {
                glcd_asset source = glcd_find_cell(font, glcd_next_code(&string));
                if (skip < columns) {
                    glcd_blend(pixels, source + skip, glcd_min((uint8_t)(columns - skip), room),
                               factor, spill, rows & pass.set, rows & pass.flip);
                }
                uint8_t step = (uint8_t)(advance - skip);
                if (step >= room) {
                    break;
                }
                pixels += step;
                room = (uint8_t)(room - step);
                skip = 0;
            }
            if (page < (pass.area.bottom - 1) / 8) {
                row += pass.stride;
            }
        }
    } while (glcd_next_piece(&pass));
}

glcd_status glcd_set_cell_font(glcd_display *display, glcd_asset font)
{
    glcd_status status = glcd_check_asset(font, GLCD_KIND_CELL_FONT);
    display->text.font = status == GLCD_OK ? font : GLCD_NO_ASSET;
    display->text.decoder = NULL;
    if (display->text.scale == 1) {
        display->text.draw_line = glcd_draw_cells;
    }
    return status;
}
