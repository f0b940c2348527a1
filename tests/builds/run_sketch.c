/* Usage: run_sketch NAME ELF
 * Runs an Arduino sketch on a simulated Uno with a model wired to it, and checks the screen. */
#include <stdio.h>
#include <string.h>

#include "builds/sketch_screens.h"
#include "firmware/avr_wiring.h"

enum {
    HERTZ = 16000000
};

static void wire_spi(struct avr_machine *uno, glcd_sim *sim)
{
    static struct avr_spi_wiring wiring = {
        .select = {'B', 2}, .data_command = {'B', 1}, .reset = {'B', 0}, .max_hertz = 4000000};
    avr_connect_spi(&wiring, uno, sim);
}

static void wire_i2c(struct avr_machine *uno, glcd_sim *sim)
{
    static struct avr_i2c_wiring wiring = {.address = 0x3C};
    avr_connect_i2c(&wiring, uno, sim);
}

static void wire_ks0108(struct avr_machine *uno, glcd_sim *sim)
{
    static struct avr_ks0108_wiring wiring = {
        .data = {{'D', 2}, {'D', 3}, {'D', 4}, {'D', 5}, {'D', 6}, {'D', 7}, {'B', 0}, {'B', 1}},
        .selects = {{'B', 2}, {'B', 3}, {'B', 4}},
        .rs = {'C', 0},
        .rw = {'C', 1},
        .enable = {'C', 2},
        .reset = {'C', 3}};
    avr_connect_ks0108(&wiring, uno, sim);
}

static const glcd_sim_module active_low_192x64 = {.controller = GLCD_SIM_KS0108,
                                                  .width = 192,
                                                  .height = 64,
                                                  .selects = {{1, 0}, {2, 0}, {4, 0}},
                                                  .busy_ns = 12000};

static const struct sketch {
    const char *name;
    const glcd_sim_module *module;
    const glcd_panel *panel;
    void (*wire)(struct avr_machine *uno, glcd_sim *sim);
    glcd_sim_bus bus;
    unsigned milliseconds; /* a time at which the first screen stands still */
    glcd_scene expected;
} sketches[] = {
    {"SpiPrint", &glcd_sim_pcd8544_84x48, &glcd_pcd8544_84x48, wire_spi, GLCD_SIM_SPI, 100,
     draw_spi_print},
    {"WireGauge", &glcd_sim_ssd1306_128x64, &glcd_ssd1306_128x64, wire_i2c, GLCD_SIM_I2C, 400,
     draw_wire_gauge},
    {"ParallelLogo", &glcd_sim_ks0108_128x64, &glcd_ks0108_128x64, wire_ks0108, GLCD_SIM_PARALLEL,
     900, draw_parallel_logo},
    {"PrintEdges", &active_low_192x64, &glcd_ks0108_192x64, wire_ks0108, GLCD_SIM_PARALLEL, 600,
     draw_print_edges},
};

static glcd_sim *draw_on_the_pc(const struct sketch *sketch)
{
    static uint8_t strip[256];
    glcd_sim *sim = glcd_sim_new(sketch->module, sketch->bus);
    glcd_ks0108 chips;
    glcd_port port;
    glcd_display display;

    if (sketch->module->controller == GLCD_SIM_KS0108) {
        glcd_ks0108_port(&port, &chips, glcd_sim_ks0108_bus(sim));
    } else {
        port = *glcd_sim_port(sim);
    }
    glcd_init_strip(&display, sketch->panel, &port, strip, sizeof strip);
    glcd_render(&display, sketch->expected, NULL);
    return sim;
}

static const char *find_fault(const struct sketch *sketch, struct avr_machine *uno, glcd_sim *sim,
                              glcd_sim *expected)
{
    sketch->wire(uno, sim);
    if (avr_machine_run(uno, (uint64_t)sketch->milliseconds * (HERTZ / 1000)) != AVR_RUNNING) {
        return "the processor stopped";
    }
    if (uno->fault) {
        return uno->fault;
    }
    if (glcd_sim_error(sim)) {
        return glcd_sim_error(sim);
    }
    if (!strchr(glcd_sim_art(sim), '#')) {
        return "the screen is blank";
    }
    return strcmp(glcd_sim_art(sim), glcd_sim_art(expected)) != 0 ? "the screens differ" : NULL;
}

static bool check(const struct sketch *sketch, const char *elf)
{
    struct avr_machine uno;
    if (!avr_machine_load(&uno, elf, "atmega328p", HERTZ)) {
        return false;
    }
    glcd_sim *sim = glcd_sim_new(sketch->module, sketch->bus);
    glcd_sim *expected = draw_on_the_pc(sketch);
    const char *fault = find_fault(sketch, &uno, sim, expected);
    if (fault) {
        fprintf(stderr, "%s: %s\nshown:\n%s\nexpected:\n%s", sketch->name, fault, glcd_sim_art(sim),
                glcd_sim_art(expected));
    }
    glcd_sim_free(expected);
    glcd_sim_free(sim);
    avr_machine_free(&uno);
    return !fault;
}

int main(int argc, char **argv)
{
    for (size_t i = 0; argc == 3 && i < sizeof sketches / sizeof *sketches; i++) {
        if (strcmp(argv[1], sketches[i].name) == 0) {
            return check(&sketches[i], argv[2]) ? 0 : 1;
        }
    }
    fprintf(stderr, "Usage: run_sketch NAME ELF, where NAME has a row in " __FILE__ "\n");
    return 2;
}
