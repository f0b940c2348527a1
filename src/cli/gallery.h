/* The picture for --preview: every frame of every image, side by side and then down. */
#ifndef CLI_GALLERY_H
#define CLI_GALLERY_H

#include "image/sprite.h"
#include "support/diag.h"

/* Start one as {.row_width = ...}. */
struct gallery {
    int row_width; /* a frame that would pass this starts a new row */
    struct exhibit *exhibits;
    size_t count;
    size_t capacity;
    int width;
    int height;
};

/* Fails if the picture would be over the limit on pixels. */
bool gallery_add(struct gallery *gallery, const struct sprite *sprite, struct diag *diag);

/* A lone frame gives exactly itself. */
struct bitmap gallery_draw(const struct gallery *gallery);

void gallery_free(struct gallery *gallery);

#endif
