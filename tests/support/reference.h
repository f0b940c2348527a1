/* The reference renderer: each shape as a definition, asked about one pixel at a time. It shares no
 * code with the renderer, and never looks at an asset's bytes. */
#ifndef TESTS_SUPPORT_REFERENCE_H
#define TESTS_SUPPORT_REFERENCE_H

#include "support/scene.h"

/* What a shape does to a screen, after clipping. */
struct imprint {
    struct bitmap ink;
    struct bitmap cover; /* what it blanks first: nothing, but for GLCD_COPY */
    glcd_mode mode;
};

struct imprint reference_imprint(const struct shape *shape, int width, int height);
void imprint_free(struct imprint *imprint);

/* `background` may be an empty bitmap. */
void reference_apply(struct bitmap *screen, const struct bitmap *background,
                     const struct imprint *imprint);

/* The scene over the background, on a new bitmap. */
struct bitmap reference_render(const struct scene *scene, const struct bitmap *background,
                               int width, int height);

#endif
