#include "screens.h"

#include <string.h>

#include <glcd/fonts/big_font.h>
#include <glcd/fonts/small_font.h>

static const char title[] GLCD_FLASH = "Boiler room";

static void draw_dashboard(glcd_display *display, void *temperature)
{
    glcd_set_font(display, GLCD_ASSET(small_font));
    glcd_fill_rounded_rect(display, 0, 0, 128, 13, 3, GLCD_OR);
    glcd_draw_text_flash(display, 31, 3, title, GLCD_XOR);

    glcd_draw_field(display, temperature);

    glcd_draw_rect(display, 2, 50, 70, 10, GLCD_OR);
    glcd_draw_hbar(display, 4, 52, 66, 6, 41, GLCD_OR);

    glcd_draw_arc(display, 103, 42, 22, -130, 130, GLCD_OR);
    glcd_draw_needle(display, 103, 42, 0, 18, 40, GLCD_OR);
    glcd_fill_circle(display, 103, 42, 2, GLCD_OR);
}

glcd_status show_screen(glcd_display *display, uint8_t screen)
{
    static glcd_field temperature;
    static char shown[GLCD_NUMBER_SIZE + sizeof "°C"];
    char text[sizeof shown];

    int16_t tenths = (int16_t)(238 + screen); /* in place of a sensor */
    memcpy(glcd_format_number(text, tenths, 1), "°C", sizeof "°C");
    if (screen > 0) {
        return glcd_update_field(display, &temperature, text, draw_dashboard, &temperature);
    }
    memcpy(shown, text, sizeof shown);
    glcd_set_font(display, GLCD_ASSET(big_font));
    glcd_init_field(&temperature, display, 6, 25, shown, sizeof shown);
    return glcd_render(display, draw_dashboard, &temperature);
}
