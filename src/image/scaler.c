#include "image/scaler.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

/* Lengths are counted in units that make every edge whole: along each axis, a source pixel is as
 * many units as the result has pixels, and a result pixel as many as the source has. */
struct pixel_sum {
    uint64_t light;
    uint64_t alpha;
};

static int scaled_side(int side, int to, int from)
{
    int scaled = (int)(((int64_t)side * to + from / 2) / from);
    return scaled > 0 ? scaled : 1;
}

struct size size_fitted(struct size source, struct size box)
{
    if ((int64_t)source.width * box.height >= (int64_t)source.height * box.width) {
        return (struct size){box.width, scaled_side(source.height, box.width, source.width)};
    }
    return (struct size){scaled_side(source.width, box.height, source.height), box.height};
}

struct scaler scaler_new(struct size source, struct size result)
{
    return (struct scaler){
        .source = source,
        .result = picture_new(result.width, result.height),
        .across = allocate((size_t)result.width, sizeof(struct pixel_sum)),
        .down = allocate((size_t)result.width, sizeof(struct pixel_sum)),
    };
}

/* Each sum is the difference between the row's running totals at its two edges. */
static void sum_across(struct scaler *scaler, const struct pixel *row)
{
    uint64_t width = (uint64_t)scaler->result.width;
    const struct pixel *next = row;
    struct pixel_sum whole = {0};
    struct pixel_sum before = {0};
    for (uint64_t x = 0; x < width; x++) {
        uint64_t edge = (x + 1) * (uint64_t)scaler->source.width;
        for (const struct pixel *end = row + edge / width; next < end; next++) {
            whole.light += next->light;
            whole.alpha += next->alpha;
        }
        uint64_t part = edge % width;
        struct pixel cut = part ? *next : (struct pixel){0};
        struct pixel_sum total = {whole.light * width + cut.light * part,
                                  whole.alpha * width + cut.alpha * part};
        scaler->across[x] =
            (struct pixel_sum){total.light - before.light, total.alpha - before.alpha};
        before = total;
    }
}

static void finish_row(struct scaler *scaler)
{
    uint64_t area = (uint64_t)scaler->source.width * (uint64_t)scaler->source.height;
    struct pixel *row = picture_row(&scaler->result, scaler->rows_done++);
    for (int x = 0; x < scaler->result.width; x++) {
        row[x].light = (uint8_t)((scaler->down[x].light + area / 2) / area);
        row[x].alpha = (uint8_t)((scaler->down[x].alpha + area / 2) / area);
        scaler->down[x] = (struct pixel_sum){0};
    }
    scaler->filled = 0;
}

void scaler_add_row(struct scaler *scaler, const struct pixel *row)
{
    struct picture *result = &scaler->result;
    if (result->width == scaler->source.width && result->height == scaler->source.height) {
        memcpy(picture_row(result, scaler->rows_done++), row, (size_t)result->width * sizeof *row);
        return;
    }
    sum_across(scaler, row);
    for (int left = result->height; left > 0;) {
        int room = scaler->source.height - scaler->filled;
        int share = left < room ? left : room;
        for (int x = 0; x < result->width; x++) {
            scaler->down[x].light += scaler->across[x].light * (uint64_t)share;
            scaler->down[x].alpha += scaler->across[x].alpha * (uint64_t)share;
        }
        left -= share;
        scaler->filled += share;
        if (share == room) {
            finish_row(scaler);
        }
    }
}

struct picture scaler_finish(struct scaler *scaler)
{
    struct picture result = scaler->result;
    free(scaler->across);
    free(scaler->down);
    *scaler = (struct scaler){0};
    return result;
}

void picture_scale(struct picture *picture, struct size size)
{
    struct scaler scaler = scaler_new((struct size){picture->width, picture->height}, size);
    for (int y = 0; y < picture->height; y++) {
        scaler_add_row(&scaler, picture_row(picture, y));
    }
    picture_replace(picture, scaler_finish(&scaler));
}
