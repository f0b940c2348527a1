/* Adafruit GFX's GFXfont: bitmaps with no padding between rows, a row for each code, and a head. */
#include "export/foreign/common.h"
#include "export/foreign/writers.h"
#include "support/character.h"

/* On an AVR; other targets pad them. */
enum {
    GLYPH_SIZE = 7,
    HEAD_SIZE = 9
};

/* The codes have 16 bits, but the library reads only the low 8. */
static const struct foreign_limits limits = {"a GFXfont", UINT8_MAX, UINT8_MAX, INT8_MAX,
                                             UINT8_MAX};

static void add_bitmap(struct buffer *bitmaps, const struct bitmap *ink)
{
    size_t count = (size_t)ink->width * (size_t)ink->height;
    uint8_t *bytes = buffer_extend(bitmaps, (count + 7) / 8);
    for (size_t i = 0; i < count; i++) {
        bytes[i / 8] |= (uint8_t)(ink->pixels[i] << (7 - i % 8));
    }
}

static void add_row(struct buffer *rows, const struct font *font, const struct glyph *glyph,
                    size_t offset)
{
    /* The cursor is on a capital's last row. */
    int y_offset = glyph->ink.height ? glyph->top - (font->baseline - 1) : 0;
    buffer_printf(rows, "    {%zu, %d, %d, %d, %d, %d}, ", offset, glyph->ink.width,
                  glyph->ink.height, glyph->advance, glyph->left, y_offset);
    struct buffer name = {0};
    character_add_name(&name, glyph->code);
    c_add_comment(rows, buffer_text(&name));
    buffer_add_byte(rows, '\n');
    buffer_free(&name);
}

static bool add_glyphs(const struct font *font, struct buffer *bitmaps, struct buffer *rows,
                       struct diag *diag)
{
    uint32_t code = font->glyphs[0].code;
    for (size_t i = 0; i < font->glyph_count; i++, code++) {
        const struct glyph *glyph = &font->glyphs[i];
        if (bitmaps->size > UINT16_MAX) {
            return diag_error(diag, FOREIGN_SHRINK_HINT,
                              "U+%04X would start at byte %zu, and a GFXfont's offsets end at %d",
                              glyph->code, bitmaps->size, UINT16_MAX);
        }
        for (; code < glyph->code; code++) {
            buffer_add_text(rows, "    {0, 0, 0, 0, 0, 0},\n");
        }
        add_row(rows, font, glyph, bitmaps->size);
        add_bitmap(bitmaps, &glyph->ink);
    }
    buffer_extend(bitmaps, bitmaps->size == 0); /* C has no empty arrays */
    return true;
}

static void write_source(const struct font *font, struct font_output *output,
                         const struct buffer *bitmaps, const struct buffer *rows)
{
    const char *name = output->name;
    uint32_t first = font->glyphs[0].code;
    uint32_t last = font->glyphs[font->glyph_count - 1].code;
    size_t size = bitmaps->size + (last - first + 1) * GLYPH_SIZE + HEAD_SIZE;
    struct c_source c = foreign_start_source(font, output, "Adafruit GFX's format on an AVR", size);
    c_source_summary(&c, "A GFXfont. Include Adafruit_GFX.h first, for its types.");
    foreign_add_fallback(&c.header, "PROGMEM", " GLCD_STORAGE");
    buffer_printf(&c.header, "static const uint8_t %sBitmaps[] PROGMEM = {\n", name);
    c_add_byte_lines(&c.header, bitmaps->bytes, bitmaps->size);
    buffer_printf(&c.header,
                  "};\n\n/* Offset, width, height, advance, x offset, y offset. */\n"
                  "static const GFXglyph %sGlyphs[] PROGMEM = {\n%s};\n\n"
                  "static const GFXfont %s PROGMEM = {\n"
                  "    (uint8_t *)%sBitmaps, (GFXglyph *)%sGlyphs, 0x%02X, 0x%02X, %d};\n",
                  name, buffer_text(rows), name, name, name, first, last, font->height);
    c_source_finish(&c, name, output->file, NULL);
}

bool gfx_write(const struct font *font, struct font_output *output, struct diag *diag)
{
    struct buffer bitmaps = {0};
    struct buffer rows = {0};
    bool fits = foreign_check(font, &limits, diag) && add_glyphs(font, &bitmaps, &rows, diag);
    if (fits) {
        write_source(font, output, &bitmaps, &rows);
    }
    buffer_free(&bitmaps);
    buffer_free(&rows);
    return fits;
}
