#include "battery.h"

#include <glcd/glcd.h>

#include <glcd/fonts/small_font.h>

void draw_battery(glcd_display *display, void *context) GLCD_REENTRANT
{
    uint8_t percent = *(const uint8_t *)context;

    glcd_draw_rounded_rect(display, 35, 2, 56, 18, 2, GLCD_OR);
    glcd_fill_rect(display, 91, 7, 3, 8, GLCD_OR);
    glcd_draw_hbar(display, 38, 5, 50, 12, (int16_t)(percent / 2), GLCD_OR);

    glcd_set_font(display, GLCD_ASSET(small_font));
    glcd_set_text_anchor(display, GLCD_CENTER);
    glcd_draw_text(display, 64, 24, percent < 15 ? "Charge me" : "Ready", GLCD_OR);
}
