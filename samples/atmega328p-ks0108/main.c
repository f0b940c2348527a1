/* A scrolling logo on a 128x64 KS0108, with no pixel RAM. After a bus error it starts again. */
#include "pause.h"
#include "port.h"
#include "screens.h"

int main(void)
{
    static glcd_display display;
    glcd_port port;

    open_port(&port);
    for (;;) {
        glcd_status status = glcd_init_direct(&display, &glcd_ks0108_128x64, &port);
        for (uint8_t screen = 0; status == GLCD_OK && screen < SCREEN_COUNT; screen++) {
            status = show_screen(&display, screen);
            pause_ms(100);
        }
        pause_ms(2000);
    }
}
