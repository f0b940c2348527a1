#include "font/font.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

void font_free(struct font *font)
{
    for (size_t i = 0; i < font->glyph_count; i++) {
        bitmap_free(&font->glyphs[i].ink);
    }
    free(font->glyphs);
    free(font->kerning);
    free(font->family);
    free(font->copyright);
    *font = (struct font){0};
}

void font_add_glyph(struct font *font, struct glyph glyph)
{
    font->glyphs =
        reserve(font->glyphs, &font->glyph_capacity, font->glyph_count + 1, sizeof glyph);
    font->glyphs[font->glyph_count++] = glyph;
}

void font_add_kerning(struct font *font, struct kerning_pair pair)
{
    font->kerning =
        reserve(font->kerning, &font->kerning_capacity, font->kerning_count + 1, sizeof pair);
    font->kerning[font->kerning_count++] = pair;
}

void glyph_trim(struct glyph *glyph)
{
    struct rect bounds = bitmap_ink_bounds(&glyph->ink);
    if (bounds.width != glyph->ink.width || bounds.height != glyph->ink.height) {
        struct bitmap trimmed = bitmap_crop(&glyph->ink, bounds);
        bitmap_free(&glyph->ink);
        glyph->ink = trimmed;
    }
    glyph->left = bounds.width ? glyph->left + bounds.x : 0;
    glyph->top = bounds.width ? glyph->top + bounds.y : 0;
}

static int compare(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

static int compare_glyphs(const void *a, const void *b)
{
    return compare(((const struct glyph *)a)->code, ((const struct glyph *)b)->code);
}

static int compare_pairs(const void *a, const void *b)
{
    const struct kerning_pair *first = a;
    const struct kerning_pair *second = b;
    int order = compare(first->left, second->left);
    return order ? order : compare(first->right, second->right);
}

/* A merge sort, because qsort does not promise to keep equal items in the order of adding. */
static void sort_stably(void *items, size_t count, size_t size,
                        int (*order)(const void *, const void *))
{
    if (count < 2) {
        return;
    }
    char *low = items;
    char *middle = low + count / 2 * size;
    char *high = middle;
    char *end = low + count * size;
    sort_stably(low, count / 2, size, order);
    sort_stably(middle, count - count / 2, size, order);
    if (order(middle - size, middle) <= 0) {
        return;
    }
    char *merged = allocate(count, size);
    for (size_t i = 0; i < count; i++) {
        char **next = high == end || (low < middle && order(low, high) <= 0) ? &low : &high;
        memcpy(merged + i * size, *next, size);
        *next += size;
    }
    memcpy(items, merged, count * size);
    free(merged);
}

static void finish_glyphs(struct font *font)
{
    sort_stably(font->glyphs, font->glyph_count, sizeof *font->glyphs, compare_glyphs);
    size_t kept = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        struct glyph glyph = font->glyphs[i];
        if (kept > 0 && font->glyphs[kept - 1].code == glyph.code) {
            bitmap_free(&glyph.ink);
        } else {
            glyph_trim(&glyph);
            font->glyphs[kept++] = glyph;
        }
    }
    font->glyph_count = kept;
}

static void finish_kerning(struct font *font)
{
    sort_stably(font->kerning, font->kerning_count, sizeof *font->kerning, compare_pairs);
    size_t kept = 0;
    for (size_t i = 0; i < font->kerning_count; i++) {
        struct kerning_pair pair = font->kerning[i];
        bool repeated = kept > 0 && compare_pairs(&font->kerning[kept - 1], &pair) == 0;
        if (!repeated && pair.adjustment != 0 && font_find(font, pair.left) &&
            font_find(font, pair.right)) {
            font->kerning[kept++] = pair;
        }
    }
    font->kerning_count = kept;
}

void font_finish(struct font *font)
{
    finish_glyphs(font);
    finish_kerning(font);
}

struct glyph *font_find(const struct font *font, uint32_t code)
{
    struct glyph key = {.code = code};
    if (font->glyph_count == 0) {
        return NULL;
    }
    return bsearch(&key, font->glyphs, font->glyph_count, sizeof key, compare_glyphs);
}

int font_kerning(const struct font *font, uint32_t left, uint32_t right)
{
    struct kerning_pair key = {left, right, 0};
    if (font->kerning_count == 0) {
        return 0;
    }
    const struct kerning_pair *pair =
        bsearch(&key, font->kerning, font->kerning_count, sizeof key, compare_pairs);
    return pair ? pair->adjustment : 0;
}

int font_common_advance(const struct font *font)
{
    for (size_t i = 1; i < font->glyph_count; i++) {
        if (font->glyphs[i].advance != font->glyphs[0].advance) {
            return 0;
        }
    }
    return font->glyph_count > 0 ? font->glyphs[0].advance : 0;
}
