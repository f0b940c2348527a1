#include "export/font_source.h"

#include "font/characters/code_set.h"

struct c_source font_source_start(const struct font *font, const struct font_output *output)
{
    struct c_source c = {.split = output->source != NULL};
    c_source_summary(&c, "%s", output->origin);
    if (font->family) {
        c_source_summary(&c, "Family: %s", font->family);
    }
    if (font->copyright) {
        c_source_summary(&c, "Notice: %s", font->copyright);
    }
    return c;
}

void font_source_describe(struct buffer *text, const struct font *font,
                          const struct font_output *output, const char *format)
{
    buffer_printf(text, "%s: %zu glyph%s, %d row%s, %zu bytes in %s.\nCharacters: ", output->name,
                  font->glyph_count, font->glyph_count == 1 ? "" : "s", font->height,
                  font->height == 1 ? "" : "s", output->flash_size, format);
    struct code_set codes = {0};
    for (size_t i = 0; i < font->glyph_count; i++) {
        code_set_add(&codes, font->glyphs[i].code);
    }
    code_set_describe(&codes, text);
    code_set_free(&codes);
}
