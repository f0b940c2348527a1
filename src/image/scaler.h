/* Resizes by exact area averages, a row at a time, so that a large source is never held. At a
 * whole factor upwards that is plain repetition. */
#ifndef IMAGE_SCALER_H
#define IMAGE_SCALER_H

#include "image/picture.h"

struct scaler {
    struct size source;
    struct picture result;
    struct pixel_sum *across; /* the latest source row, at the result's width */
    struct pixel_sum *down;   /* the result's next row, so far */
    int rows_done;
    int filled; /* how much of that row is summed, out of source.height */
};

/* The largest size with the proportions of `source` that fits the box; at least 1x1. */
struct size size_fitted(struct size source, struct size box);

struct scaler scaler_new(struct size source, struct size result);

/* Takes the source's rows from the top. */
void scaler_add_row(struct scaler *scaler, const struct pixel *row);

/* Hands over the result, complete or not, and frees the rest. */
struct picture scaler_finish(struct scaler *scaler);

void picture_scale(struct picture *picture, struct size size);

#endif
