/* Seeded random numbers that are the same on every machine. */
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include <stdint.h>

#include "image/bitmap.h"

/* Start one as {seed}; any seed will do. */
struct random {
    uint64_t state;
};

/* From `least` to `most`, both included. */
int random_between(struct random *random, int least, int most);

struct bitmap random_bitmap(struct random *random, int width, int height);

#endif
