/* Counts what is wrong with the 62 letters and digits of a font. It shares no code with the
 * fitting: it floods pictures pixel by pixel, and compares with FreeType's own large rendering. */
#ifndef TESTS_SUPPORT_FLAWS_H
#define TESTS_SUPPORT_FLAWS_H

#include "font/face.h"

enum {
    ALPHANUMERIC_COUNT = 62
};

/* The characters that have each fault. */
struct flaws {
    char filled[ALPHANUMERIC_COUNT + 1]; /* fewer counters than the face gives it */
    char broken[ALPHANUMERIC_COUNT + 1]; /* in more pieces */
    char touching[ALPHANUMERIC_COUNT +
                  1]; /* as wide as its advance, so no blank column before the next */
    char twins[ALPHANUMERIC_COUNT + 1];   /* the picture of another, I/l and O/0 aside */
    char clogged[ALPHANUMERIC_COUNT + 1]; /* an opening closed, or a dot joined to its stem */
    char flawed[ALPHANUMERIC_COUNT + 1];  /* any of those */
};

/* Changes the face's size. */
struct flaws flaws_find(struct face *face, const struct font *font);

/* Pieces of ink, which join across corners, and enclosed pieces of paper, which do not. */
int count_pieces(const struct bitmap *ink);
int count_counters(const struct bitmap *ink, int least_pixels);

#endif
