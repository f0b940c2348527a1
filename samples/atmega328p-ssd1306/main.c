/* A dashboard on a 128x64 SSD1306, from a strip of 128 bytes. It survives a pulled plug. */
#include "pause.h"
#include "port.h"
#include "screens.h"

int main(void)
{
    static glcd_display display;
    static uint8_t strip[128];
    glcd_port port;

    open_port(&port);
    for (;;) {
        glcd_status status =
            glcd_init_strip(&display, &glcd_ssd1306_128x64, &port, strip, sizeof strip);
        for (uint8_t screen = 0; status == GLCD_OK;
             screen = (uint8_t)((screen + 1) % SCREEN_COUNT)) {
            status = show_screen(&display, screen);
            pause_ms(1000);
        }
        pause_ms(1000);
    }
}
