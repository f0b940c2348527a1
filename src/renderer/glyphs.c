/* Drawing a line in any font, glyph by glyph. */
#include "buffer.h"
#include "line_of_text.h"
#include "paint.h"

/* A place in the line, so that a stencil need not find again the glyphs of those to its left. */
struct bookmark {
    const char *next;
    int16_t after;
    uint16_t number;
};

struct job {
    glcd_pass pass;
    const struct glcd_line *line;
    glcd_glyph_painter painter;
    int16_t overhang; /* the font's, scaled */
    struct bookmark bookmark;
};

GLCD_INLINE void set_bookmark(struct bookmark *bookmark, const struct glcd_pen *pen)
{
    bookmark->next = pen->string.next;
    bookmark->after = pen->after;
    bookmark->number = pen->glyph.number;
}

GLCD_INLINE void paint_glyph(struct job *job, const struct glcd_pen *pen, int16_t x)
{
    const struct glcd_glyph *glyph = &pen->glyph;
    const struct glcd_box *area = &job->pass.area;
    uint8_t scale = pen->scale;
    int16_t y = (int16_t)(job->line->y + glyph->top * scale);
    if (y >= area->bottom || y + glyph->height * scale <= area->top || !glyph->height) {
        return;
    }
    x = (int16_t)(x + glyph->left * scale);
    if (x >= area->right || x + glyph->width * scale <= area->left || !glyph->width) {
        return;
    }
    if (job->painter) {
        job->painter(&job->pass, pen, x, y);
    } else {
        pen->decoder->paint(&job->pass, glyph, x, y);
    }
}

static GLCD_OUTLINE void paint_piece(struct job *job)
{
    const glcd_pass *pass = &job->pass;
    struct glcd_pen pen;
    glcd_start_pen(&pen, job->line);
    if (!pass->stride && pass->area.left != pass->box.left) {
        pen.string.next = job->bookmark.next;
        pen.after = job->bookmark.after;
        pen.glyph.number = job->bookmark.number;
    }
    int16_t start = job->line->x;
    int16_t reach = (int16_t)(pass->area.right - start);
    int16_t overhang = job->overhang;
    uint8_t all_end_here = !pass->stride; /* no glyph so far reaches the next stencil */
    set_bookmark(&job->bookmark, &pen);
    while (glcd_next_glyph(&pen) && pen.x - overhang < reach) {
        paint_glyph(job, &pen, (int16_t)(start + pen.x));
        all_end_here = all_end_here && pen.after + overhang <= reach;
        if (all_end_here) {
            set_bookmark(&job->bookmark, &pen);
        }
    }
}

void glcd_draw_glyphs_by(glcd_display *display, struct glcd_line *line, glcd_glyph_painter painter)
{
    const struct glcd_text_style *style = line->style;
    uint8_t mode = line->mode;
    if (!GLCD_REACHES_ROWS(style, line->y, &display->clip) || !glcd_can_show(line->x)) {
        return;
    }
    struct job job;
    glcd_pass *pass = &job.pass;
    job.line = line;
    job.painter = painter;
    job.overhang = 0;
    if (style->decoder) {
        job.overhang = (int16_t)(glcd_read_u8(style->font + GLCD_FONT_OVERHANG_AT) * style->scale);
    }

    /* Measuring finds every glyph a second time, so it is done only where the end matters. */
    int16_t width = GLCD_WIDEST_LINE;
    if (!(mode & GLCD_RESTORE) && !(display->sends_all && mode == GLCD_OR)) {
        width = glcd_measure(line);
    }
    int16_t end = (int16_t)(line->x + width);
    int16_t bottom = (int16_t)(line->y + GLCD_LINE_HEIGHT(style));
    pass->display = display;
    pass->mode = mode;

    /* GLCD_COPY blanks the line's box, but not beside the ink that hangs out of it. */
    if (mode == GLCD_COPY && job.overhang) {
        pass->mode = display->buffer ? GLCD_OR : GLCD_OR | GLCD_MASKED;
        if (display->buffer && glcd_clip_pass(pass, line->x, line->y, end, bottom)) {
            glcd_wipe(display, &pass->area, mode);
        }
    }
    if (!glcd_clip_pass(pass, (int16_t)(mode & GLCD_RESTORE ? 0 : line->x - job.overhang), line->y,
                        (int16_t)(mode & GLCD_RESTORE ? GLCD_FAR : end + job.overhang), bottom)) {
        return;
    }
    /* Neighbouring glyphs may share pixels, which XOR in place would turn twice. */
    if (mode == GLCD_XOR) {
        glcd_first_stencil(pass);
    } else {
        glcd_first_piece(pass);
    }
    do {
        paint_piece(&job);
        if (pass->mode & GLCD_MASKED) {
            glcd_paint_mask(pass);
            glcd_paint_rect(pass, line->x, line->y, end, bottom);
        }
    } while (glcd_next_piece(pass));
}

void glcd_draw_glyphs(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT
{
    glcd_draw_glyphs_by(display, line, NULL);
}
