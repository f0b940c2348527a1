/* A TrueType font of one glyph, 'A', whose outline is a square for each pixel of some text art. */
#ifndef TESTS_SUPPORT_TINY_TTF_H
#define TESTS_SUPPORT_TINY_TTF_H

#include <stdbool.h>

#include "support/buffer.h"

/* The em is 8 pixels, and the art stands on the baseline. A variable font has a weight axis from
 * 100, its default, to 900, where each square is twice as wide. */
void tiny_ttf_add(struct buffer *out, const char *art, bool variable);

#endif
