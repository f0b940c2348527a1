/* V, M and W, whose strokes have to share as few as five columns. Lengths are in dots. */
#ifndef FONT_FIT_ZIGZAG_H
#define FONT_FIT_ZIGZAG_H

#include "font/fit/skeleton.h"

/* Where strokes meet sharply their ink runs together, and the skeleton has a fork in place of a
 * corner. If straight lines from tip to tip stay on the ink, they become the skeleton. */
void unfork_zigzag(struct skeleton *skeleton, const struct master *master);

/* In an M or W of no more than `widest`, cuts the middle point back towards `depth` and sets the
 * outer strokes upright, so that the diagonals come clear of them. Returns whether there was one.
 */
bool shorten_zigzags(struct skeleton *skeleton, double widest, double depth);

#endif
