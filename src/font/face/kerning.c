#include "font/face/kerning.h"

#include <math.h>
#include <stdlib.h>

#include FT_TRUETYPE_TABLES_H
#include FT_TRUETYPE_TAGS_H

#include "font/face/gpos.h"
#include "support/memory.h"

enum {
    NO_INK = 10000 /* further than any glyph is wide */
};

/* The blank columns between a row's ink and the glyph's edges. */
struct margins {
    int left;
    int right;
};

struct candidates {
    size_t count;
    const struct glyph **glyphs;
    unsigned *indices;       /* FreeType's */
    struct margins *margins; /* for each glyph, each row of the line */
};

static bool is_never_kerned(uint32_t code)
{
    return (code >= 0x3400 && code <= 0x9FFF) || (code >= 0xAC00 && code <= 0xD7FF) ||
           (code >= 0xF900 && code <= 0xFAFF) || code >= 0x20000;
}

static struct margins measure_row(const struct glyph *glyph, int y)
{
    struct margins margins = {NO_INK, NO_INK};
    for (int x = 0; x < glyph->ink.width; x++) {
        if (bitmap_get(&glyph->ink, x, y - glyph->top)) {
            margins.left = margins.left == NO_INK ? glyph->left + x : margins.left;
            margins.right = glyph->advance - (glyph->left + x + 1);
        }
    }
    return margins;
}

static void measure(struct candidates *candidates, int rows)
{
    candidates->margins = allocate(candidates->count * (size_t)rows, sizeof *candidates->margins);
    struct margins *next = candidates->margins;
    for (size_t i = 0; i < candidates->count; i++) {
        for (int y = 0; y < rows; y++) {
            *next++ = measure_row(candidates->glyphs[i], y);
        }
    }
}

/* The fewest blank columns between two glyphs, where ink that meets at a corner touches too. */
static int gap_between(const struct margins *left, const struct margins *right, int rows)
{
    int gap = NO_INK;
    for (int y = 0; y < rows; y++) {
        for (int near = y > 0 ? y - 1 : 0; near <= y + 1 && near < rows; near++) {
            gap = left[y].right + right[near].left < gap ? left[y].right + right[near].left : gap;
        }
    }
    return gap;
}

static void add_pair(struct font *font, const struct candidates *candidates, size_t left,
                     size_t right, int adjustment)
{
    size_t rows = (size_t)font->height;
    const struct glyph *glyph = candidates->glyphs[left];
    int gap = gap_between(candidates->margins + left * rows, candidates->margins + right * rows,
                          font->height);
    int room = gap - 1 < glyph->advance ? gap - 1 : glyph->advance;
    int least = room > 0 ? -room : 0;
    adjustment = adjustment > least ? adjustment : least;
    if (adjustment != 0) {
        font_add_kerning(
            font, (struct kerning_pair){glyph->code, candidates->glyphs[right]->code, adjustment});
    }
}

static void read_kern_row(FT_Face ft, unsigned left, const struct candidates *candidates,
                          int *amounts)
{
    for (size_t i = 0; i < candidates->count; i++) {
        FT_Vector kerning = {0};
        FT_Get_Kerning(ft, left, candidates->indices[i], FT_KERNING_UNSCALED, &kerning);
        amounts[i] = (int)kerning.x;
    }
}

static void load_gpos(FT_Face ft, struct buffer *table)
{
    FT_ULong size = 0;
    if (FT_Load_Sfnt_Table(ft, TTAG_GPOS, 0, NULL, &size) == 0 && size > 0) {
        FT_Load_Sfnt_Table(ft, TTAG_GPOS, 0, buffer_extend(table, size), &size);
    }
}

static void add_pairs(FT_Face ft, double em, const struct candidates *candidates, struct font *font)
{
    struct buffer table = {0};
    struct gpos gpos;
    load_gpos(ft, &table);
    gpos_read(&gpos, (struct sfnt){table.bytes, table.size});
    int *amounts = allocate(candidates->count, sizeof *amounts);
    for (size_t left = 0; left < candidates->count; left++) {
        if (gpos.count > 0) {
            gpos_kern_row(&gpos, candidates->indices[left], candidates->indices, candidates->count,
                          amounts);
        } else {
            read_kern_row(ft, candidates->indices[left], candidates, amounts);
        }
        for (size_t right = 0; right < candidates->count; right++) {
            int adjustment = (int)lround(amounts[right] * em / ft->units_per_EM);
            if (adjustment != 0) {
                add_pair(font, candidates, left, right, adjustment);
            }
        }
    }
    free(amounts);
    buffer_free(&table);
}

bool kerning_add(const struct face *face, double em, struct font *font, struct diag *diag)
{
    struct candidates candidates = {
        .glyphs = allocate(font->glyph_count, sizeof(const struct glyph *)),
        .indices = allocate(font->glyph_count, sizeof *candidates.indices)};
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (!is_never_kerned(font->glyphs[i].code)) {
            candidates.indices[candidates.count] = face_glyph_index(face, font->glyphs[i].code);
            candidates.glyphs[candidates.count++] = &font->glyphs[i];
        }
    }
    bool ok = candidates.count <= KERNING_MOST_GLYPHS;
    if (ok) {
        measure(&candidates, font->height);
        add_pairs(face->ft, em, &candidates, font);
    } else {
        diag_report_error(diag, "choose fewer characters, or leave out --kern",
                          "%zu glyphs are to be kerned, and the limit is %d", candidates.count,
                          KERNING_MOST_GLYPHS);
    }
    free((void *)candidates.glyphs);
    free(candidates.indices);
    free(candidates.margins);
    return ok;
}
