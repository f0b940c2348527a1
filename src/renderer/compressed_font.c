/* Finding and painting the glyphs of compressed fonts. */
#include <glcd/text.h>

#include "line_of_text.h"
#include "ranges.h"
#include "unpack.h"

GLCD_INLINE glcd_asset font_body(glcd_asset font)
{
    glcd_asset cursor = font + GLCD_FONT_KERNING_COUNT_AT;
    glcd_offset pairs = glcd_read_next_u16(&cursor);
    return cursor + pairs * GLCD_KERNING_SIZE;
}

/* The glyph of a sparse range that has this place, or the range's end. */
static uint16_t search_places(glcd_asset places, uint16_t first, uint16_t end, uint8_t place)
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

/* The glyph's number, or the stand-in's. */
static GLCD_OUTLINE uint16_t search_ranges(glcd_asset body, uint32_t code)
{
    glcd_asset cursor = body + GLCD_PACKED_SPARSE_AT;
    uint8_t sparse = glcd_read_next(&cursor);
    uint16_t count = glcd_read_next_u16(&cursor);
    glcd_asset ranges = body + glcd_read_next_u16(&cursor);
    glcd_asset places = ranges + ((glcd_offset)count + 1) * GLCD_RANGE_SIZE;
    if (count) {
        cursor = glcd_find_range(ranges, count, code);
        uint32_t place = code - glcd_read_next_u24(&cursor);
        uint16_t first = glcd_read_next_u16(&cursor);
        uint16_t end = glcd_read_u16(cursor + 3);
        if (place < (sparse ? 256U : (uint16_t)(end - first))) {
            uint16_t number = sparse ? search_places(places, first, end, (uint8_t)place)
                                     : (uint16_t)(first + place);
            if (number != end) {
                return number;
            }
        }
    }
    return glcd_read_u16(places - 2);
}

GLCD_INLINE uint16_t find_number(glcd_asset body, uint32_t code)
{
    glcd_asset cursor = body + GLCD_PACKED_QUICK_CODE_AT;
    uint8_t place = (uint8_t)(code - glcd_read_next(&cursor));
    if (code <= UINT8_MAX && place < glcd_read_next(&cursor)) {
        return place;
    }
    return search_ranges(body, code);
}

/* `count` is below 128. */
GLCD_INLINE uint16_t sum_distances(glcd_asset distances, uint8_t count)
{
    uint16_t sum = 0;
#ifdef GLCD_AVR_KERNELS
    __asm__("   rjmp 2f                    \n"
            "1: lpm  r0, Z+                \n"
            "   add  %A[sum], r0           \n"
            "   adc  %B[sum], __zero_reg__ \n"
            "2: dec  %[count]              \n"
            "   brpl 1b                    \n"
            : [sum] "+&r"(sum), [count] "+&r"(count), "+&z"(distances));
#else
    for (; count; count--) {
        sum = (uint16_t)(sum + glcd_read_next(&distances));
    }
#endif
    return sum;
}

GLCD_INLINE void find_bits(struct glcd_bits *bits, glcd_asset body, uint16_t number)
{
    glcd_asset cursor = body + GLCD_PACKED_UNIT_AT;
    uint8_t unit = glcd_read_next(&cursor);
    glcd_offset index = (glcd_offset)glcd_read_next_u24(&cursor);
    cursor = body + index + (glcd_offset)(number / GLCD_BLOCK_GLYPHS) * GLCD_BLOCK_SIZE;
    glcd_asset block = body + (glcd_offset)glcd_read_next_u24(&cursor);
    uint16_t units = sum_distances(cursor, number % GLCD_BLOCK_GLYPHS);
    /* Taking up the byte of the bit before the glyph's first spares a special case. */
    uint16_t distance = (uint16_t)(units * unit + 7);
    bits->next = block - 1 + distance / 8;
    uint8_t marked = (uint8_t)(glcd_read_next(&bits->next) * 2 + 1);
    bits->held = (uint8_t)(marked * glcd_row_bit((uint8_t)distance));
}

static void find_compressed(struct glcd_glyph *glyph, uint32_t code) GLCD_REENTRANT
{
    glcd_asset body = font_body(glyph->font);
    uint16_t number = find_number(body, code);
    glyph->number = number;
    struct glcd_bits bits;
    find_bits(&bits, body, number);

    uint8_t metrics[GLCD_METRIC_COUNT];
    glcd_asset table = body + glcd_read_u16(body + GLCD_PACKED_METRICS_AT);
    for (uint8_t i = 0; i < (uint8_t)GLCD_METRIC_COUNT; i++) {
        uint8_t size = glcd_read_next(&table);
        metrics[i] = glcd_read_symbol(&bits, table);
        table += size;
    }
    GLCD_IN_BASE_REGISTER(glyph);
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

static const struct glcd_decoder compressed_decoder = {find_compressed, paint_compressed, NULL,
                                                       glcd_draw_glyphs};

glcd_status glcd_set_compressed_font(glcd_display *display, glcd_asset font)
{
    if (glcd_check_asset(font, GLCD_KIND_COMPRESSED_FONT) != GLCD_OK) {
        return glcd_set_font(display, font);
    }
    return glcd_choose_font(display, font, GLCD_KIND_COMPRESSED_FONT, &compressed_decoder,
                            glcd_draw_glyphs);
}
