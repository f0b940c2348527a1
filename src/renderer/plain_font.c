/* Finding the glyphs of plain fonts. */
#include "plain_font.h"

#include "cell_font.h"
#include "ranges.h"

uint16_t glcd_search_plain_ranges(glcd_asset ranges, uint32_t code)
{
    uint16_t count = glcd_read_u16(ranges - GLCD_PLAIN_RANGES_AT + GLCD_PLAIN_RANGE_COUNT_AT);
    uint16_t stand_in = glcd_read_u16(ranges + (glcd_offset)count * GLCD_RANGE_SIZE + 3);
    if (count == 0) {
        return stand_in;
    }
    ranges = glcd_find_range(ranges, count, code);
    uint32_t place = code - glcd_read_next_u24(&ranges);
    uint16_t first = glcd_read_next_u16(&ranges);
    uint16_t size = (uint16_t)(glcd_read_u16(ranges + 3) - first);
    return place < size ? (uint16_t)(first + place) : stand_in;
}

static GLCD_OUTLINE glcd_asset search_glyph(struct glcd_glyph *glyph, uint32_t code)
{
    struct glcd_plain_tables tables;
    glcd_find_tables(&tables, glyph->font);
    glyph->number = glcd_search_plain_ranges(tables.ranges, code);
    if (tables.offset_size == 2) {
        return glcd_near_glyph(glyph->font, &tables, glyph->number);
    }
    glcd_asset cursor = tables.offsets + (glcd_offset)glyph->number * 3;
    return glyph->font + (glcd_offset)glcd_read_next_u24(&cursor);
}

static void find_plain(struct glcd_glyph *glyph, uint32_t code) GLCD_REENTRANT
{
    struct glcd_plain_tables tables;
    glcd_find_tables(&tables, glyph->font);
    uint8_t number = (uint8_t)(code - tables.first_code);
    glcd_asset cursor;
    if (code <= UINT8_MAX && number < tables.quick_count) {
        glyph->number = number;
        cursor = glcd_near_glyph(glyph->font, &tables, number);
    } else {
        cursor = search_glyph(glyph, code);
    }
    glyph->advance = glcd_read_next(&cursor);
    glyph->width = glcd_read_next(&cursor);
    glyph->height = glcd_read_next(&cursor);
    glyph->left = (int8_t)glcd_read_next(&cursor);
    glyph->top = glcd_read_next(&cursor);
    glyph->bytes = cursor;
}

static const struct glcd_decoder plain_decoder = {
    find_plain, glcd_paint_plain_glyph, GLCD_SHORT_CUT(glcd_hurry_plain, NULL),
    GLCD_SHORT_CUT(glcd_draw_plain_line, glcd_draw_glyphs)};

glcd_status glcd_set_font(glcd_display *display, glcd_asset font)
{
    if (glcd_check_asset(font, GLCD_KIND_CELL_FONT) == GLCD_OK) {
        return glcd_choose_font(display, font, GLCD_KIND_CELL_FONT, NULL, GLCD_DRAW_CELLS);
    }
    return glcd_choose_font(display, font, GLCD_KIND_FONT, &plain_decoder, plain_decoder.draw_line);
}
