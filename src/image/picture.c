#include "image/picture.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

bool picture_check_size(struct size size, size_t frame_count, struct diag *diag)
{
    static const char hint[] =
        "take a part with --crop, or --fit it into less (--trim and --frames "
        "work at full size)";
    if (size.width > PICTURE_SIDE_LIMIT || size.height > PICTURE_SIDE_LIMIT) {
        return diag_error(diag, hint, "%dx%d is over the limit of %d pixels a side", size.width,
                          size.height, PICTURE_SIDE_LIMIT);
    }
    if (frame_count > PICTURE_FRAME_LIMIT) {
        return diag_error(diag, "split it into several files",
                          "%zu frames are over the limit of %d", frame_count, PICTURE_FRAME_LIMIT);
    }
    unsigned long long pixels = 1ULL * (unsigned)size.width * (unsigned)size.height * frame_count;
    if (pixels > PICTURE_PIXEL_LIMIT) {
        return diag_error(diag, hint, "%llu pixels at %dx%d are over the limit of %d million",
                          pixels, size.width, size.height, PICTURE_PIXEL_LIMIT / 1000000);
    }
    return true;
}

struct picture picture_new(int width, int height)
{
    struct picture picture = {.width = width, .height = height};
    picture.pixels = allocate(picture_area(&picture), sizeof *picture.pixels);
    return picture;
}

void picture_free(struct picture *picture)
{
    free(picture->pixels);
    *picture = (struct picture){0};
}

struct picture picture_crop(const struct picture *picture, struct rect area)
{
    struct picture part = picture_new(area.width, area.height);
    part.delay_ms = picture->delay_ms;
    for (int y = 0; y < area.height; y++) {
        memcpy(picture_row(&part, y), picture_row(picture, area.y + y) + area.x,
               (size_t)area.width * sizeof *part.pixels);
    }
    return part;
}

void picture_replace(struct picture *picture, struct picture result)
{
    result.delay_ms = picture->delay_ms;
    picture_free(picture);
    *picture = result;
}

void picture_turn(struct picture *picture, struct orientation orientation)
{
    if (!orientation.transpose && !orientation.flip_x && !orientation.flip_y) {
        return;
    }
    struct size size = size_turned((struct size){picture->width, picture->height}, orientation);
    struct picture turned = picture_new(size.width, size.height);
    for (int y = 0; y < size.height; y++) {
        int from_y = orientation.flip_y ? size.height - 1 - y : y;
        for (int x = 0; x < size.width; x++) {
            int from_x = orientation.flip_x ? size.width - 1 - x : x;
            picture_row(&turned, y)[x] = orientation.transpose
                                             ? picture_row(picture, from_x)[from_y]
                                             : picture_row(picture, from_y)[from_x];
        }
    }
    picture_replace(picture, turned);
}

void reel_add(struct reel *reel, struct picture picture)
{
    reel->pictures = reserve(reel->pictures, &reel->capacity, reel->count + 1, sizeof picture);
    reel->pictures[reel->count++] = picture;
}

void reel_free(struct reel *reel)
{
    for (size_t i = 0; i < reel->count; i++) {
        picture_free(&reel->pictures[i]);
    }
    free(reel->pictures);
    *reel = (struct reel){0};
}
