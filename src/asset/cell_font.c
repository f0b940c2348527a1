#include <glcd/format.h>

#include "asset/bytes.h"
#include "asset/font_kinds.h"
#include "asset/ranges.h"
#include "asset/stand_in.h"

static bool fits_cells(const struct stored_font *stored)
{
    const struct font *font = stored->font;
    int advance = font_common_advance(font);
    if (font->height > 8 || advance < 1 || advance > GLCD_CELL_MAX_ADVANCE ||
        stored->overhang > 0 || stored->kerning.size > 0 ||
        font->glyphs[font->glyph_count - 1].code > UINT16_MAX) {
        return false;
    }
    size_t ranges = 0;
    for (size_t i = 0; i < font->glyph_count; i += consecutive_codes(font, i, UINT8_MAX)) {
        ranges++;
    }
    return ranges <= GLCD_CELL_MAX_RANGES;
}

static void add_cell(struct buffer *asset, const struct glyph *glyph, int columns)
{
    struct bitmap cell =
        bitmap_crop(&glyph->ink, (struct rect){-glyph->left, -glyph->top, columns, 8});
    bitmap_add_pages(asset, &cell);
    bitmap_free(&cell);
}

bool cell_font_write(const struct stored_font *stored, struct buffer *asset)
{
    if (!fits_cells(stored)) {
        return false;
    }
    const struct font *font = stored->font;
    int columns = font_ink_reach(font);
    stored_font_add_header(stored, GLCD_KIND_CELL_FONT, asset);
    buffer_add_byte(asset, (unsigned)columns);
    buffer_add_byte(asset, (unsigned)font->glyphs[0].advance);
    for (size_t i = 0; i < font->glyph_count;) {
        size_t count = consecutive_codes(font, i, UINT8_MAX);
        buffer_add_byte(asset, (unsigned)count);
        buffer_add_little_endian(asset, font->glyphs[i].code, 2);
        for (; count > 0; count--) {
            add_cell(asset, &font->glyphs[i++], columns);
        }
    }
    buffer_add_byte(asset, 0);
    add_cell(asset, &stored->stand_in, columns);
    return true;
}

void cell_font_read(const uint8_t *asset, struct font *font)
{
    int columns = asset[GLCD_CELL_COLUMNS_AT];
    for (const uint8_t *at = asset + GLCD_CELL_RANGES_AT; *at > 0;) {
        uint32_t code = asset_number(at + 1, 2);
        uint32_t end = code + *at;
        for (at += GLCD_CELL_RANGE_SIZE; code < end; code++, at += columns) {
            font_add_glyph(font, (struct glyph){
                                     .code = code,
                                     .advance = asset[GLCD_CELL_ADVANCE_AT],
                                     .ink = bitmap_from_pages(at, columns, font->height),
                                 });
        }
    }
}
