#include "support/progress.h"

#include <time.h>
#include <unistd.h>

#define FIRST_DELAY_SECONDS 0.5
#define INTERVAL_SECONDS    0.1

static double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

struct progress progress_start(const struct diag *diag, const char *items, size_t total)
{
    bool watched = diag->stream && !diag->quiet && isatty(fileno(diag->stream));
    return (struct progress){.diag = watched ? diag : NULL,
                             .items = items,
                             .total = total,
                             .next_seconds = seconds_now() + FIRST_DELAY_SECONDS};
}

void progress_update(struct progress *progress, size_t done)
{
    if (!progress->diag || seconds_now() < progress->next_seconds) {
        return;
    }
    fprintf(progress->diag->stream, "\r%s: %zu of %zu %s", progress->diag->program, done,
            progress->total, progress->items);
    fflush(progress->diag->stream);
    progress->next_seconds = seconds_now() + INTERVAL_SECONDS;
    progress->shown = true;
}

void progress_end(struct progress *progress)
{
    if (progress->shown) {
        fputs("\r\033[K", progress->diag->stream);
        progress->shown = false;
    }
}
