/* A slide show on a 128x64 ST7565R. Its pictures and its font reach far past 64 KiB of flash. */
#include "pause.h"
#include "port.h"
#include "screens.h"

int main(void)
{
    static glcd_display display;
    static uint8_t frame[GLCD_FRAME_SIZE(128, 64)];
    glcd_port port;

    /* SPI cannot fail, so there is no status to look at. */
    open_port(&port);
    glcd_init_frame(&display, &glcd_st7565r_nhd_c12864, &port, frame, sizeof frame);
    for (;;) {
        for (uint8_t screen = 0; screen < SCREEN_COUNT; screen++) {
            show_screen(&display, screen);
            pause_ms(200);
        }
    }
}
