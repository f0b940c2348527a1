/* A PNG of a few colours. */
#ifndef EXPORT_PNG_PALETTE_H
#define EXPORT_PNG_PALETTE_H

#include "support/buffer.h"
#include "support/diag.h"

struct paletted {
    int width;
    int height;
    uint8_t *colours;            /* an index for each pixel, row by row */
    const uint8_t (*palette)[4]; /* red, green, blue and alpha */
    unsigned palette_size;
};

bool png_add_paletted(struct buffer *out, const struct paletted *picture, struct diag *diag);

#endif
