#include <glcd/format.h>

#include <stdlib.h>

#include "asset/bytes.h"
#include "asset/font_kinds.h"
#include "asset/pool.h"
#include "support/memory.h"

static struct buffer list_ranges(const struct stored_font *stored)
{
    struct buffer ranges = {0};
    size_t count = stored->font->glyph_count;
    for (size_t i = 0; i < count; i += stored_range_length(stored, i, SIZE_MAX)) {
        buffer_add_little_endian(&ranges, stored_glyph(stored, i)->code, 3);
        buffer_add_little_endian(&ranges, (uint32_t)i, 2);
    }
    buffer_add_little_endian(&ranges, GLCD_RANGE_END_CODE, 3);
    buffer_add_little_endian(&ranges, (uint32_t)count, 2);
    return ranges;
}

static size_t pool_glyph(struct pool *pool, const struct glyph *glyph)
{
    const uint8_t header[GLCD_GLYPH_HEADER_SIZE] = {
        (uint8_t)glyph->advance, (uint8_t)glyph->ink.width, (uint8_t)glyph->ink.height,
        (uint8_t)glyph->left,    (uint8_t)glyph->top,
    };
    size_t start = pool->data.size;
    buffer_add(&pool->data, header, sizeof header);
    bitmap_add_pages(&pool->data, &glyph->ink);
    return pool_share(pool, start);
}

bool plain_font_write(const struct stored_font *stored, struct buffer *asset)
{
    size_t count = stored->font->glyph_count + 1;
    struct pool pool = pool_new(count);
    size_t *starts = allocate(count, sizeof *starts);
    for (size_t i = 0; i < count; i++) {
        starts[i] = pool_glyph(&pool, stored_glyph(stored, i));
    }

    struct buffer ranges = list_ranges(stored);
    stored_font_add_header(stored, GLCD_KIND_FONT, asset);
    size_t offsets_at = asset->size + GLCD_PLAIN_RANGES_AT + ranges.size;
    size_t offset_size = offsets_at + 2 * count + pool.data.size <= UINT16_MAX ? 2 : 3;
    buffer_add_byte(asset, (unsigned)offset_size);
    buffer_add_little_endian(asset, (uint32_t)(ranges.size / GLCD_RANGE_SIZE - 1), 2);
    buffer_add(asset, ranges.bytes, ranges.size);
    for (size_t i = 0; i < count; i++) {
        size_t offset = offsets_at + offset_size * count + starts[i];
        buffer_add_little_endian(asset, (uint32_t)offset, (int)offset_size);
    }
    buffer_add(asset, pool.data.bytes, pool.data.size);

    buffer_free(&ranges);
    free(starts);
    pool_free(&pool);
    return asset->size <= GLCD_FONT_MAX_SIZE;
}

bool plain_font_read(const uint8_t *asset, struct font *font, struct diag *diag)
{
    size_t pairs = asset_number(asset + GLCD_FONT_KERNING_COUNT_AT, 2);
    const uint8_t *body = asset + GLCD_FONT_HEADER_SIZE + pairs * GLCD_KERNING_SIZE;
    size_t offset_size = body[GLCD_PLAIN_OFFSET_SIZE_AT];
    size_t range_count = asset_number(body + GLCD_PLAIN_RANGE_COUNT_AT, 2);
    const uint8_t *range = body + GLCD_PLAIN_RANGES_AT;
    const uint8_t *offsets = range + (range_count + 1) * GLCD_RANGE_SIZE;
    uint64_t pixels = 0;
    for (; range_count > 0; range_count--, range += GLCD_RANGE_SIZE) {
        uint32_t code = asset_number(range, 3);
        size_t end = asset_number(range + GLCD_RANGE_SIZE + 3, 2);
        for (size_t number = asset_number(range + 3, 2); number < end; number++) {
            const uint8_t *at = asset + asset_number(offsets + number * offset_size, offset_size);
            if (!asset_count_pixels(&pixels, (uint64_t)at[1] * at[2], diag)) {
                return false;
            }
            font_add_glyph(font,
                           (struct glyph){
                               .code = code++,
                               .advance = at[0],
                               .left = asset_signed_byte(at[3]),
                               .top = at[4],
                               .ink = bitmap_from_pages(at + GLCD_GLYPH_HEADER_SIZE, at[1], at[2]),
                           });
        }
    }
    return true;
}
