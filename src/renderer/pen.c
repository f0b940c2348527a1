/* Setting glyphs along a line, and measuring it. */
#include "line_of_text.h"

static GLCD_OUTLINE int8_t find_kerning(const struct glcd_pen *pen, uint16_t left, uint16_t right)
{
    uint32_t wanted = (uint32_t)left << 16 | right;
    uint16_t low = 0;
    uint16_t high = pen->kerning_count;
    while (low < high) {
        uint16_t middle = (uint16_t)(low + (high - low) / 2);
        glcd_asset pair =
            pen->glyph.font + GLCD_FONT_HEADER_SIZE + (glcd_offset)middle * GLCD_KERNING_SIZE;
        uint32_t found = glcd_read_next_u16(&pair);
        found |= (uint32_t)glcd_read_next_u16(&pair) << 16;
        if (found == wanted) {
            return (int8_t)glcd_read_u8(pair);
        }
        if (found < wanted) {
            low = (uint16_t)(middle + 1);
        } else {
            high = middle;
        }
    }
    return 0;
}

void glcd_start_pen(struct glcd_pen *pen, const struct glcd_line *line)
{
    const struct glcd_text_style *style = line->style;
    GLCD_IN_BASE_REGISTER(pen);
    pen->string = line->string;
    pen->end = line->end;
    pen->scale = style->scale;
    pen->glyph.font = style->font;
    pen->glyph.number = UINT16_MAX; /* in no pair */
    pen->x = pen->after = 0;
    pen->decoder = &glcd_cell_decoder;
    pen->kerning_count = 0;
    if (style->decoder) {
        pen->decoder = style->decoder;
        pen->kerning_count = glcd_read_u16(style->font + GLCD_FONT_KERNING_COUNT_AT);
    }
}

bool glcd_next_glyph(struct glcd_pen *pen)
{
    const char *next = pen->string.next;
    uint8_t lead = next == pen->end ? 0 : glcd_string_byte(next, pen->string.in_flash);
    if (!lead) {
        return false;
    }
    uint32_t code = lead;
    if (lead < 0x80) {
        pen->string.next = next + 1;
    } else {
        code = glcd_next_code(&pen->string);
    }
    uint16_t before = pen->glyph.number;
    pen->code = code;
    pen->decoder->find(&pen->glyph, code);
    int16_t x = pen->after;
    if (pen->kerning_count) {
        x = (int16_t)(x + find_kerning(pen, before, pen->glyph.number) * pen->scale);
    }
    int16_t after = (int16_t)(x + pen->glyph.advance * pen->scale);
    if ((uint16_t)after > GLCD_WIDEST_LINE) {
        return false;
    }
    pen->x = x;
    pen->after = after;
    return true;
}

void glcd_skip_glyphs(struct glcd_pen *pen)
{
    do {
        if (pen->decoder->hurry && !pen->kerning_count) {
            pen->decoder->hurry(pen);
        }
    } while (pen->string.next != pen->end && glcd_next_glyph(pen));
}

int16_t glcd_measure(const struct glcd_line *line)
{
    struct glcd_pen pen;
    glcd_start_pen(&pen, line);
    glcd_skip_glyphs(&pen);
    return pen.after;
}

static int16_t text_width(const glcd_display *display, const char *text, bool in_flash)
{
    struct glcd_line line;
    line.style = &display->text;
    line.string.next = text;
    line.string.in_flash = in_flash;
    line.end = NULL;
    return (int16_t)(display->text.font ? glcd_measure(&line) : 0);
}

int16_t glcd_text_width(const glcd_display *display, const char *text)
{
    return text_width(display, text, false);
}

int16_t glcd_text_width_flash(const glcd_display *display, const char *text)
{
    return text_width(display, text, true);
}

static int16_t scaled_metric(const struct glcd_text_style *style, uint8_t position)
{
    return (int16_t)(style->font ? glcd_read_u8(style->font + position) * style->scale : 0);
}

int16_t glcd_line_height(const glcd_display *display)
{
    return scaled_metric(&display->text, GLCD_FONT_HEIGHT_AT);
}

int16_t glcd_baseline(const glcd_display *display)
{
    return scaled_metric(&display->text, GLCD_FONT_BASELINE_AT);
}
