/* The smallest useful program, with no pixel RAM. */
#include "cell_font.h"
#include "rig.h"

static const char fox[] GLCD_FLASH = "The quick brown fox 1";

int main(void)
{
    static glcd_display display;
    glcd_init_direct(&display, &glcd_ssd1306_128x64, &port);
    glcd_set_cell_font(&display, cell_font);
    glcd_draw_text_flash(&display, 0, 0, fox, GLCD_COPY);
    mark(ALL_DONE);
}
