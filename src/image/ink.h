/* Decides which pixels become ink. Transparency is paper: white, or black when inverted. */
#ifndef IMAGE_INK_H
#define IMAGE_INK_H

#include "image/picture.h"
#include "image/sprite.h"

#define INK_USUAL_THRESHOLD 128
#define INK_LEAST_OPAQUE    128 /* the alpha from which a pixel is part of a mask */

enum dither {
    DITHER_NONE,
    DITHER_FLOYD_STEINBERG,
    DITHER_ATKINSON,
    DITHER_BAYER
};

/* In the order of the enum, and NULL-terminated. */
extern const char *const dither_names[];

struct ink_rule {
    /* From 0 to 255. A brightness below it is ink; when inverted, one at or above it is. With a
     * dither it is the brightness that comes out as half ink. */
    int threshold;
    bool invert;
    enum dither dither;
    bool mask; /* pixels that are at least half opaque make a mask, and only they take ink */
};

/* The threshold that best parts the reel's dark pixels from its light ones (Otsu's method). */
int ink_find_threshold(const struct reel *reel, bool invert);

/* Whether the rule's threshold keeps only a small part of what that best one would show. */
bool ink_loses_shapes(const struct reel *reel, struct ink_rule rule);

/* The smallest rectangle outside which every frame is blank; all zero if there is no ink. */
struct rect ink_bounds(const struct reel *reel, struct ink_rule rule);

struct frame ink_frame(const struct picture *picture, struct ink_rule rule);

#endif
