#include "export/font_text.h"

#include <stdlib.h>
#include <string.h>

#include "font/glyph_box.h"
#include "import/text_art.h"
#include "support/character.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/memory.h"
#include "support/utf8.h"

/* Each line of the text gets the keyword, so that none can pass for anything else. */
static void add_text_lines(struct buffer *out, const char *keyword, const char *text)
{
    char *copy = copy_string(text ? text : "");
    for (char *blank = copy; (blank = strpbrk(blank, "\r\t"));) {
        *blank = *blank == '\r' ? '\n' : ' ';
    }
    char *rest = copy;
    for (const char *line; (line = cut_line(&rest));) {
        if (*line) {
            buffer_printf(out, "%s ", keyword);
            utf8_add_printable(out, line);
            buffer_add_byte(out, '\n');
        }
    }
    free(copy);
}

static bool add_glyph(struct buffer *out, const struct font *font, const struct glyph *glyph,
                      struct diag *diag)
{
    struct rect box = glyph_box(glyph, font->height);
    if (glyph->advance < 0 || box.x < -TEXT_ART_MAX_PIXELS ||
        box.x + box.width > TEXT_ART_MAX_PIXELS) {
        return diag_error(diag, "make the font smaller, or leave that glyph out",
                          "glyph U+%04X reaches past the text format's limit of %d pixels",
                          glyph->code, TEXT_ART_MAX_PIXELS);
    }
    buffer_add_text(out, "\nglyph ");
    character_add_name(out, glyph->code);
    buffer_add_byte(out, '\n');
    if (box.x != 0) {
        buffer_printf(out, "left %d\n", box.x);
    }
    if (glyph->advance != box.x + box.width || box.width == 0) {
        buffer_printf(out, "advance %d\n", glyph->advance);
    }
    for (int y = 0; y < box.height && box.width > 0; y++) {
        uint8_t *row = buffer_extend(out, (size_t)box.width + 1);
        for (int x = 0; x < box.width; x++) {
            row[x] = bitmap_get(&glyph->ink, box.x + x - glyph->left, y - glyph->top) ? '#' : '.';
        }
        row[box.width] = '\n';
    }
    if (out->size > (size_t)FILE_SIZE_LIMIT_MIB << 20) {
        return diag_error(diag, "choose fewer glyphs, or a smaller size",
                          "as text, the font would pass the limit of %d MiB", FILE_SIZE_LIMIT_MIB);
    }
    return true;
}

static void add_kerned(struct buffer *out, uint32_t code)
{
    buffer_printf(out, code > ' ' && code <= '~' ? " %c" : " U+%04X", code);
}

bool font_text_write(const struct font *font, struct buffer *out, struct diag *diag)
{
    if (font->height > TEXT_ART_MAX_PIXELS || font->glyph_count > FONT_MOST_GLYPHS ||
        font->kerning_count > TEXT_ART_MAX_PAIRS) {
        return diag_error(diag, "choose fewer glyphs, or a smaller size",
                          "the text format's limits are %d rows, %d glyphs and %d kerning pairs",
                          TEXT_ART_MAX_PIXELS, FONT_MOST_GLYPHS, TEXT_ART_MAX_PAIRS);
    }
    buffer_printf(out, TEXT_ART_SIGNATURE " %d\n", TEXT_ART_VERSION);
    add_text_lines(out, "family", font->family);
    add_text_lines(out, "copyright", font->copyright);
    buffer_printf(out, "height %d\nbaseline %d\n", font->height, font->baseline);
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (!add_glyph(out, font, &font->glyphs[i], diag)) {
            return false;
        }
    }
    for (size_t i = 0; i < font->kerning_count; i++) {
        buffer_add_text(out, i == 0 ? "\nkern" : "kern");
        add_kerned(out, font->kerning[i].left);
        add_kerned(out, font->kerning[i].right);
        buffer_printf(out, " %d\n", font->kerning[i].adjustment);
    }
    return true;
}
