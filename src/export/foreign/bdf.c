/* The Glyph Bitmap Distribution Format, version 2.1, with Unicode codes. */
#include <ctype.h>

#include "export/foreign/common.h"
#include "export/foreign/writers.h"
#include "image/layout.h"
#include "support/utf8.h"

/* BDF states none; these keep within the 16-bit fields of its readers. */
static const struct foreign_limits limits = {"BDF", UNICODE_LAST, 8192, 8191, 8192};

static void add_text_property(struct buffer *out, const char *name, const char *text)
{
    buffer_printf(out, "%s \"", name);
    for (; *text; text++) {
        buffer_add(out, "\"", *text == '"');
        buffer_add_byte(out, iscntrl((unsigned char)*text) ? ' ' : (uint8_t)*text);
    }
    buffer_add_text(out, "\"\n");
}

static void add_header(struct buffer *out, const struct font *font, const char *name)
{
    double total_advance = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        total_advance += font->glyphs[i].advance;
    }
    int spacing = font_common_advance(font) > 0 ? 'M' : 'P';
    int average_tenths = (int)(10 * total_advance / (double)font->glyph_count);
    struct rect box = foreign_common_cell(font); /* Netpbm wants even the space inside it */
    int size = font->height;                     /* at 72 dots an inch, points are pixels */

    buffer_printf(out,
                  "STARTFONT 2.1\nFONT -glcd-%s-Medium-R-Normal--%d-%d-72-72-%c-%d-ISO10646-1\n",
                  name, size, 10 * size, spacing, average_tenths);
    buffer_printf(out, "SIZE %d 72 72\nFONTBOUNDINGBOX %d %d %d %d\n", size, box.width, box.height,
                  box.x, font->baseline - box.y - box.height);
    buffer_printf(out, "STARTPROPERTIES %d\n", font->copyright ? 12 : 11);
    add_text_property(out, "FAMILY_NAME", font->family ? font->family : name);
    if (font->copyright) {
        add_text_property(out, "COPYRIGHT", font->copyright);
    }
    buffer_printf(out,
                  "PIXEL_SIZE %d\nPOINT_SIZE %d\nRESOLUTION_X 72\nRESOLUTION_Y 72\n"
                  "SPACING \"%c\"\nAVERAGE_WIDTH %d\n"
                  "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n"
                  "FONT_ASCENT %d\nFONT_DESCENT %d\nENDPROPERTIES\nCHARS %zu\n",
                  size, 10 * size, spacing, average_tenths, font->baseline,
                  font->height - font->baseline, font->glyph_count);
}

static void add_glyph(struct buffer *out, const struct font *font, const struct glyph *glyph)
{
    static const char digits[] = "0123456789ABCDEF";
    const struct bitmap *ink = &glyph->ink;
    buffer_printf(out, "STARTCHAR U+%04X\nENCODING %u\nSWIDTH %d 0\nDWIDTH %d 0\n", glyph->code,
                  glyph->code, 1000 * glyph->advance / font->height, glyph->advance);
    buffer_printf(out, "BBX %d %d %d %d\nBITMAP\n", ink->width, ink->height, glyph->left,
                  ink->height ? font->baseline - glyph->top - ink->height : 0);
    struct buffer rows = {0};
    layout_pack(&rows, ink, (struct packing){LAYOUT_ROWS, BIT_ORDER_MSB});
    size_t row_size = layout_line_size(LAYOUT_ROWS, ink->width, ink->height);
    for (size_t i = 0; i < rows.size; i++) {
        const char text[] = {digits[rows.bytes[i] >> 4], digits[rows.bytes[i] & 15], '\n'};
        buffer_add(out, text, (i + 1) % row_size ? 2 : 3);
    }
    buffer_add_text(out, "ENDCHAR\n");
    buffer_free(&rows);
}

bool bdf_write(const struct font *font, struct font_output *output, struct diag *diag)
{
    if (!foreign_check(font, &limits, diag)) {
        return false;
    }
    add_header(output->file, font, output->name);
    for (size_t i = 0; i < font->glyph_count; i++) {
        add_glyph(output->file, font, &font->glyphs[i]);
    }
    buffer_add_text(output->file, "ENDFONT\n");
    return true;
}
