/* A line of text on its way to be drawn, and the pen that walks along one. */
#ifndef GLCD_RENDERER_LINE_OF_TEXT_H
#define GLCD_RENDERER_LINE_OF_TEXT_H

#include <glcd/text.h>

#include "glyph.h"
#include "utf8.h"

#define GLCD_WIDEST_LINE 16383

struct glcd_line {
    struct glcd_string string;
    const char *end; /* NULL to stop only at the NUL */
    int16_t x;       /* the anchor's */
    int16_t y;       /* the top's */
    uint8_t mode;    /* with GLCD_RESTORE, the line's box is as wide as the clip rectangle */
};

/* A style's draw_line is one of these, or that of scaled.c. */
void glcd_draw_cells(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT;
void glcd_draw_glyphs(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT;

struct glcd_pen {
    struct glcd_string string;
    const char *end;
    const struct glcd_decoder *decoder;
    uint8_t scale;
    uint16_t kerning_count;
    uint32_t code;
    struct glcd_glyph glyph;
    int16_t x;     /* where the glyph starts, from the start of the line */
    int16_t after; /* where it ends */
};

/* The style must have a font. */
void glcd_start_pen(struct glcd_pen *pen, const struct glcd_text_style *style,
                    const struct glcd_line *line);

/* Moves on to the next glyph; false at the end, where `after` is the line's width. */
bool glcd_next_glyph(struct glcd_pen *pen);

int16_t glcd_measure(const struct glcd_text_style *style, const struct glcd_line *line);

/* Where a line of this width starts. It wraps round only when far off the screen. */
GLCD_INLINE int16_t glcd_line_start(uint8_t anchor, int16_t x, int16_t width)
{
    if (anchor & GLCD_CENTER) {
        width = (int16_t)((uint16_t)width / 2);
    } else if (!(anchor & GLCD_RIGHT)) {
        width = 0;
    }
    return glcd_wrapped_difference(x, width);
}

/* False for a start so far out that nothing can show, and sums of positions could overflow. */
GLCD_INLINE bool glcd_can_show(int16_t start)
{
    return start > -21000 && start < 5000;
}

/* A line's top. */
GLCD_INLINE int16_t glcd_line_top(const struct glcd_text_style *style, int16_t y)
{
    if (!(style->anchor & GLCD_BASELINE)) {
        return y;
    }
    uint8_t baseline = glcd_read_u8(style->font + GLCD_FONT_BASELINE_AT);
    return glcd_wrapped_difference(y, (int16_t)(baseline * style->scale));
}

/* Paints the pen's glyph, whose ink's box starts at x, y and reaches the area. */
typedef void (*glcd_glyph_painter)(glcd_pass *pass, const struct glcd_pen *pen, int16_t x,
                                   int16_t y) GLCD_REENTRANT;

/* glcd_draw_glyphs, with a painter other than the decoder's; NULL for the decoder's. */
void glcd_draw_glyphs_by(glcd_display *display, struct glcd_line *line, glcd_glyph_painter painter);

/* Draws with the display's style, also where the mode has GLCD_RESTORE. */
GLCD_INLINE void glcd_draw_any_line(glcd_display *display, struct glcd_line *line)
{
    if (display->text.scale > 1) {
        display->text.draw_line(display, line);
    } else {
        glcd_draw_glyphs(display, line);
    }
}

#endif
