#include <glcd/glcd.h>
#include <glcd/sim.h>

#include "battery.h"

static bool looks_like(const char *picture, uint8_t percent)
{
    glcd_sim *sim = glcd_sim_new(&glcd_sim_ssd1306_128x32, GLCD_SIM_SPI);
    glcd_display display;
    uint8_t strip[128];

    glcd_init_strip(&display, &glcd_ssd1306_128x32, glcd_sim_port(sim), strip, sizeof strip);
    bool drawn = glcd_render(&display, draw_battery, &percent) == GLCD_OK;
    bool same = glcd_sim_check(sim, picture, stderr);
    glcd_sim_free(sim);
    return drawn && same;
}

int main(void)
{
    int failures = 0;
    failures += !looks_like("expected/full.png", 100);
    failures += !looks_like("expected/low.png", 10);
    return failures != 0;
}
