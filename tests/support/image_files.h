/* Image files made in memory, and their conversion. The caller frees each result. */
#ifndef TESTS_SUPPORT_IMAGE_FILES_H
#define TESTS_SUPPORT_IMAGE_FILES_H

#include "image/convert.h"

/* `samples` is row by row: a byte a channel, or a byte a palette index. */
struct png_plan {
    int width;
    int height;
    int colour_type;
    int depth;
    const uint8_t *samples;
    bool interlaced;
};

/* A palette is always: clear black, black, white. */
struct buffer png_file(struct png_plan plan);

/* A palette is always: white, black. */
struct bmp_plan {
    int width;
    int height; /* negative for top-down */
    int depth;
    uint32_t header_size;
    uint32_t compression;
    uint32_t masks[4];
};

/* All but the pixels, which the caller adds. */
struct buffer bmp_start(struct bmp_plan plan);

/* Black and white, in the plan's depth; the fourth bytes of 32 bits are 0. */
struct buffer bmp_file(struct bmp_plan plan, const struct bitmap *bitmap);

bool convert_bytes(const struct buffer *file, struct recipe recipe, struct sprite *sprite,
                   struct diag *diag);

/* Each frees the file. The first fails the test unless the file converts. */
struct sprite converted(struct buffer file, struct recipe recipe);
void assert_refused(struct buffer file, struct recipe recipe, const char *message);

/* Cuts the file at every length. */
void assert_only_whole_converts(struct buffer file);

/* Checks the first frame, as text art, and frees the file. */
void assert_gives(struct buffer file, struct recipe recipe, const char *art);

struct buffer text_file(const char *text);

#endif
