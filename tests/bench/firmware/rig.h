/* What the benchmark programs have in place of hardware: three spare registers that the simulator
 * watches. */
#ifndef TESTS_BENCH_FIRMWARE_RIG_H
#define TESTS_BENCH_FIRMWARE_RIG_H

#include <avr/io.h>

#include <glcd/glcd.h>

#define ALL_DONE 255

static bool send_commands(void *context, const uint8_t *bytes, uint8_t count)
{
    (void)context;
    do {
        GPIOR1 = *bytes++;
    } while (--count);
    return true;
}

static bool send_data(void *context, const uint8_t *bytes, uint8_t count)
{
    (void)context;
    do {
        GPIOR0 = *bytes++;
    } while (--count);
    return true;
}

static const glcd_port port = {send_commands, send_data, NULL, NULL};

/* The barriers keep the compiler from moving any work across the mark. */
static inline __attribute__((always_inline)) void mark(uint8_t workload)
{
    __asm__ volatile("" ::: "memory");
    GPIOR2 = workload;
    __asm__ volatile("" ::: "memory");
}

#endif
