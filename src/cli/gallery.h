/* The picture for --preview: every frame of every image, side by side and then down. */
#ifndef CLI_GALLERY_H
#define CLI_GALLERY_H

#include "image/sprite.h"
#include "support/diag.h"

/* A zeroed one is empty, and has rows that fit a terminal. */
struct gallery {
    bool is_for_file; /* then they are wider */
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
