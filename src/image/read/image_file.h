/* Reads PNG, BMP, GIF, JPEG, PBM, PGM, PPM and XBM files, recognised by their content. */
#ifndef IMAGE_READ_IMAGE_FILE_H
#define IMAGE_READ_IMAGE_FILE_H

#include "image/read/intake.h"

/* Reads an open file, which may be a pipe, into an empty reel. Free the reel either way. */
bool image_file_read(FILE *file, struct read_request request, struct reel *reel, struct diag *diag);

#endif
