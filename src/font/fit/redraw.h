/* Changes to a skeleton that a designer would make before drawing it small. Lengths are in dots. */
#ifndef FONT_FIT_REDRAW_H
#define FONT_FIT_REDRAW_H

#include "font/fit/skeleton.h"

/* In an M or W of no more than `widest`, cuts the middle point back towards `depth` and sets the
 * outer strokes upright, so that the diagonals come clear of them. Returns whether there was one.
 */
bool shorten_zigzags(struct skeleton *skeleton, double widest, double depth);

/* Flattens the curled ends of a, e and s where the next stroke is nearer than `room`, so that they
 * do not close up. */
void open_hooks(struct skeleton *skeleton, double room);

/* Makes the loose strokes that lie wholly `above` large enough to show their shape. Where there is
 * only one row for them, acute and grave become dashes to the right and to the left. */
void enlarge_accents(struct skeleton *skeleton, double above, double pixel, bool cramped);

#endif
