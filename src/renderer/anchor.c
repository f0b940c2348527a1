/* Lines that are placed by some other point than their top left corner. */
#include "line_of_text.h"

void glcd_align_by_measuring(struct glcd_line *line)
{
    int16_t offset = glcd_anchor_offset(line->style->anchor, glcd_measure(line));
    line->x = glcd_wrapped_difference(line->x, offset);
}

int16_t glcd_line_top(const struct glcd_text_style *style, int16_t y)
{
    if (!(style->anchor & GLCD_BASELINE)) {
        return y;
    }
    uint8_t baseline = glcd_read_u8(style->font + GLCD_FONT_BASELINE_AT);
    return glcd_wrapped_difference(y, (int16_t)(baseline * style->scale));
}

/* The line's x, y is its anchor. */
static void draw_anchored(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT
{
    const struct glcd_text_style *style = line->style;
    line->y = glcd_line_top(style, line->y);
    if (GLCD_REACHES_ROWS(style, line->y, &display->clip)) {
        glcd_align(line);
        style->draw_line(display, line);
    }
}

void glcd_set_text_anchor(glcd_display *display, uint8_t anchor)
{
    display->text.anchor = anchor;
    display->text.draw_anchored = draw_anchored;
}

uint8_t glcd_text_anchor(const glcd_display *display)
{
    return display->text.anchor;
}
