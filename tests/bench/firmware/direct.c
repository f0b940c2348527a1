/* The two workloads that are defined for the direct surface. */
#include "cell_font.h"
#include "hatching.h"
#include "rig.h"

static const char fox[] GLCD_FLASH = "The quick brown fox 1";

int main(void)
{
    static glcd_display display;
    glcd_init_direct(&display, &glcd_ssd1306_128x64, &port);

    /* Each line replaces its own 126 columns, and the last two are cleared. */
    mark(1);
    glcd_set_font(&display, cell_font);
    for (int16_t y = 0; y < 64; y += 8) {
        glcd_draw_text_flash(&display, 0, y, fox, GLCD_COPY);
    }
    glcd_set_clip(&display, 126, 0, 2, 64);
    glcd_clear(&display);
    glcd_reset_clip(&display);
    mark(0);

    mark(7);
    glcd_set_background(&display, hatching);
    glcd_clear(&display);
    mark(0);
    mark(ALL_DONE);
}
