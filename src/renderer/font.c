/* Finding and painting the glyphs of fonts that are not compressed. */
#include "line_of_text.h"
#include "paint.h"
#include "ranges.h"

void glcd_paint_plain_glyph(glcd_pass *pass, const struct glcd_glyph *glyph, int16_t x, int16_t y)
    GLCD_REENTRANT
{
    struct glcd_picture picture;
    picture.bytes = glyph->bytes;
    picture.x = x;
    picture.y = y;
    picture.width = glyph->width;
    picture.height = glyph->height;
    glcd_paint_picture(pass, &picture);
}

static void find_cell(struct glcd_glyph *glyph, uint32_t code) GLCD_REENTRANT
{
    glyph->bytes = glcd_find_cell(glyph->font, code);
    glyph->number = 0;
    glyph->advance = glcd_read_u8(glyph->font + GLCD_CELL_ADVANCE_AT);
    glyph->width = glcd_read_u8(glyph->font + GLCD_CELL_COLUMNS_AT);
    glyph->height = glcd_read_u8(glyph->font + GLCD_FONT_HEIGHT_AT);
    glyph->left = 0;
    glyph->top = 0;
}

const struct glcd_decoder glcd_cell_decoder = {find_cell, glcd_paint_plain_glyph};

/* The glyph's number, or the stand-in's. */
static uint16_t search_ranges(glcd_asset ranges, uint16_t count, uint32_t code)
{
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

static void find_plain(struct glcd_glyph *glyph, uint32_t code) GLCD_REENTRANT
{
    glcd_asset cursor = glyph->font + GLCD_FONT_KERNING_COUNT_AT;
    glcd_offset pairs = glcd_read_next_u16(&cursor);
    cursor += pairs * GLCD_KERNING_SIZE;
    uint8_t offset_size = glcd_read_next(&cursor);
    uint16_t ranges = glcd_read_next_u16(&cursor);
    glyph->number = search_ranges(cursor, ranges, code);

    cursor +=
        ((glcd_offset)ranges + 1) * GLCD_RANGE_SIZE + (glcd_offset)glyph->number * offset_size;
    glcd_offset offset =
        (glcd_offset)(offset_size == 2 ? glcd_read_u16(cursor) : glcd_read_next_u24(&cursor));
    cursor = glyph->font + offset;
    glyph->advance = glcd_read_next(&cursor);
    glyph->width = glcd_read_next(&cursor);
    glyph->height = glcd_read_next(&cursor);
    glyph->left = (int8_t)glcd_read_next(&cursor);
    glyph->top = glcd_read_next(&cursor);
    glyph->bytes = cursor;
}

static const struct glcd_decoder plain_decoder = {find_plain, glcd_paint_plain_glyph};

glcd_status glcd_use_font(glcd_display *display, glcd_asset font, uint8_t kind,
                          const struct glcd_decoder *decoder)
{
    glcd_status status = glcd_check_asset(font, kind);
    display->text.font = status == GLCD_OK ? font : GLCD_NO_ASSET;
    display->text.decoder = decoder;
    if (display->text.scale == 1) {
        display->text.draw_line = glcd_draw_glyphs;
    }
    return status;
}

glcd_status glcd_set_font(glcd_display *display, glcd_asset font)
{
    if (glcd_check_asset(font, GLCD_KIND_CELL_FONT) == GLCD_OK) {
        return glcd_set_cell_font(display, font);
    }
    return glcd_use_font(display, font, GLCD_KIND_FONT, &plain_decoder);
}
