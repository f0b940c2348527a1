/* Two models of one module: a sample drives one from a simulated processor, and its drawing code,
 * compiled for the PC, drives the other. */
#ifndef TESTS_FIRMWARE_TWINS_H
#define TESTS_FIRMWARE_TWINS_H

#include <glcd/display.h>
#include <glcd/sim.h>

#include "firmware/avr_machine.h"

struct twins {
    const char *sample; /* its folder in samples/ */
    glcd_sim *board;
    glcd_sim *pc;
    glcd_display display; /* for the test to initialise on `pc` */
};

struct twins twins_new(const char *sample, const glcd_sim_module *module, glcd_sim_bus bus);

/* Saves the board's screen beside its firmware, as screen.png. */
void twins_free(struct twins *twins);

/* A file among what the sample's Makefile built. It holds until the next call. */
const char *twins_path(const struct twins *twins, const char *name);

/* Fails the test if a model has an error or a warning, or the screens differ or are blank. */
void twins_compare(struct twins *twins, int screen);

/* Loads the sample, at 16 MHz. */
void twins_load_avr(const struct twins *twins, struct avr_machine *machine, const char *mcu);

/* Runs the program until it sleeps, which the samples do after each screen. */
void run_to_pause(struct avr_machine *machine);

/* Compares each screen, and prints what the program takes. */
typedef glcd_status draw_screen(glcd_display *display, uint8_t screen);
void twins_run_avr(struct twins *twins, struct avr_machine *machine, draw_screen *draw, int count);

#endif
