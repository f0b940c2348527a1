/* A line that counts through a long job. It shows only on a terminal, and only once the job has
 * taken long enough to be noticed. */
#ifndef SUPPORT_PROGRESS_H
#define SUPPORT_PROGRESS_H

#include <stddef.h>

#include "support/diag.h"

struct progress {
    const struct diag *diag; /* NULL where nothing is to be shown */
    const char *items;
    size_t total;
    double next_seconds;
    bool shown;
};

/* `items` names what is counted: "glyphs". */
struct progress progress_start(const struct diag *diag, const char *items, size_t total);
void progress_update(struct progress *progress, size_t done);

/* Wipes the line. Call it before any other message. */
void progress_end(struct progress *progress);

#endif
