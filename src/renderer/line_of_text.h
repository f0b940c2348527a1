/* A line of text on its way to be drawn, and the pen that walks along one. */
#ifndef GLCD_RENDERER_LINE_OF_TEXT_H
#define GLCD_RENDERER_LINE_OF_TEXT_H

#include <glcd/text.h>

#include "glyph.h"
#include "utf8.h"

#define GLCD_WIDEST_LINE   16383
#define GLCD_LARGEST_SCALE 16

/* Where hurrying stops: far enough from the widest line for any glyph to follow. */
#define GLCD_HURRIED_WIDTH (GLCD_WIDEST_LINE - UINT8_MAX * GLCD_LARGEST_SCALE)

struct glcd_line {
    const struct glcd_text_style *style; /* it has a font */
    struct glcd_string string;
    const char *end; /* NULL to stop only at the NUL */
    int16_t x;       /* of the top left corner */
    int16_t y;
    uint8_t mode; /* with GLCD_RESTORE, the line's box is as wide as the clip rectangle */
};

/* A style's draw_line may use its line up, and needs one that reaches the clip rectangle's rows,
 * ends at its NUL and has a bare glcd_mode. This one takes any line, and leaves it as it was. */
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

void glcd_start_pen(struct glcd_pen *pen, const struct glcd_line *line);

/* Moves on to the next glyph; false at the end, where `after` is the line's width. */
bool glcd_next_glyph(struct glcd_pen *pen);

/* Moves on to the end. Of the pen's glyph, only the number then holds, and only with kerning. */
void glcd_skip_glyphs(struct glcd_pen *pen);

int16_t glcd_measure(const struct glcd_line *line);

/* How far an anchor is from the start of a line of this width. */
GLCD_INLINE int16_t glcd_anchor_offset(uint8_t anchor, int16_t width)
{
    if (anchor & GLCD_CENTER) {
        return (int16_t)((uint16_t)width / 2);
    }
    return (int16_t)(anchor & GLCD_RIGHT ? width : 0);
}

/* Moves x from a line's anchor to its start, wrapping round only when far off the screen. */
void glcd_align_by_measuring(struct glcd_line *line);

GLCD_INLINE void glcd_align(struct glcd_line *line)
{
    if (line->style->anchor & (GLCD_CENTER | GLCD_RIGHT)) {
        glcd_align_by_measuring(line);
    }
}

/* The top of a line whose anchor is at y. */
int16_t glcd_line_top(const struct glcd_text_style *style, int16_t y);

#define GLCD_LINE_HEIGHT(style)                                                                    \
    ((int16_t)(glcd_read_u8((style)->font + GLCD_FONT_HEIGHT_AT) * (style)->scale))

#define GLCD_REACHES_ROWS(style, y, box)                                                           \
    ((y) < (box)->bottom && (y) + GLCD_LINE_HEIGHT(style) > (box)->top)

/* False for a start so far out that nothing can show, and sums of positions could overflow. */
GLCD_INLINE bool glcd_can_show(int16_t start)
{
    return start > -21000 && start < 5000;
}

/* Paints the pen's glyph, whose ink's box starts at x, y and reaches the area. */
typedef void (*glcd_glyph_painter)(glcd_pass *pass, const struct glcd_pen *pen, int16_t x,
                                   int16_t y) GLCD_REENTRANT;

/* glcd_draw_glyphs, with a painter other than the decoder's; NULL for the decoder's. */
void glcd_draw_glyphs_by(glcd_display *display, struct glcd_line *line, glcd_glyph_painter painter);

/* glcd_draw_glyphs, at the style's scale. */
GLCD_INLINE void glcd_draw_any_line(glcd_display *display, struct glcd_line *line)
{
    if (line->style->scale > 1) {
        line->style->draw_line(display, line);
    } else {
        glcd_draw_glyphs(display, line);
    }
}

#endif
