/* Byte sequences for the controller models, written as text: "B0 00 10 =FF =00*127" is three
 * commands and 128 bytes of data. */
#ifndef TESTS_SUPPORT_SIM_SCRIPT_H
#define TESTS_SUPPORT_SIM_SCRIPT_H

#include <glcd/sim.h>

#include "support/test.h"

typedef void sim_sender(glcd_sim *sim, glcd_sim_register target, uint8_t byte);
void sim_run_through(glcd_sim *sim, const char *script, sim_sender *send);

/* Through the model's own port. */
void sim_run(glcd_sim *sim, const char *script);

/* Where the pixels that are on are, in reading order: "0,0 5,8". After eight, only their number:
 * "64 on". The text holds until the next call. */
const char *sim_ink(const glcd_sim *sim);

/* No error and no warning. */
#define assert_sim_clean(sim)                                                                      \
    do {                                                                                           \
        ck_assert_pstr_eq(glcd_sim_error(sim), NULL);                                              \
        ck_assert_pstr_eq(glcd_sim_warning(sim), NULL);                                            \
    } while (0)

#define assert_sim_error(sim, part)                                                                \
    assert_contains(glcd_sim_error(sim) ? glcd_sim_error(sim) : "no error", part)

#endif
