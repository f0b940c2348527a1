/* Finding and painting the glyphs of compressed fonts. */
#include <glcd/text.h>

#include "glyph.h"
#include "ranges.h"
#include "unpack.h"

GLCD_INLINE glcd_asset font_body(glcd_asset font)
{
    glcd_asset cursor = font + GLCD_FONT_KERNING_COUNT_AT;
    glcd_offset pairs = glcd_read_next_u16(&cursor);
    return cursor + pairs * GLCD_KERNING_SIZE;
}

/* The glyph from `first` up to `end` that has this place in its range, or `end`. */
static GLCD_OUTLINE uint16_t search_places(glcd_asset places, uint16_t first, uint16_t end,
                                           uint8_t place)
{
    uint16_t high = end;
    while (first < high) {
        uint16_t middle = (uint16_t)(first + (uint16_t)(high - first) / 2);
        uint8_t found = glcd_read_u8(places + middle);
        if (found == place) {
            return middle;
        }
        if (found < place) {
            first = (uint16_t)(middle + 1);
        } else {
            high = middle;
        }
    }
    return end;
}

/* Sets the glyph's number, and returns the index. */
GLCD_INLINE glcd_asset find_number(struct glcd_glyph *glyph, glcd_asset body, uint32_t code)
{
    glcd_asset cursor = body + GLCD_PACKED_SPARSE_AT;
    uint8_t sparse = glcd_read_next(&cursor);
    uint16_t count = glcd_read_next_u16(&cursor);
    glcd_asset ranges = body + glcd_read_next_u16(&cursor);
    glcd_asset places = ranges + ((glcd_offset)count + 1) * GLCD_RANGE_SIZE;
    uint16_t stand_in = glcd_read_u16(places - 2);
    glyph->number = stand_in;
    if (count) {
        cursor = glcd_find_range(ranges, count, code);
        uint32_t place = code - glcd_read_next_u24(&cursor);
        uint16_t first = glcd_read_next_u16(&cursor);
        uint16_t end = glcd_read_u16(cursor + 3);
        uint16_t number = end;
        if (!sparse && place < (uint16_t)(end - first)) {
            number = (uint16_t)(first + place);
        } else if (sparse && place <= UINT8_MAX) {
            number = search_places(places, first, end, (uint8_t)place);
        }
        glyph->number = number == end ? stand_in : number;
    }
    return sparse ? places + stand_in : places;
}

GLCD_INLINE void find_bits(struct glcd_bits *bits, const struct glcd_glyph *glyph, glcd_asset index,
                           uint8_t unit)
{
    index += (glcd_offset)(glyph->number / GLCD_BLOCK_GLYPHS) * GLCD_BLOCK_SIZE;
    bits->next = glyph->font + (glcd_offset)glcd_read_next_u24(&index);
    uint16_t units = 0;
    for (uint8_t before = glyph->number % GLCD_BLOCK_GLYPHS; before; before--) {
        units = (uint16_t)(units + glcd_read_next(&index));
    }
    /* Eight units are whole bytes, which keeps the products within an address's width. */
    uint16_t rest = (uint16_t)((uint8_t)(units % 8) * unit);
    bits->next += (glcd_offset)(units / 8) * unit + rest / 8;
    bits->held = GLCD_NO_BITS;
    if (rest % 8) {
        uint8_t marked = (uint8_t)(glcd_read_next(&bits->next) * 2 + 1);
        bits->held = (uint8_t)(marked * glcd_row_bit((uint8_t)(rest - 1)));
    }
}

static void find_compressed(struct glcd_glyph *glyph, uint32_t code) GLCD_REENTRANT
{
    glcd_asset body = font_body(glyph->font);
    glcd_asset index = find_number(glyph, body, code);
    struct glcd_bits bits;
    find_bits(&bits, glyph, index, glcd_read_u8(body + GLCD_PACKED_UNIT_AT));

    uint8_t metrics[GLCD_METRIC_COUNT];
    glcd_asset table = body + glcd_read_u16(body + GLCD_PACKED_METRICS_AT);
    for (uint8_t i = 0; i < GLCD_METRIC_COUNT; i++) {
        uint8_t size = glcd_read_next(&table);
        metrics[i] = glcd_read_symbol(&bits, table);
        table += size;
    }
    glyph->advance = metrics[GLCD_METRIC_ADVANCE];
    glyph->left = (int8_t)metrics[GLCD_METRIC_LEFT];
    glyph->width = glcd_packed_width(metrics);
    glyph->top = metrics[GLCD_METRIC_TOP];
    glyph->height = (uint8_t)(metrics[GLCD_METRIC_BOTTOM] - metrics[GLCD_METRIC_TOP]);
    glyph->bytes = bits.next;
    glyph->bit = bits.held;
}

static void paint_compressed(glcd_pass *pass, const struct glcd_glyph *glyph, int16_t x, int16_t y)
    GLCD_REENTRANT
{
    struct glcd_bands bands;
    bands.book = font_body(glyph->font) + GLCD_PACKED_BOOK_AT;
    bands.bits.next = glyph->bytes;
    bands.bits.held = glyph->bit;
    bands.width = glyph->width;
    bands.height = glyph->height;
    glcd_paint_bands(pass, &bands, x, y);
}

static const struct glcd_decoder compressed_decoder = {find_compressed, paint_compressed};

glcd_status glcd_set_compressed_font(glcd_display *display, glcd_asset font)
{
    if (glcd_check_asset(font, GLCD_KIND_COMPRESSED_FONT) != GLCD_OK) {
        return glcd_set_font(display, font);
    }
    return glcd_use_font(display, font, GLCD_KIND_COMPRESSED_FONT, &compressed_decoder);
}
