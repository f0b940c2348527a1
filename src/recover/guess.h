/* Ranks the sizes and layouts that some bytes could have. */
#ifndef RECOVER_GUESS_H
#define RECOVER_GUESS_H

#include "recover/packed.h"

/* What need not be guessed. A zeroed one knows nothing. */
struct known {
    int width; /* 0, or with the height */
    int height;
    bool has_layout;
    bool has_bit_order;
    struct packing packing;
};

#define GUESS_COUNT 24

struct guesses {
    struct reading readings[GUESS_COUNT]; /* the likeliest first */
    double costs[GUESS_COUNT];            /* in bits: of the pixels, and of being unusual */
    size_t count;
};

/* Finds none if no frames of a known size fill the bytes exactly, unless `allow_excess`. */
struct guesses guess_readings(const struct packed *packed, const struct known *known,
                              bool allow_excess);

#endif
