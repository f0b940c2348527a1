/* The smallest useful program, with a strip of 128 bytes. */
#include "cell_font.h"
#include "rig.h"

static const char fox[] GLCD_FLASH = "The quick brown fox 1";

static void hello(glcd_display *display, void *context)
{
    (void)context;
    glcd_draw_text_flash(display, 0, 0, fox, GLCD_OR);
}

int main(void)
{
    static glcd_display display;
    static uint8_t strip[128];
    glcd_init_strip(&display, &glcd_ssd1306_128x64, &port, strip, sizeof strip);
    glcd_set_cell_font(&display, cell_font);
    glcd_render(&display, hello, NULL);
    mark(ALL_DONE);
}
