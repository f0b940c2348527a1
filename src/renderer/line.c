/* Lines. One is walked from its upper end, a step at a time along its longer ("major") axis. After
 * i steps it has moved (i * minor + major / 2) / major along the other. */
#include <glcd/shapes.h>

#include "paint.h"
#include "short_line.h"

/* Any line, with sums wide enough for the furthest ends. */
static void paint_any(glcd_pass *pass, int16_t x, int16_t y, int16_t x1, int16_t y1)
{
    bool leftwards = x1 < x;
    uint16_t across =
        (uint16_t)(leftwards ? (uint16_t)x - (uint16_t)x1 : (uint16_t)x1 - (uint16_t)x);
    uint16_t down = (uint16_t)((uint16_t)y1 - (uint16_t)y);
    bool steep = down > across;
    uint16_t major = steep ? down : across;
    uint16_t minor = steep ? across : down;

    /* Start where the major axis enters the area, which lies in the line's box. */
    const struct glcd_box *area = &pass->area;
    uint16_t step = (uint16_t)(area->top - (uint16_t)y);
    uint8_t room = (uint8_t)(area->bottom - area->top);
    if (!steep) {
        step = (uint16_t)(leftwards ? (uint16_t)x - area->right + 1 : area->left - (uint16_t)x);
        room = (uint8_t)(area->right - area->left);
    }
    uint32_t error = (uint32_t)step * minor + major / 2;
    uint16_t moved = (uint16_t)(step ? error / major : 0);
    uint16_t slack = (uint16_t)(major - 1 - (uint16_t)(error - (uint32_t)moved * major));

    for (; room; room--, step++) {
        uint16_t sideways = steep ? moved : step;
        glcd_paint_pixel(pass,
                         (int16_t)(leftwards ? (uint16_t)x - sideways : (uint16_t)x + sideways),
                         (int16_t)((uint16_t)y + (steep ? step : moved)));
        if (slack < minor) {
            slack = (uint16_t)(slack + major);
            moved++;
        }
        slack = (uint16_t)(slack - minor);
    }
}

static GLCD_OUTLINE void draw_in_pieces(glcd_display *display, int16_t x0, int16_t y0, int16_t x1,
                                        int16_t y1, glcd_mode mode)
{
    glcd_pass pass;
    if (glcd_begin(&pass, display, (int16_t)(x0 < x1 ? x0 : x1), y0,
                   glcd_end((int16_t)(x0 < x1 ? x1 : x0), 1), glcd_end(y1, 1),
                   mode | GLCD_SPARSE)) {
        do {
#ifndef GLCD_SMALL
            if (GLCD_IS_SHORT_LINE(x0, y0, x1, y1) && !glcd_must_track(&pass)) {
                glcd_paint_short_line(&pass, (uint8_t)x0, (uint8_t)y0, (uint8_t)x1, (uint8_t)y1);
                continue;
            }
#endif
            paint_any(&pass, x0, y0, x1, y1);
        } while (glcd_next_piece(&pass));
    }
}

void glcd_draw_line(glcd_display *display, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                    glcd_mode mode)
{
    if (y1 < y0) {
        int16_t swapped = x0;
        x0 = x1;
        x1 = swapped;
        swapped = y0;
        y0 = y1;
        y1 = swapped;
    }
#ifndef GLCD_SMALL
    if ((mode == GLCD_OR || mode == GLCD_XOR) && display->sends_all &&
        GLCD_IS_SHORT_LINE(x0, y0, x1, y1)) {
        glcd_overlay_short_line(display, (uint8_t)x0, (uint8_t)y0, (uint8_t)x1, (uint8_t)y1, mode);
        return;
    }
#endif
    draw_in_pieces(display, x0, y0, x1, y1, mode);
}
