/* Scaled text. The decoder paints a little of the glyph at its own size into a scratch page, and
 * each run of ink there becomes a rectangle. */
#include "cell_font.h"
#include "paint.h"

static void enlarge_column(glcd_pass *pass, uint8_t ink, int16_t x, int16_t y, uint8_t scale)
{
    for (; ink; ink >>= 1, y = (int16_t)(y + scale)) {
        int16_t top = y;
        for (; ink & 1; ink >>= 1) {
            y = (int16_t)(y + scale);
        }
        if (y > top) {
            glcd_paint_rect(pass, x, top, (int16_t)(x + scale), y);
        }
    }
}

/* How many whole squares fit between a glyph's edge and the area's. */
static uint8_t hidden(int16_t edge, uint8_t area_edge, uint8_t scale)
{
    return (uint8_t)(edge < area_edge ? (area_edge - edge) / scale : 0);
}

static void paint_scaled(glcd_pass *pass, const struct glcd_pen *pen, int16_t x, int16_t y)
    GLCD_REENTRANT
{
    const struct glcd_glyph *glyph = &pen->glyph;
    uint8_t scale = pen->scale;
    glcd_pass scratch;
    scratch.area.left = scratch.area.top = 0;
    scratch.area.right = GLCD_STENCIL_SIZE;
    scratch.area.bottom = 8;
    scratch.pixels = scratch.stencil;
    scratch.stride = scratch.flip = scratch.mode = 0;
    scratch.set = 0xFF;

    for (int16_t row = hidden(y, pass->area.top, scale);
         row < glyph->height && y + row * scale < pass->area.bottom; row = (int16_t)(row + 8)) {
        uint8_t used = GLCD_STENCIL_SIZE;
        for (uint8_t column = hidden(x, pass->area.left, scale);
             column < glyph->width && x + column * scale < pass->area.right; column++) {
            if (used == GLCD_STENCIL_SIZE) {
                glcd_zero(scratch.stencil, GLCD_STENCIL_SIZE);
                pen->decoder->paint(&scratch, glyph, (int16_t)-column, (int16_t)-row);
                used = 0;
            }
            enlarge_column(pass, scratch.stencil[used++], (int16_t)(x + column * scale),
                           (int16_t)(y + row * scale), scale);
        }
    }
}

static void draw_scaled(glcd_display *display, struct glcd_line *line) GLCD_REENTRANT
{
    glcd_draw_glyphs_by(display, line, paint_scaled);
}

void glcd_set_text_scale(glcd_display *display, uint8_t scale)
{
    struct glcd_text_style *style = &display->text;
    style->scale = glcd_clamp(scale, 1, GLCD_LARGEST_SCALE);
    if (style->scale > 1) {
        style->draw_line = draw_scaled;
    } else if (style->decoder) {
        style->draw_line = style->decoder->draw_line;
    } else {
        style->draw_line = GLCD_DRAW_CELLS;
    }
}
