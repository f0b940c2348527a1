#include "asset/font_asset.h"

#include <glcd/format.h>

#include "asset/bytes.h"
#include "asset/font_kinds.h"

static bool add_smallest(const struct stored_font *stored, bool compress, struct buffer *asset,
                         struct diag *diag)
{
    struct buffer plain = {0};
    struct buffer packed = {0};
    bool plain_fits = cell_font_write(stored, &plain) || plain_font_write(stored, &plain);
    bool packed_wins =
        compress && compressed_font_write(stored, &packed) && packed.size < plain.size;
    if (packed_wins) {
        buffer_add(asset, packed.bytes, packed.size);
    } else if (plain_fits) {
        buffer_add(asset, plain.bytes, plain.size);
    } else {
        diag_report_error(diag, "choose fewer characters or a smaller size",
                          "the font takes %zu bytes; a glcd font holds up to %ld", plain.size,
                          GLCD_FONT_MAX_SIZE);
    }
    buffer_free(&plain);
    buffer_free(&packed);
    return packed_wins || plain_fits;
}

bool font_asset_encode(const struct font *font, bool compress, struct buffer *asset,
                       struct diag *diag)
{
    struct stored_font stored;
    bool done =
        stored_font_make(font, &stored, diag) && add_smallest(&stored, compress, asset, diag);
    stored_font_free(&stored);
    return done;
}

bool font_asset_recognise(const uint8_t *bytes, size_t size)
{
    return asset_is_kind(bytes, size, GLCD_KIND_CELL_FONT, GLCD_KIND_COMPRESSED_FONT);
}

static bool read_glyphs_and_kerning(const uint8_t *asset, struct font *font, struct diag *diag)
{
    const uint8_t *pair = asset + GLCD_FONT_HEADER_SIZE;
    const uint8_t *body =
        pair + (size_t)asset_number(asset + GLCD_FONT_KERNING_COUNT_AT, 2) * GLCD_KERNING_SIZE;
    bool done = asset[GLCD_KIND_AT] == GLCD_KIND_FONT ? plain_font_read(asset, body, font, diag)
                                                      : compressed_font_read(body, font, diag);
    for (; done && pair < body; pair += GLCD_KERNING_SIZE) {
        font_add_kerning(font, (struct kerning_pair){
                                   .left = font->glyphs[asset_number(pair + 2, 2)].code,
                                   .right = font->glyphs[asset_number(pair, 2)].code,
                                   .adjustment = asset_signed_byte(pair[4]),
                               });
    }
    return done;
}

bool font_asset_decode(const uint8_t *bytes, size_t size, struct font *font, struct diag *diag)
{
    if (!asset_check(bytes, size, GLCD_KIND_CELL_FONT, GLCD_KIND_COMPRESSED_FONT, "font", diag)) {
        return false;
    }
    font->height = bytes[GLCD_FONT_HEIGHT_AT];
    font->baseline = bytes[GLCD_FONT_BASELINE_AT];
    if (bytes[GLCD_KIND_AT] == GLCD_KIND_CELL_FONT) {
        cell_font_read(bytes, font);
    } else if (!read_glyphs_and_kerning(bytes, font, diag)) {
        font_free(font);
        return false;
    }
    font_finish(font);
    return true;
}
