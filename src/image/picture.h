/* A picture before it becomes ink: brightness and opacity. */
#ifndef IMAGE_PICTURE_H
#define IMAGE_PICTURE_H

#include "image/bitmap.h"
#include "support/diag.h"

#define PICTURE_SIDE_LIMIT  32767    /* of a result, and the most that the renderer draws */
#define PICTURE_PIXEL_LIMIT 50000000 /* held in memory at once, all frames together */
#define PICTURE_FRAME_LIMIT 65535

/* Premultiplied, so that averaging ignores whatever colour hides under a clear pixel. */
struct pixel {
    uint8_t light; /* the brightness on a black ground; never above alpha */
    uint8_t alpha;
};

struct size {
    int width;
    int height;
};

struct picture {
    int width;
    int height;
    struct pixel *pixels; /* row by row */
    int delay_ms;         /* 0 where none is known */
};

/* The frames of one file, all of one size. A zeroed reel is empty. */
struct reel {
    struct picture *pictures;
    size_t count;
    size_t capacity;
    bool has_content; /* the source had two pixels that differ */
};

/* One of the eight ways to turn and mirror: first transpose, then flip. Zeroed, it does nothing. */
struct orientation {
    bool transpose;
    bool flip_x;
    bool flip_y;
};

static inline struct pixel pixel_from_grey(unsigned grey, unsigned alpha)
{
    return (struct pixel){(uint8_t)(alpha == 255 ? grey : (grey * alpha + 127) / 255),
                          (uint8_t)alpha};
}

/* 0.299 R + 0.587 G + 0.114 B, each from 0 to 255. */
static inline struct pixel pixel_from_colour(unsigned red, unsigned green, unsigned blue,
                                             unsigned alpha)
{
    return pixel_from_grey((19595 * red + 38470 * green + 7471 * blue + 32768) >> 16, alpha);
}

static inline int pixel_on_white(struct pixel pixel)
{
    return pixel.light + 255 - pixel.alpha;
}

static inline struct pixel *picture_row(const struct picture *picture, int y)
{
    return picture->pixels + (size_t)y * (size_t)picture->width;
}

static inline size_t picture_area(const struct picture *picture)
{
    return (size_t)picture->width * (size_t)picture->height;
}

static inline struct size size_turned(struct size size, struct orientation orientation)
{
    return orientation.transpose ? (struct size){size.height, size.width} : size;
}

/* False, after an error that names the limit, for a result that is too large. */
bool picture_check_size(struct size size, size_t frame_count, struct diag *diag);

/* A clear picture. */
struct picture picture_new(int width, int height);
void picture_free(struct picture *picture);

/* A copy of a rectangle that lies inside. */
struct picture picture_crop(const struct picture *picture, struct rect area);

/* Frees the picture and puts `result` in its place, with the same delay. */
void picture_replace(struct picture *picture, struct picture result);

void picture_turn(struct picture *picture, struct orientation orientation);

/* Takes over the picture. */
void reel_add(struct reel *reel, struct picture picture);
void reel_free(struct reel *reel);

#endif
