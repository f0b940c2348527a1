#include "asset/pool.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

struct pool_run {
    size_t start;
    size_t size; /* 0 in a free slot */
};

struct pool pool_new(size_t most_runs)
{
    size_t slots = 2 * most_runs + 1;
    return (struct pool){.runs = allocate(slots, sizeof(struct pool_run)), .slots = slots};
}

void pool_free(struct pool *pool)
{
    buffer_free(&pool->data);
    free(pool->runs);
    *pool = (struct pool){0};
}

static uint32_t fnv_hash(const uint8_t *bytes, size_t size)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ bytes[i]) * 16777619U;
    }
    return hash;
}

size_t pool_share(struct pool *pool, size_t start)
{
    const uint8_t *bytes = pool->data.bytes;
    size_t size = pool->data.size - start;
    size_t slot = fnv_hash(bytes + start, size) % pool->slots;
    for (; pool->runs[slot].size > 0; slot = (slot + 1) % pool->slots) {
        struct pool_run run = pool->runs[slot];
        if (run.size == size && memcmp(bytes + run.start, bytes + start, size) == 0) {
            buffer_truncate(&pool->data, start);
            return run.start;
        }
    }
    pool->runs[slot] = (struct pool_run){start, size};
    return start;
}
