/* Lines. One is walked from its upper end, a step at a time along its longer ("major") axis. After
 * i steps it has moved (i * minor + major / 2) / major along the other. */
#include <glcd/shapes.h>

#include "paint.h"

/* Any line, a pixel at a time. */
static GLCD_OUTLINE void paint_slowly(glcd_pass *pass, int16_t x, int16_t y, int16_t x1, int16_t y1)
{
    bool leftwards = x1 < x;
    uint16_t across =
        (uint16_t)(leftwards ? (uint16_t)x - (uint16_t)x1 : (uint16_t)x1 - (uint16_t)x);
    uint16_t down = (uint16_t)((uint16_t)y1 - (uint16_t)y);
    bool steep = down > across;
    uint16_t major = steep ? down : across;
    uint16_t minor = steep ? across : down;

    /* Start where the major axis enters the area. */
    int32_t step = (int32_t)pass->area.top - y;
    uint8_t room = (uint8_t)(pass->area.bottom - pass->area.top);
    if (!steep) {
        step = leftwards ? (int32_t)x - (pass->area.right - 1) : (int32_t)pass->area.left - x;
        room = (uint8_t)(pass->area.right - pass->area.left);
    }
    step = step < 0 ? 0 : step;
    uint32_t error = (uint32_t)step * minor + major / 2;
    uint16_t moved = (uint16_t)(step ? error / major : 0);
    error -= (uint32_t)moved * major;

    for (; room && step <= major; room--, step++) {
        uint16_t sideways = steep ? moved : (uint16_t)step;
        int16_t column = (int16_t)(leftwards ? (uint16_t)x - sideways : (uint16_t)x + sideways);
        int16_t row = (int16_t)((uint16_t)y + (steep ? (uint16_t)step : moved));
        glcd_paint_rect(pass, column, row, glcd_end(column, 1), glcd_end(row, 1));
        error += minor;
        if (error >= major) {
            error -= major;
            moved++;
        }
    }
}

void glcd_paint_line(glcd_pass *pass, int16_t x0, int16_t y0, int16_t x1, int16_t y1)
{
    if (y1 < y0 || (y1 == y0 && x1 < x0)) {
        paint_slowly(pass, x1, y1, x0, y0);
    } else {
        paint_slowly(pass, x0, y0, x1, y1);
    }
}

void glcd_draw_line(glcd_display *display, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                    glcd_mode mode)
{
    glcd_pass pass;
    if (glcd_begin(&pass, display, x0 < x1 ? x0 : x1, y0 < y1 ? y0 : y1,
                   glcd_end(x0 < x1 ? x1 : x0, 1), glcd_end(y0 < y1 ? y1 : y0, 1),
                   mode | GLCD_SPARSE)) {
        do {
            glcd_paint_line(&pass, x0, y0, x1, y1);
        } while (glcd_next_piece(&pass));
    }
}
