#include "asset/ranges.h"

#include <glcd/format.h>

#include "asset/bytes.h"

size_t consecutive_codes(const struct font *font, size_t first, size_t most)
{
    size_t length = 1;
    while (length < most && first + length < font->glyph_count &&
           font->glyphs[first + length].code == font->glyphs[first].code + length) {
        length++;
    }
    return length;
}

/* Adds the places of the glyphs of one sparse range, and returns how many they are. */
static size_t add_places(const struct font *font, size_t first, struct buffer *places)
{
    size_t i = first;
    for (; i < font->glyph_count && font->glyphs[i].code - font->glyphs[first].code <= UINT8_MAX;
         i++) {
        buffer_add_byte(places, font->glyphs[i].code - font->glyphs[first].code);
    }
    return i - first;
}

struct ranges ranges_list(const struct font *font, bool sparse)
{
    struct ranges ranges = {0};
    struct buffer places = {0};
    for (size_t i = 0; i < font->glyph_count; ranges.count++) {
        buffer_add_little_endian(&ranges.bytes, font->glyphs[i].code, 3);
        buffer_add_little_endian(&ranges.bytes, (uint32_t)i, 2);
        i += sparse ? add_places(font, i, &places) : consecutive_codes(font, i, SIZE_MAX);
    }
    buffer_add_little_endian(&ranges.bytes, GLCD_RANGE_END_CODE, 3);
    buffer_add_little_endian(&ranges.bytes, (uint32_t)font->glyph_count, 2);
    buffer_add(&ranges.bytes, places.bytes, places.size);
    buffer_free(&places);
    return ranges;
}

const uint8_t *ranges_read(const uint8_t *ranges, size_t count, bool sparse, struct font *font)
{
    const uint8_t *places = ranges + (count + 1) * GLCD_RANGE_SIZE;
    for (; count > 0; count--, ranges += GLCD_RANGE_SIZE) {
        uint32_t size = asset_number(ranges + GLCD_RANGE_SIZE + 3, 2) - asset_number(ranges + 3, 2);
        for (uint32_t i = 0; i < size; i++) {
            uint32_t place = sparse ? *places++ : i;
            font_add_glyph(font, (struct glyph){.code = asset_number(ranges, 3) + place});
        }
    }
    return places;
}
