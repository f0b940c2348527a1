#include "asset/font_asset.h"

#include <glcd/format.h>

#include "asset/bytes.h"
#include "asset/font_kinds.h"

bool font_asset_encode(const struct font *font, bool compress, struct buffer *asset,
                       struct diag *diag)
{
    (void)compress;
    struct stored_font stored;
    struct buffer plain = {0};
    bool done = stored_font_make(font, &stored, diag);
    if (done && !cell_font_write(&stored, &plain) && !plain_font_write(&stored, &plain)) {
        done = diag_error(diag, "choose fewer characters or a smaller size",
                          "the font takes %zu bytes; a glcd font holds up to %ld", plain.size,
                          GLCD_FONT_MAX_SIZE);
    }
    if (done) {
        buffer_add(asset, plain.bytes, plain.size);
    }
    buffer_free(&plain);
    stored_font_free(&stored);
    return done;
}

bool font_asset_recognise(const uint8_t *bytes, size_t size)
{
    return asset_is_kind(bytes, size, GLCD_KIND_CELL_FONT, GLCD_KIND_COMPRESSED_FONT);
}

static void read_kerning(const uint8_t *asset, struct font *font)
{
    const uint8_t *pair = asset + GLCD_FONT_HEADER_SIZE;
    for (size_t left = asset_number(asset + GLCD_FONT_KERNING_COUNT_AT, 2); left > 0; left--) {
        font_add_kerning(font, (struct kerning_pair){
                                   .left = font->glyphs[asset_number(pair + 2, 2)].code,
                                   .right = font->glyphs[asset_number(pair, 2)].code,
                                   .adjustment = asset_signed_byte(pair[4]),
                               });
        pair += GLCD_KERNING_SIZE;
    }
}

bool font_asset_decode(const uint8_t *bytes, size_t size, struct font *font, struct diag *diag)
{
    if (!asset_check(bytes, size, GLCD_KIND_CELL_FONT, GLCD_KIND_COMPRESSED_FONT, "font", diag)) {
        return false;
    }
    font->height = bytes[GLCD_FONT_HEIGHT_AT];
    font->baseline = bytes[GLCD_FONT_BASELINE_AT];
    if (bytes[GLCD_KIND_AT] == GLCD_KIND_CELL_FONT) {
        cell_font_read(bytes, font, diag);
    } else if (plain_font_read(bytes, font, diag)) {
        read_kerning(bytes, font);
    } else {
        font_free(font);
        return false;
    }
    font_finish(font);
    return true;
}
