#include "font/fit/topology.h"

#include <stdlib.h>

#include "support/memory.h"

unsigned neighbours_of(const struct bitmap *ink, int x, int y)
{
    static const int dx[] = {1, 1, 0, -1, -1, -1, 0, 1};
    static const int dy[] = {0, -1, -1, -1, 0, 1, 1, 1};
    unsigned neighbours = 0;
    for (unsigned i = 0; i < 8; i++) {
        neighbours |= (unsigned)bitmap_get(ink, x + dx[i], y + dy[i]) << i;
    }
    return neighbours;
}

int most_crossings(const struct bitmap *ink, enum axis axis, int lines)
{
    enum {
        MOST = 3
    };
    const int size[] = {ink->width, ink->height};
    const int step[] = {1, ink->width};
    int lines_with[MOST + 1] = {0};
    for (int line = 0; line < size[other_axis(axis)]; line++) {
        const uint8_t *pixel = ink->pixels + line * step[other_axis(axis)];
        int crossings = 0;
        for (int i = 0, before = 0; i < size[axis]; i++) {
            crossings += pixel[i * step[axis]] > before;
            before = pixel[i * step[axis]];
        }
        lines_with[smaller(crossings, MOST)]++;
    }
    int most = MOST;
    for (int seen = lines_with[MOST]; most > 0 && seen < lines;) {
        seen += lines_with[--most];
    }
    return most;
}

/* A run of ink in one row. */
struct run {
    int start;
    int end;
    int parent; /* a run of the same part, or itself */
};

static int root_of(struct run *runs, int run)
{
    while (runs[run].parent != run) {
        run = runs[run].parent = runs[runs[run].parent].parent;
    }
    return run;
}

/* Two runs that touch either join two parts or, if they were joined before, close a hole. */
static void join(struct run *runs, int a, int b, struct topology *topology)
{
    a = root_of(runs, a);
    b = root_of(runs, b);
    if (a == b) {
        topology->holes++;
    } else {
        runs[b].parent = a;
        topology->parts--;
    }
}

struct topology topology_of(const struct bitmap *ink)
{
    struct topology topology = {0, 0};
    struct run *runs = allocate((size_t)(ink->width / 2 + 1) * (size_t)ink->height, sizeof *runs);
    int count = 0;
    int above = 0;
    for (int y = 0; y < ink->height; y++) {
        const uint8_t *row = ink->pixels + y * ink->width;
        int row_start = count;
        for (int x = 0; x < ink->width; x++) {
            if (!row[x]) {
                continue;
            }
            int start = x;
            while (x < ink->width && row[x]) {
                x++;
            }
            runs[count] = (struct run){start, x, count};
            topology.parts++;
            while (above < row_start && runs[above].end < start) {
                above++;
            }
            for (int i = above; i < row_start && runs[i].start <= x; i++) {
                join(runs, i, count, &topology);
            }
            count++;
        }
        above = row_start;
    }
    free(runs);
    return topology;
}
