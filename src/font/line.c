#include "font/line.h"

#include <stdlib.h>

#include "font/characters/code_set.h"
#include "support/memory.h"

void font_set_line(struct font *font, int above, int below)
{
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (font->glyphs[i].ink.height > 0) {
            font->glyphs[i].top += above - font->baseline;
        }
    }
    font->baseline = above;
    font->height = above + below;
}

static void set_line_at_least(struct font *font, int above, int below)
{
    for (size_t i = 0; i < font->glyph_count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        if (glyph->ink.height > 0) {
            int rise = font->baseline - glyph->top;
            above = rise > above ? rise : above;
            below = glyph->ink.height - rise > below ? glyph->ink.height - rise : below;
        }
    }
    font_set_line(font, above + below > 0 ? above : 1, below);
}

void font_tighten_line(struct font *font)
{
    set_line_at_least(font, 0, 0);
}

void font_extend_line(struct font *font)
{
    set_line_at_least(font, font->baseline, font->height - font->baseline);
}

static size_t *count_ink_by_row(const struct font *font)
{
    size_t *counts = allocate((size_t)font->height, sizeof *counts);
    for (size_t i = 0; i < font->glyph_count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        for (int pixel = 0; pixel < glyph->ink.width * glyph->ink.height; pixel++) {
            counts[glyph->top + pixel / glyph->ink.width] += glyph->ink.pixels[pixel];
        }
    }
    return counts;
}

void font_force_rows(struct font *font, int rows)
{
    size_t *counts = count_ink_by_row(font);
    int above = font->baseline < rows ? font->baseline : rows;
    int below = font->height - font->baseline;
    /* A row moves from the top to the bottom while that saves ink. */
    while (above > 0 && rows - above < below &&
           counts[font->baseline - above] < counts[font->baseline + rows - above]) {
        above--;
    }
    font_set_line(font, above, rows - above);
    free(counts);
}

static bool clip_glyph(struct glyph *glyph, int rows)
{
    if (glyph->top >= 0 && glyph->top + glyph->ink.height <= rows) {
        return false;
    }
    struct bitmap kept =
        bitmap_crop(&glyph->ink, (struct rect){0, -glyph->top, glyph->ink.width, rows});
    bitmap_free(&glyph->ink);
    glyph->ink = kept;
    glyph->top = 0;
    glyph_trim(glyph);
    return true;
}

void font_clip_to_line(struct font *font, struct diag *diag)
{
    struct code_set clipped = {0};
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (clip_glyph(&font->glyphs[i], font->height)) {
            code_set_add(&clipped, font->glyphs[i].code);
        }
    }
    if (clipped.count > 0) {
        struct buffer list = {0};
        code_set_describe(&clipped, &list);
        diag_warning(diag, "give more rows with --height, or leave those characters out",
                     "ink outside the %d rows was clipped from %s", font->height,
                     buffer_text(&list));
        buffer_free(&list);
    }
    code_set_free(&clipped);
}
