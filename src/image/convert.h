/* From an image file to ink. */
#ifndef IMAGE_CONVERT_H
#define IMAGE_CONVERT_H

#include "image/ink.h"
#include "support/diag.h"

/* The steps, in the order in which they happen. A size of 0 leaves its step out. */
struct recipe {
    struct rect crop;
    struct size cell; /* cuts a sheet into frames, left to right and then down */
    bool trim;        /* cuts the margins that are blank in every frame */
    struct orientation orientation;
    struct size fit;
    bool finds_threshold; /* in place of the rule's own */
    struct ink_rule rule;
};

#define RECIPE_DEFAULT ((struct recipe){.rule.threshold = INK_USUAL_THRESHOLD})

/* Reads an open file into an empty sprite, and warns if the result has lost all its content. */
bool image_convert(FILE *file, const struct recipe *recipe, struct sprite *sprite,
                   struct diag *diag);

/* Reads an image file of any format that glcd-img2c takes, at its default settings; of an
 * animation, the first frame. "-" is standard input. */
bool image_read_bitmap(const char *path, struct bitmap *bitmap, struct diag *diag);

#endif
