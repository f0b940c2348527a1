#include "asset/stored_font.h"

#include <glcd/format.h>

#include "asset/stand_in.h"
#include "support/memory.h"
#include "support/utf8.h"

#define SMALLER "choose a smaller size"

static bool check_line(const struct font *font, struct diag *diag)
{
    if (font->height < 1 || font->height > UINT8_MAX) {
        return diag_error(diag, font->height < 1 ? "add a character that has ink" : SMALLER,
                          "a line is %d rows high; a glcd font holds 1 to %d", font->height,
                          UINT8_MAX);
    }
    if (font->baseline < 0 || font->baseline > UINT8_MAX) {
        return diag_error(diag, NULL, "the baseline is at row %d; a glcd font holds 0 to %d",
                          font->baseline, UINT8_MAX);
    }
    if (font->glyph_count > UINT16_MAX || font->kerning_count > UINT16_MAX) {
        bool glyphs = font->glyph_count > UINT16_MAX;
        return diag_error(diag, "choose fewer characters",
                          "there are %zu %s; a glcd font holds up to %d",
                          glyphs ? font->glyph_count : font->kerning_count,
                          glyphs ? "glyphs" : "kerning pairs", UINT16_MAX);
    }
    return true;
}

static bool check_glyph(const struct font *font, const struct glyph *glyph, struct diag *diag)
{
    const struct {
        const char *name;
        int value;
        int least;
        int most;
    } fields[] = {
        {"a width", glyph->ink.width, 0, UINT8_MAX},
        {"an advance", glyph->advance, 0, UINT8_MAX},
        {"a left bearing", glyph->left, INT8_MIN, INT8_MAX},
    };
    if (glyph->code > UNICODE_LAST) {
        return diag_error(diag, NULL, "code 0x%X is past U+%X, the last that a glcd font holds",
                          glyph->code, UNICODE_LAST);
    }
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        if (fields[i].value < fields[i].least || fields[i].value > fields[i].most) {
            return diag_error(diag, SMALLER ", or leave the character out",
                              "U+%04X has %s of %d pixels; a glcd font holds %d to %d", glyph->code,
                              fields[i].name, fields[i].value, fields[i].least, fields[i].most);
        }
    }
    if (glyph->top < 0 || glyph->top > font->height - glyph->ink.height) {
        return diag_error(diag, "make the line higher", "U+%04X has ink outside the line's %d rows",
                          glyph->code, font->height);
    }
    return true;
}

/* The pen never moves back, so ink can leave a line's box only by as much as it leaves the stretch
 * from its own pen to the next. */
static bool cover_overhang(struct stored_font *stored, const struct glyph *glyph, int advance,
                           struct diag *diag)
{
    int right = glyph->left + glyph->ink.width - advance;
    int overhang = right > -glyph->left ? right : -glyph->left;
    if (overhang > UINT8_MAX) {
        return diag_error(diag, SMALLER,
                          "U+%04X reaches %d pixels past its advance; a glcd font holds up to %d",
                          glyph->code, overhang, UINT8_MAX);
    }
    stored->overhang = overhang > stored->overhang ? overhang : stored->overhang;
    return true;
}

static bool store_pair(struct stored_font *stored, struct kerning_pair pair, struct diag *diag)
{
    const struct font *font = stored->font;
    const struct glyph *left = font_find(font, pair.left);
    const struct glyph *right = font_find(font, pair.right);
    int adjustment = pair.adjustment < -left->advance ? -left->advance : pair.adjustment;
    if (adjustment < INT8_MIN || adjustment > INT8_MAX) {
        return diag_error(diag, SMALLER ", or no kerning",
                          "U+%04X U+%04X is kerned by %d pixels; a glcd font holds %d to %d",
                          pair.left, pair.right, adjustment, INT8_MIN, INT8_MAX);
    }
    if (adjustment != 0) {
        buffer_add_little_endian(&stored->kerning, (uint32_t)(right - font->glyphs), 2);
        buffer_add_little_endian(&stored->kerning, (uint32_t)(left - font->glyphs), 2);
        buffer_add_byte(&stored->kerning, (uint8_t)adjustment);
    }
    return cover_overhang(stored, left, left->advance + adjustment, diag);
}

bool stored_font_make(const struct font *font, struct stored_font *stored, struct diag *diag)
{
    *stored = (struct stored_font){.font = font};
    bool fits = check_line(font, diag);
    for (size_t i = 0; fits && i < font->glyph_count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        fits =
            check_glyph(font, glyph, diag) && cover_overhang(stored, glyph, glyph->advance, diag);
    }
    for (size_t i = 0; fits && i < font->kerning_count; i++) {
        fits = store_pair(stored, font->kerning[i], diag);
    }
    if (fits) {
        stored->stand_in = stand_in_for(font);
    }
    return fits;
}

void stored_font_free(struct stored_font *stored)
{
    bitmap_free(&stored->stand_in.ink);
    buffer_free(&stored->kerning);
}

const struct glyph *stored_glyph(const struct stored_font *stored, size_t number)
{
    return number < stored->font->glyph_count ? &stored->font->glyphs[number] : &stored->stand_in;
}

void stored_font_add_header(const struct stored_font *stored, unsigned kind, struct buffer *asset)
{
    buffer_add_byte(asset, GLCD_FORMAT_VERSION);
    buffer_add_byte(asset, kind);
    buffer_add_byte(asset, (unsigned)stored->font->height);
    buffer_add_byte(asset, (unsigned)stored->font->baseline);
    if (kind != GLCD_KIND_CELL_FONT) {
        buffer_add_byte(asset, (unsigned)stored->overhang);
        buffer_add_little_endian(asset, (uint32_t)stored->font->glyph_count, 2);
        buffer_add_little_endian(asset, (uint32_t)(stored->kerning.size / GLCD_KERNING_SIZE), 2);
        buffer_add(asset, stored->kerning.bytes, stored->kerning.size);
    }
}
