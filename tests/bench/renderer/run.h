/* Runs one benchmark program in simavr, on an SSD1306 model. */
#ifndef TESTS_BENCH_RENDERER_RUN_H
#define TESTS_BENCH_RENDERER_RUN_H

#include <stdio.h>

#include "expected.h"

struct measurement {
    unsigned long cycles; /* 0 for a workload that the program does not have */
    unsigned long bus_bytes;
    unsigned long stack;
};

struct results {
    struct measurement workloads[LAST_WORKLOAD + 1];
    unsigned long flash;
    unsigned long ram;
    unsigned long stack;
};

/* False, with the reason on stderr, unless every picture is right. `profile` gets a line of
 * workload, address and cycles for each instruction that ran. */
bool run_program(const char *elf, const struct bench_fonts *fonts, struct results *results,
                 FILE *profile);

#endif
