#include "font/style.h"

#include "support/min_max.h"

void glyph_embolden(struct glyph *glyph)
{
    const struct bitmap *thin = &glyph->ink;
    struct bitmap bold = bitmap_new(thin->width + 1, thin->height);
    for (int y = 0; y < bold.height; y++) {
        for (int x = 0; x < bold.width; x++) {
            bool grows = bitmap_get(thin, x - 1, y) && !bitmap_get(thin, x + 1, y);
            bitmap_set(&bold, x, y, bitmap_get(thin, x, y) || grows);
        }
    }
    bitmap_free(&glyph->ink);
    glyph->ink = bold;
    glyph->advance += glyph->advance > 0;
    glyph_trim(glyph);
}

/* An odd blank column goes on the right, where the next glyph's gap is expected. */
static void centre_in(struct glyph *glyph, int advance)
{
    glyph->left = glyph->ink.width > 0 ? (advance - glyph->ink.width) / 2 : 0;
    glyph->advance = advance;
}

void font_make_mono(struct font *font)
{
    font->kerning_count = 0;
    if (font_common_advance(font) > 0) {
        return;
    }
    int advance = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        advance = larger(advance, larger(font->glyphs[i].advance, font->glyphs[i].ink.width));
    }
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (font->glyphs[i].advance != advance) {
            centre_in(&font->glyphs[i], advance);
        }
    }
}

static bool is_digit(uint32_t code)
{
    return code >= '0' && code <= '9';
}

void font_equalise_digits(struct font *font)
{
    int advance = 0;
    for (uint32_t code = '0'; is_digit(code); code++) {
        const struct glyph *digit = font_find(font, code);
        advance = digit ? larger(advance, digit->advance) : advance;
    }
    for (uint32_t code = '0'; is_digit(code); code++) {
        struct glyph *digit = font_find(font, code);
        if (digit && digit->advance != advance) {
            centre_in(digit, advance);
        }
    }
    for (size_t i = 0; i < font->kerning_count; i++) {
        if (is_digit(font->kerning[i].left) || is_digit(font->kerning[i].right)) {
            font->kerning[i].adjustment = 0;
        }
    }
    font_finish(font);
}

void font_add_spacing(struct font *font, int columns)
{
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (font->glyphs[i].advance > 0) {
            font->glyphs[i].advance = larger(font->glyphs[i].advance + columns, 1);
        }
    }
}
