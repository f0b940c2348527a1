/* An 8052 program in ucsim, with a KS0108 model on its pins: DB0..7 on P1, and on P2 the control
 * lines in the order of <glcd/ks0108.h>. */
#ifndef TESTS_FIRMWARE_UCSIM_H
#define TESTS_FIRMWARE_UCSIM_H

#include <glcd/sim.h>

struct ucsim_result {
    glcd_sim *sim; /* the caller's to free */
    unsigned highest_sp;
    unsigned milliseconds; /* at 12 MHz */
};

/* Runs the program until it powers down, or fails the test. Writes a script beside `hex`. */
struct ucsim_result ucsim_run(const char *hex, const glcd_sim_module *module);

#endif
