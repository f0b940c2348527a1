#include "support/sim_script.h"

#include <stdlib.h>

void sim_run_through(glcd_sim *sim, const char *script, sim_sender *send)
{
    while (*script != '\0') {
        bool is_data = *script == '=';
        char *end = NULL;
        uint8_t byte = (uint8_t)strtoul(script + is_data, &end, 16);
        ck_assert_msg(end == script + is_data + 2, "bad script at \"%s\"", script);
        for (long count = *end == '*' ? strtol(end + 1, &end, 10) : 1; count > 0; count--) {
            send(sim, is_data ? GLCD_SIM_DATA : GLCD_SIM_COMMAND, byte);
        }
        script = end + strspn(end, " ");
    }
}

static void send_to_port(glcd_sim *sim, glcd_sim_register target, uint8_t byte)
{
    const glcd_port *port = glcd_sim_port(sim);
    (target == GLCD_SIM_DATA ? port->send_data : port->send_commands)(port->context, &byte, 1);
}

void sim_run(glcd_sim *sim, const char *script)
{
    sim_run_through(sim, script, send_to_port);
}

const char *sim_ink(const glcd_sim *sim)
{
    enum {
        MOST_LISTED = 8
    };
    static char text[MOST_LISTED * sizeof " 255,255"];
    glcd_sim_state state = glcd_sim_get_state(sim);
    int count = 0;
    char *end = text;
    *end = '\0';
    for (int y = 0; y < state.height; y++) {
        for (int x = 0; x < state.width; x++) {
            if (glcd_sim_pixel(sim, x, y) && ++count <= MOST_LISTED) {
                end += sprintf(end, "%s%d,%d", count > 1 ? " " : "", x, y);
            }
        }
    }
    if (count > MOST_LISTED) {
        sprintf(text, "%d on", count);
    }
    return text;
}
