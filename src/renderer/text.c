/* Drawing a line of text: the calls that every program with text links. */
#include "line_of_text.h"

static void draw_text(glcd_display *display, int16_t x, int16_t y, const char *text, glcd_mode mode,
                      bool in_flash)
{
    const struct glcd_text_style *style = &display->text;
    struct glcd_line line;
    line.style = style;
    line.string.next = text;
    line.string.in_flash = in_flash;
    line.end = NULL;
    line.x = x;
    line.y = y;
    line.mode = mode;
    if (!style->font) {
        glcd_fail(display, GLCD_ERROR_ASSET);
    } else if (style->anchor) {
        style->draw_anchored(display, &line);
    } else if (GLCD_REACHES_ROWS(style, y, &display->clip)) {
        style->draw_line(display, &line);
    }
}

void glcd_draw_text(glcd_display *display, int16_t x, int16_t y, const char *text, glcd_mode mode)
{
    draw_text(display, x, y, text, mode, false);
}

void glcd_draw_text_flash(glcd_display *display, int16_t x, int16_t y, const char *text,
                          glcd_mode mode)
{
    draw_text(display, x, y, text, mode, true);
}
