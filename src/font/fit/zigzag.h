/* V, M and W, whose strokes have to share as few as five columns. Lengths are in dots. */
#ifndef FONT_FIT_ZIGZAG_H
#define FONT_FIT_ZIGZAG_H

#include "font/fit/skeleton.h"

/* Where strokes meet sharply their ink runs together, and the skeleton has a fork in place of a
 * corner. If straight lines from tip to tip stay on the ink, they become the skeleton. For an M
 * or W that will be redrawn anyway, it is enough that they do so `roughly`. */
void unfork_zigzag(struct skeleton *skeleton, const struct master *master, bool roughly);

/* In an M or W of no more than `widest`, cuts the middle point back towards `depth` and sets the
 * outer strokes upright, so that the diagonals come clear of them. Returns whether there was one.
 */
bool shorten_zigzags(struct skeleton *skeleton, double widest, double depth);

/* In five columns there is no room for slopes, so an M or W becomes three uprights, of which the
 * middle one is half as long. Takes those that are at most `widest` wide or high, and returns
 * whether there was one. */
bool make_tridents(struct skeleton *skeleton, double widest, double pixel);

#endif
