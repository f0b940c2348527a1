/* The demo's six screens on a Nokia 5110 panel, with no pixel RAM. */
#include "pause.h"
#include "port.h"
#include "screens.h"

int main(void)
{
    static glcd_display display;
    glcd_port port;

    /* SPI cannot fail, so there is no status to look at. */
    open_port(&port);
    glcd_init_direct(&display, &glcd_pcd8544_84x48, &port);
    for (;;) {
        for (uint8_t screen = 0; screen < (uint8_t)DEMO_SCREEN_COUNT; screen++) {
            demo_draw_screen(&display, screen);
            pause_ms(3000);
        }
    }
}
