/* The short cuts for measuring and drawing a line in a plain font with no kerning. */
#include "overlay.h"
#include "plain_font.h"

void glcd_hurry_plain(struct glcd_pen *pen) GLCD_REENTRANT
{
    struct glcd_plain_tables tables;
    GLCD_IN_BASE_REGISTER(pen);
    glcd_find_tables(&tables, pen->glyph.font);
    const char *text = pen->string.next;
    for (; text != pen->end && pen->after < GLCD_HURRIED_WIDTH; text++) {
        uint8_t number =
            (uint8_t)(glcd_string_byte(text, pen->string.in_flash) - tables.first_code);
        if (number >= tables.quick_count) {
            break;
        }
        uint8_t advance = glcd_read_u8(glcd_near_glyph(pen->glyph.font, &tables, number));
        pen->after = (int16_t)(pen->after + advance * pen->scale);
    }
    pen->string.next = text;
}

static uint16_t search_next(glcd_asset ranges, struct glcd_string *string)
{
    return glcd_search_plain_ranges(ranges, glcd_next_code(string));
}

/* A whole line in one loop, with none of the pen's calls. It uses the line up. */
static GLCD_OUTLINE void overlay_line(const glcd_display *display, struct glcd_line *line)
{
    glcd_asset font = line->style->font;
    struct glcd_plain_tables tables;
    struct glcd_overlay overlay;
    glcd_find_tables(&tables, font);
    glcd_open_overlay(&overlay, display);
    uint8_t line_page = (uint8_t)(glcd_page_of(line->y) - display->clip.top / 8);
    uint8_t line_shift = (uint8_t)line->y & 7;
    int16_t reach = (int16_t)(overlay.width + glcd_read_u8(font + GLCD_FONT_OVERHANG_AT));
    const char *text = line->string.next;
    bool in_flash = line->string.in_flash;
    for (int16_t x = (int16_t)(line->x - display->clip.left); x < reach;) {
        uint8_t lead = glcd_string_byte(text, in_flash);
        uint16_t number = (uint8_t)(lead - tables.first_code);
        if ((uint8_t)number < tables.quick_count) {
            text++;
        } else if (!lead) {
            return;
        } else {
            line->string.next = text;
            number = search_next(tables.ranges, &line->string);
            text = line->string.next;
        }
        glcd_asset cursor = glcd_near_glyph(font, &tables, number);
        int16_t pen = x;
        x = (int16_t)(x + glcd_read_next(&cursor));
        uint8_t width = glcd_read_next(&cursor);
        uint8_t height = glcd_read_next(&cursor);
        pen = (int16_t)(pen + (int8_t)glcd_read_next(&cursor));
        uint8_t top = (uint8_t)(glcd_read_next(&cursor) + line_shift);
        if (width && height) {
            glcd_overlay_image(&overlay, pen, (uint8_t)(line_page + top / 8), top & 7, cursor,
                               width, height);
        }
    }
}

/* No kerning pairs, offsets of 2 bytes, and not too tall. */
GLCD_INLINE bool suits_overlay(glcd_asset font)
{
    glcd_asset cursor = font + GLCD_FONT_KERNING_COUNT_AT;
    return glcd_read_next_u16(&cursor) == 0 &&
           glcd_read_u8(cursor + GLCD_PLAIN_OFFSET_SIZE_AT) == 2 &&
           glcd_read_u8(font + GLCD_FONT_HEIGHT_AT) <= GLCD_TALLEST_OVERLAY;
}

void glcd_draw_plain_line(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT
{
    if (glcd_can_overlay(display, line->mode) && line->x > -GLCD_FAR &&
        suits_overlay(line->style->font)) {
        overlay_line(display, line);
    } else {
        glcd_draw_glyphs(display, line);
    }
}
