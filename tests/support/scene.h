/* Drawing calls as data, so that one scene can go to the renderer and to the reference. */
#ifndef TESTS_SUPPORT_SCENE_H
#define TESTS_SUPPORT_SCENE_H

#include <glcd/glcd.h>

#include "font/font.h"
#include "image/sprite.h"

/* Beside each, what its `values` are. */
enum shape_kind {
    SHAPE_PIXEL,        /* x, y */
    SHAPE_LINE,         /* x0, y0, x1, y1 */
    SHAPE_RECT,         /* x, y, width, height */
    SHAPE_ROUNDED_RECT, /* x, y, width, height, radius */
    SHAPE_CIRCLE,       /* x, y, radius */
    SHAPE_ELLIPSE,      /* x, y, x radius, y radius */
    SHAPE_ARC,          /* x, y, radius, start, end */
    SHAPE_TRIANGLE,     /* three corners */
    SHAPE_NEEDLE,       /* x, y, inner radius, outer radius, angle */
    SHAPE_HBAR,         /* x, y, width, height, level */
    SHAPE_VBAR,         /* x, y, width, height, level */
    SHAPE_IMAGE,        /* x, y */
    SHAPE_IMAGE_PART,   /* x, y, width, height, part x, part y */
    SHAPE_SPRITE,       /* x, y, frame */
    SHAPE_TEXT,         /* x, y, anchor, scale; a scale of 0 is 1 */
    SHAPE_CLEAR,
    SHAPE_KINDS
};

struct shape {
    enum shape_kind kind;
    int16_t values[6];
    glcd_mode mode;
    bool filled;
    bool clipped;
    struct rect clip;
    const char *text; /* valid UTF-8 */

    /* The reference draws from the model, and the renderer from the asset. */
    const struct font *font;
    const struct sprite *sprite; /* for an image, its first frame */
    glcd_asset asset;
};

struct scene {
    const struct shape *shapes;
    size_t count;
};

void shape_draw(glcd_display *display, const struct shape *shape);

/* Gives the display a text shape's font, anchor and scale. */
void shape_set_style(glcd_display *display, const struct shape *shape);

/* Wraps a text shape in its clip rectangle, and returns what did not fit. */
const char *shape_draw_wrapped(glcd_display *display, const struct shape *shape);

/* A glcd_scene whose context is a struct scene. */
void scene_draw(glcd_display *display, void *scene);

#endif
