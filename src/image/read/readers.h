/* The image readers, one file each. Each is false after reporting an error. */
#ifndef IMAGE_READ_READERS_H
#define IMAGE_READ_READERS_H

#include "image/read/intake.h"

enum {
    PNG_SIGNATURE_SIZE = 8
};

/* Streams the rest of a file whose signature has been read. */
bool read_png(FILE *file, struct intake *intake);

bool read_bmp(const struct buffer *file, struct intake *intake);
bool read_gif(const struct buffer *file, struct intake *intake);
bool read_jpeg(const struct buffer *file, struct intake *intake);
bool read_pnm(const struct buffer *file, struct intake *intake);
bool read_xbm(const struct buffer *text, struct intake *intake);

#endif
