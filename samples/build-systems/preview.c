/* Shows the screens on the terminal, with a model in place of the board. */
#include <glcd/sim.h>

#include "screens.h"

int main(void)
{
    glcd_sim *sim = glcd_sim_new(&glcd_sim_ssd1306_128x32, GLCD_SIM_SPI);
    glcd_display display;
    uint8_t strip[128];
    uint8_t percent = 62;

    glcd_init_strip(&display, &glcd_ssd1306_128x32, glcd_sim_port(sim), strip, sizeof strip);
    glcd_render(&display, draw_splash, NULL);
    glcd_sim_print(sim, stdout);
    glcd_render(&display, draw_humidity, &percent);
    glcd_sim_print(sim, stdout);
    glcd_sim_free(sim);
    return 0;
}
