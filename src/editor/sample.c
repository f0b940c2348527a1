#include "editor/sample.h"

#include "support/utf8.h"

/* Leaves out what the font lacks, so that a font of digits or icons shows no boxes. */
static void add_default_text(struct buffer *text, const struct editor *editor)
{
    for (const char *letter = "*H*o Quick 0123 brown fox 456789"; *letter; letter++) {
        uint32_t code = *letter == '*' ? editor_glyph(editor)->code : (uint32_t)*letter;
        if (code != 0 && font_find(&editor->font, code)) {
            utf8_add(text, code);
        }
    }
}

static int draw_stand_in(struct bitmap *line, int pen)
{
    int right = pen + line->height / 2;
    int bottom = line->height - 2;
    for (int y = 0; y <= bottom; y++) {
        for (int x = pen; x <= right; x++) {
            bitmap_set(line, x, y, x == pen || x == right || y == 0 || y == bottom);
        }
    }
    return right + 2 - pen;
}

struct bitmap sample_draw(const struct editor *editor, const char *text, int width)
{
    const struct font *font = &editor->font;
    struct buffer default_text = {0};
    if (!*text) {
        add_default_text(&default_text, editor);
        text = buffer_text(&default_text);
    }
    struct bitmap line = bitmap_new(width, font->height);
    uint32_t previous = UTF8_INVALID;
    for (int pen = 0; *text && pen < width;) {
        uint32_t code = utf8_next(&text);
        const struct glyph *glyph = font_find(font, code);
        if (glyph) {
            pen += font_kerning(font, previous, code);
            bitmap_paste(&line, &glyph->ink, pen + glyph->left, glyph->top);
        }
        pen += glyph ? glyph->advance : draw_stand_in(&line, pen);
        previous = glyph ? code : UTF8_INVALID;
    }
    buffer_free(&default_text);
    return line;
}
