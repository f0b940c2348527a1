/* Drawing a line in any font, glyph by glyph. */
#include "line_of_text.h"

static void paint_line(glcd_pass *pass, const struct glcd_line *line, int16_t start,
                       int16_t overhang, glcd_glyph_painter painter)
{
    struct glcd_pen pen;
    const struct glcd_glyph *glyph = &pen.glyph;
    glcd_start_pen(&pen, &pass->display->text, line);
    while (glcd_next_glyph(&pen)) {
        int16_t x = (int16_t)(start + pen.x);
        if (x - overhang >= pass->area.right) {
            return;
        }
        x = (int16_t)(x + glyph->left * pen.scale);
        int16_t y = (int16_t)(line->y + glyph->top * pen.scale);
        if (y >= pass->area.bottom || y + glyph->height * pen.scale <= pass->area.top ||
            x >= pass->area.right || x + glyph->width * pen.scale <= pass->area.left ||
            !glyph->width || !glyph->height) {
            continue;
        }
        if (painter) {
            painter(pass, &pen, x, y);
        } else {
            pen.decoder->paint(pass, glyph, x, y);
        }
    }
}

void glcd_draw_glyphs_by(glcd_display *display, struct glcd_line *line, glcd_glyph_painter painter)
{
    const struct glcd_text_style *style = &display->text;
    bool restores = line->mode & GLCD_RESTORE;
    int16_t bottom = glcd_end(line->y, glcd_line_height(display));
    if (line->y >= display->clip.bottom || bottom <= display->clip.top) {
        return;
    }
    int16_t overhang = 0;
    if (style->decoder) {
        overhang = (int16_t)(glcd_read_u8(style->font + GLCD_FONT_OVERHANG_AT) * style->scale);
    }

    /* Measuring finds every glyph a second time, so it is left out where the end does not matter.
     */
    int16_t width = GLCD_WIDEST_LINE;
    if (style->anchor & (GLCD_CENTER | GLCD_RIGHT) ||
        (!restores && (line->mode == GLCD_COPY || display->tracking || !display->buffer))) {
        width = glcd_measure(style, line);
    }
    int16_t start = glcd_line_start(style->anchor, line->x, width);
    if (!glcd_can_show(start)) {
        return;
    }
    int16_t end = (int16_t)(start + width);

    glcd_pass pass;
    pass.display = display;
    pass.mode = line->mode;
    if (!glcd_clip_pass(&pass, (int16_t)(restores ? 0 : start - overhang), line->y,
                        (int16_t)(restores ? GLCD_FAR : end + overhang), bottom)) {
        return;
    }
    if (!restores) {
        pass.cover_left = glcd_clamp(start, pass.box.left, pass.box.right);
        pass.cover_right = glcd_clamp(end, pass.box.left, pass.box.right);
    }
    /* Neighbouring glyphs may share pixels, which XOR in place would turn twice. */
    if (line->mode == GLCD_XOR || (line->mode == GLCD_COPY && overhang && !display->buffer)) {
        glcd_first_composed(&pass);
    } else {
        display->first_piece(&pass);
    }
    do {
        paint_line(&pass, line, start, overhang, painter);
    } while (glcd_next_piece(&pass));
}

void glcd_draw_glyphs(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT
{
    glcd_draw_glyphs_by(display, line, NULL);
}
