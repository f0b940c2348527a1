/* Drawing a line of text: the calls that every program with text links. */
#include "bus.h"
#include "line_of_text.h"

static void draw_text(glcd_display *display, int16_t x, int16_t y, const char *text, glcd_mode mode,
                      bool in_flash)
{
    if (!display->text.font) {
        glcd_fail(display, GLCD_ERROR_ASSET);
        return;
    }
    struct glcd_line line;
    line.string.next = text;
    line.string.in_flash = in_flash;
    line.end = NULL;
    line.x = x;
    line.y = glcd_line_top(&display->text, y);
    line.mode = mode;
    display->text.draw_line(display, &line);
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

void glcd_set_text_anchor(glcd_display *display, uint8_t anchor)
{
    display->text.anchor = anchor;
}
