/* Runs of bytes, of which equal ones are kept once. */
#ifndef ASSET_POOL_H
#define ASSET_POOL_H

#include "support/buffer.h"

struct pool {
    struct buffer data;
    struct pool_run *runs; /* a hash table */
    size_t slots;
};

struct pool pool_new(size_t most_runs);
void pool_free(struct pool *pool);

/* Takes what was added to `data` from `start` on as one run, which may not be empty. Returns where
 * it now starts: at an earlier copy, if there is one. */
size_t pool_share(struct pool *pool, size_t start);

#endif
