/* Where every reader puts its rows. They are cropped and shrunk as they arrive. */
#ifndef IMAGE_READ_INTAKE_H
#define IMAGE_READ_INTAKE_H

#include "image/scaler.h"

#define SOURCE_SIDE_LIMIT  65535
#define SOURCE_PIXEL_LIMIT 250000000 /* all frames together */

/* What to keep, in the picture as a viewer shows it. Zeroed, it keeps everything. */
struct read_request {
    struct rect crop;
    struct size shrink_to; /* a box; a picture that fits it is left alone */
};

/* What a reader knows before the first row. */
struct source_info {
    int64_t width; /* as stored, and not yet checked */
    int64_t height;
    size_t frame_count;
    struct orientation orientation; /* what a viewer does to the stored rows */
    const char *held_as; /* "an interlaced PNG": the reader must hold a whole frame. Or NULL. */
};

struct intake {
    struct read_request request;
    struct reel *reel;
    struct diag *diag;
    struct pixel *row; /* for the reader to fill: as wide as the source */
    int delay_ms;      /* for the reader to set, before a frame's last row */

    struct size source;
    struct orientation orientation;
    struct rect area;
    struct size result;
    struct scaler scaler;
    struct pixel first_pixel;
    int y;
};

/* False, after an error, for a size that is impossible or over a limit, or a crop outside it. */
bool intake_begin(struct intake *intake, struct source_info info);

/* Takes the rows of each frame in turn, from the top. */
void intake_add_row(struct intake *intake, const struct pixel *row);
void intake_add_picture(struct intake *intake, const struct picture *picture);

/* Reports a file that cannot be decoded, and is false. */
bool intake_damaged(struct intake *intake, const char *format_name, const char *cause);
bool intake_cut_short(struct intake *intake, const char *format_name);

void intake_free(struct intake *intake);

#endif
