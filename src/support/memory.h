/* Allocation that cannot fail: without memory the tool says so and exits with status 1. That is
 * safe because no output is touched until all the work is done. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Zeroed room for `count` items. Never NULL, even for no items. */
void *allocate(size_t count, size_t item_size) __attribute__((returns_nonnull));

/* Makes room for at least `needed` items, doubling so that appending costs constant time.
 * The added room is not zeroed. */
void *reserve(void *items, size_t *capacity, size_t needed, size_t item_size)
    __attribute__((returns_nonnull));

char *copy_string(const char *text) __attribute__((returns_nonnull));

#endif
