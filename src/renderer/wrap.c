/* Word wrap. */
#include "bus.h"
#include "clip.h"
#include "line_of_text.h"

static uint8_t byte_at(const struct glcd_line *line, const char *text)
{
    return glcd_string_byte(text, line->string.in_flash);
}

/* Sets the end of the line that starts the string, and returns where the next one starts. */
static const char *break_line(struct glcd_line *line, int16_t width)
{
    const char *start = line->string.next;
    const char *here = start;
    const char *after_ink = start; /* spaces at the end of a line take no room */
    const char *after_word = start;
    struct glcd_pen pen;
    line->end = NULL;
    glcd_start_pen(&pen, line);
    for (; byte_at(line, here) != '\n' && glcd_next_glyph(&pen); here = pen.string.next) {
        if (pen.code == ' ' || pen.code == '\r') {
            after_word = after_ink;
        } else if (pen.after <= width || here == start) {
            after_ink = pen.string.next;
        } else {
            here = after_word != start ? after_word : here;
            after_ink = after_word != start ? after_word : after_ink;
            break;
        }
    }
    line->end = after_ink;
    while (byte_at(line, here) == ' ') {
        here++;
    }
    return byte_at(line, here) == '\n' ? here + 1 : here;
}

static const char *draw_wrapped(glcd_display *display, struct glcd_line *line, int16_t width,
                                int16_t height)
{
    const struct glcd_text_style *style = &display->text;
    if (!style->font) {
        glcd_fail(display, GLCD_ERROR_ASSET);
        return line->string.next;
    }
    if (width <= 0) {
        return line->string.next;
    }
    struct glcd_box clip;
    clip = display->clip;
    glcd_intersect(&display->clip, &clip, line->x, line->y, width, height);
    int16_t anchor =
        glcd_wrapped_difference(line->x, (int16_t)-glcd_anchor_offset(style->anchor, width));

    int16_t pitch = glcd_line_height(display);
    for (; height >= pitch && byte_at(line, line->string.next);
         height = (int16_t)(height - pitch)) {
        const char *next = break_line(line, width);
        line->x = anchor;
        glcd_align(line);
        glcd_draw_any_line(display, line);
        line->string.next = next;
        line->y = glcd_end(line->y, pitch);
    }
    display->clip = clip;
    return line->string.next;
}

const char *glcd_draw_wrapped(glcd_display *display, int16_t x, int16_t y, int16_t width,
                              int16_t height, const char *text, glcd_mode mode)
{
    struct glcd_line line = {&display->text, {text, false, 0}, NULL, x, y, mode};
    return draw_wrapped(display, &line, width, height);
}

const char *glcd_draw_wrapped_flash(glcd_display *display, int16_t x, int16_t y, int16_t width,
                                    int16_t height, const char *text, glcd_mode mode)
{
    struct glcd_line line = {&display->text, {text, true, 0}, NULL, x, y, mode};
    return draw_wrapped(display, &line, width, height);
}
