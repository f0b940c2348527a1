#include "font/merge.h"

#include <stdlib.h>
#include <string.h>

#include "font/line.h"
#include "support/memory.h"

static int compare_sources(const void *a, const void *b)
{
    uint32_t first = ((const struct pick *)a)->source;
    uint32_t second = ((const struct pick *)b)->source;
    return (first > second) - (first < second);
}

static int compare_picks(const void *a, const void *b)
{
    uint32_t first = ((const struct pick *)a)->target;
    uint32_t second = ((const struct pick *)b)->target;
    int order = compare_sources(a, b);
    return order ? order : (first > second) - (first < second);
}

/* Of a glyph that is picked twice, the copy at its own code keeps the kerning, or else the lowest.
 */
static uint32_t target_of(const struct pick *picks, size_t count, uint32_t source)
{
    const struct pick key = {source, source};
    if (bsearch(&key, picks, count, sizeof key, compare_picks)) {
        return source;
    }
    const struct pick *pick = bsearch(&key, picks, count, sizeof key, compare_sources);
    while (pick && pick > picks && pick[-1].source == source) {
        pick--;
    }
    return pick ? pick->target : UINT32_MAX;
}

static void join_text(char **text, const char *more, const char *separator)
{
    if (!more || (*text && strstr(*text, more))) {
        return;
    }
    struct buffer joined = {0};
    buffer_printf(&joined, "%s%s%s", *text ? *text : "", *text ? separator : "", more);
    free(*text);
    *text = copy_string(buffer_text(&joined));
    buffer_free(&joined);
}

void font_merge(struct font *font, struct font *part, struct pick *picks, size_t pick_count)
{
    if (font->height == 0) {
        font_set_line(font, part->baseline, part->height - part->baseline);
    }
    font_set_line(part, font->baseline, font->height - font->baseline);
    qsort(picks, pick_count, sizeof *picks, compare_picks);
    for (size_t i = 0; i < pick_count; i++) {
        struct glyph *original = font_find(part, picks[i].source);
        struct glyph glyph = *original;
        glyph.code = picks[i].target;
        if (i + 1 < pick_count && picks[i + 1].source == picks[i].source) {
            glyph.ink = bitmap_copy(&original->ink);
        } else {
            original->ink = (struct bitmap){0};
        }
        font_add_glyph(font, glyph);
    }
    for (size_t i = 0; i < part->kerning_count; i++) {
        struct kerning_pair pair = part->kerning[i];
        pair.left = target_of(picks, pick_count, pair.left);
        pair.right = target_of(picks, pick_count, pair.right);
        font_add_kerning(font, pair);
    }
    join_text(&font->family, part->family, " + ");
    join_text(&font->copyright, part->copyright, " / ");
    font_free(part);
}

void font_add_picture(struct font *font, uint32_t code, struct bitmap picture)
{
    struct glyph glyph = {.code = code, .advance = picture.width + 1, .ink = picture};
    glyph.top = font->baseline - picture.height;
    if (glyph.top < 0) {
        int lowest = font->height - picture.height;
        glyph.top = lowest < 0 ? lowest : 0;
    }
    glyph_trim(&glyph);
    font_add_glyph(font, glyph);
}
