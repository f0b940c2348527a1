#include "export/foreign/common.h"

#include "font/glyph_box.h"
#include "support/character.h"

static bool check_field(const struct glyph *glyph, const char *field, int value, int least,
                        int most, const char *format, struct diag *diag)
{
    if (value >= least && value <= most) {
        return true;
    }
    struct buffer name = {0};
    character_add_name(&name, glyph->code);
    diag_report_error(diag, FOREIGN_SHRINK_HINT, "the %s of %s is %d, and %s holds %d to %d", field,
                      buffer_text(&name), value, format, least, most);
    buffer_free(&name);
    return false;
}

static bool check_glyph(const struct font *font, const struct glyph *glyph,
                        const struct foreign_limits *limits, struct diag *diag)
{
    const char *format = limits->format;
    int offset = limits->largest_offset;
    int rise = glyph->ink.height > 0 ? font->baseline - glyph->top : 0;
    return check_field(glyph, "width", glyph->ink.width, 0, limits->largest_size, format, diag) &&
           check_field(glyph, "advance", glyph->advance, 0, limits->largest_advance, format,
                       diag) &&
           check_field(glyph, "left bearing", glyph->left, -offset - 1, offset, format, diag) &&
           check_field(glyph, "ascent", rise, -offset + 1, offset + 2, format, diag);
}

bool foreign_check(const struct font *font, const struct foreign_limits *limits, struct diag *diag)
{
    uint32_t last = font->glyphs[font->glyph_count - 1].code;
    if (last > limits->last_code) {
        return diag_error(diag, "leave out the higher codes with --range, or move them lower",
                          "the font has U+%04X, and %s holds codes up to %u (U+%04X)", last,
                          limits->format, limits->last_code, limits->last_code);
    }
    if (font->height > limits->largest_size) {
        return diag_error(diag, FOREIGN_SHRINK_HINT, "the line has %d rows, and %s holds up to %d",
                          font->height, limits->format, limits->largest_size);
    }
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (!check_glyph(font, &font->glyphs[i], limits, diag)) {
            return false;
        }
    }
    if (font->kerning_count > 0) {
        diag_warning(diag, "-f c and -f text keep it", "%s holds no kerning, so it is left out",
                     limits->format);
    }
    return true;
}

static struct rect enclose(struct rect a, struct rect b)
{
    if (a.width == 0 || b.width == 0) {
        return a.width ? a : b;
    }
    int left = a.x < b.x ? a.x : b.x;
    int top = a.y < b.y ? a.y : b.y;
    int right = a.x + a.width > b.x + b.width ? a.x + a.width : b.x + b.width;
    int bottom = a.y + a.height > b.y + b.height ? a.y + a.height : b.y + b.height;
    return (struct rect){left, top, right - left, bottom - top};
}

struct rect foreign_ink_box(const struct font *font)
{
    struct rect box = {0};
    for (size_t i = 0; i < font->glyph_count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        box = enclose(box,
                      (struct rect){glyph->left, glyph->top, glyph->ink.width, glyph->ink.height});
    }
    return box;
}

struct rect foreign_common_cell(const struct font *font)
{
    struct rect cell = {0, 0, 1, font->height};
    for (size_t i = 0; i < font->glyph_count; i++) {
        cell = enclose(cell, glyph_box(&font->glyphs[i], font->height));
    }
    return cell;
}

void foreign_add_cell(struct buffer *out, const struct glyph *glyph, struct rect cell)
{
    struct bitmap picture = bitmap_new(cell.width, cell.height);
    if (glyph) {
        bitmap_paste(&picture, &glyph->ink, glyph->left - cell.x, glyph->top - cell.y);
    }
    bitmap_add_pages(out, &picture);
    bitmap_free(&picture);
}

struct c_source foreign_start_source(const struct font *font, struct font_output *output,
                                     const char *format, size_t flash_size)
{
    output->flash_size = flash_size;
    struct c_source c = font_source_start(font, output);
    struct buffer text = {0};
    font_source_describe(&text, font, output, format);
    c_source_comment(&c, "%s", buffer_text(&text));
    buffer_free(&text);
    return c;
}

void foreign_add_fallback(struct buffer *out, const char *macro, const char *definition)
{
    buffer_printf(out,
                  "\n/* The library defines this; include it first. */\n"
                  "#ifndef %s\n#define %s%s\n#endif\n\n",
                  macro, macro, definition);
}

void foreign_write_section(const struct font *font, struct font_output *output, const char *format,
                           const char *section_macro, const struct buffer *bytes)
{
    struct c_source c = foreign_start_source(font, output, format, bytes->size);
    struct buffer *out = c.split ? &c.source : &c.header;
    const char *name = output->name;
    foreign_add_fallback(out, section_macro, "(name) GLCD_STORAGE");
    if (c.split) {
        buffer_printf(&c.header, "extern const unsigned char %s[%zu];\n", name, bytes->size);
        buffer_printf(out, "extern const unsigned char %s[%zu];\n", name, bytes->size);
    }
    buffer_printf(out, "%sconst unsigned char %s[%zu] %s(\"%s\") = {\n", c.split ? "" : "static ",
                  name, bytes->size, section_macro, name);
    c_add_byte_lines(out, bytes->bytes, bytes->size);
    buffer_add_text(out, "};\n");
    c_source_finish(&c, name, output->file, output->source);
}
