/* Fonts that are neither cell fonts nor compressed. */
#ifndef GLCD_RENDERER_PLAIN_FONT_H
#define GLCD_RENDERER_PLAIN_FONT_H

#include "line_of_text.h"

/* Where a plain font's tables are. Most text is all in the first range, which needs no search. */
struct glcd_plain_tables {
    glcd_asset ranges;
    glcd_asset offsets;
    uint8_t offset_size;
    uint8_t first_code;
    uint8_t quick_count; /* the ASCII codes from first_code on that are glyphs 0, 1, 2... */
};

GLCD_INLINE void glcd_find_tables(struct glcd_plain_tables *tables, glcd_asset font)
{
    glcd_asset cursor = font + GLCD_FONT_KERNING_COUNT_AT;
    glcd_offset pairs = glcd_read_next_u16(&cursor);
    if (pairs) {
        cursor += pairs * GLCD_KERNING_SIZE;
    }
    tables->offset_size = glcd_read_next(&cursor);
    glcd_offset ranges = glcd_read_next_u16(&cursor);
    tables->ranges = cursor;
    tables->offsets = cursor + (ranges + 1) * GLCD_RANGE_SIZE;
    uint8_t first = tables->first_code = glcd_read_next(&cursor);
    tables->quick_count = 0;
    if (glcd_read_next_u16(&cursor) == 0 && (int8_t)first > 0 && tables->offset_size == 2) {
        cursor += GLCD_RANGE_SIZE;
        tables->quick_count = glcd_at_most(glcd_read_u16(cursor), (uint8_t)(0x80 - first));
    }
}

/* In a font whose offsets are 2 bytes. */
GLCD_INLINE glcd_asset glcd_near_glyph(glcd_asset font, const struct glcd_plain_tables *tables,
                                       uint16_t number)
{
    return font + glcd_read_u16(tables->offsets + (glcd_offset)number * 2);
}

/* The glyph's number, or the stand-in's. */
uint16_t glcd_search_plain_ranges(glcd_asset ranges, uint32_t code);

/* The decoder's short cuts. */
void glcd_hurry_plain(struct glcd_pen *pen) GLCD_REENTRANT;
void glcd_draw_plain_line(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT;

#endif
