#include <glcd/format.h>

#include <stdlib.h>

#include "asset/bytes.h"
#include "asset/font_kinds.h"
#include "asset/pool.h"
#include "asset/ranges.h"
#include "support/memory.h"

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

    struct ranges ranges = ranges_list(stored->font, false);
    stored_font_add_header(stored, GLCD_KIND_FONT, asset);
    size_t offsets_at = asset->size + GLCD_PLAIN_RANGES_AT + ranges.bytes.size;
    size_t offset_size = offsets_at + 2 * count + pool.data.size <= UINT16_MAX ? 2 : 3;
    buffer_add_byte(asset, (unsigned)offset_size);
    buffer_add_little_endian(asset, (uint32_t)ranges.count, 2);
    buffer_add(asset, ranges.bytes.bytes, ranges.bytes.size);
    for (size_t i = 0; i < count; i++) {
        size_t offset = offsets_at + offset_size * count + starts[i];
        buffer_add_little_endian(asset, (uint32_t)offset, (int)offset_size);
    }
    buffer_add(asset, pool.data.bytes, pool.data.size);

    buffer_free(&ranges.bytes);
    free(starts);
    pool_free(&pool);
    return asset->size <= GLCD_FONT_MAX_SIZE;
}

bool plain_font_read(const uint8_t *asset, const uint8_t *body, struct font *font,
                     struct diag *diag)
{
    size_t offset_size = body[GLCD_PLAIN_OFFSET_SIZE_AT];
    const uint8_t *offsets =
        ranges_read(body + GLCD_PLAIN_RANGES_AT, asset_number(body + GLCD_PLAIN_RANGE_COUNT_AT, 2),
                    false, font);
    uint64_t pixels = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        const uint8_t *at = asset + asset_number(offsets + i * offset_size, offset_size);
        if (!asset_count_pixels(&pixels, (uint64_t)at[1] * at[2], diag)) {
            return false;
        }
        struct glyph *glyph = &font->glyphs[i];
        glyph->advance = at[0];
        glyph->left = asset_signed_byte(at[3]);
        glyph->top = at[4];
        glyph->ink = bitmap_from_pages(at + GLCD_GLYPH_HEADER_SIZE, at[1], at[2]);
    }
    return true;
}
