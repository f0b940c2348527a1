#include "support/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void out_of_memory(void)
{
    fputs("glcd: error: out of memory\n  try a smaller input, or allow more memory\n", stderr);
    exit(EXIT_FAILURE);
}

void *allocate(size_t count, size_t item_size)
{
    void *items = calloc(count ? count : 1, item_size ? item_size : 1);
    if (!items) {
        out_of_memory();
    }
    return items;
}

void *reserve(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items && needed <= *capacity) {
        return items;
    }
    if (needed > SIZE_MAX / 2 / item_size) {
        out_of_memory();
    }
    size_t doubled = *capacity < 8 ? 16 : *capacity * 2;
    *capacity = needed > doubled ? needed : doubled;
    void *grown = realloc(items, *capacity * item_size);
    if (!grown) {
        out_of_memory();
    }
    return grown;
}

char *copy_string(const char *text)
{
    size_t size = strlen(text) + 1;
    return memcpy(allocate(size, 1), text, size);
}
