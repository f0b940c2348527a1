/* Changes to a skeleton that a designer would make before drawing it small. Lengths are in dots. */
#ifndef FONT_FIT_REDRAW_H
#define FONT_FIT_REDRAW_H

#include "font/fit/skeleton.h"

/* Flattens the curled ends of a, e and s where the next stroke is nearer than `room`, so that they
 * do not close up. */
void open_hooks(struct skeleton *skeleton, double room);

/* Straightens a comma or a cedilla that is too small to show its curl, and ends it at `lowest`. */
void uncurl_tails(struct skeleton *skeleton, double baseline, double lowest, double pixel);

/* Steepens the flag of 1 where it would come out level, and the digit would read as l. */
void lower_flag(struct skeleton *skeleton, double pixel);

/* Stretches the bar of A to the whole width and sets the legs upright, for a larger counter.
 * Returns whether there was such a bar. */
bool widen_crossbar(struct skeleton *skeleton, double baseline, double pixel);

/* Makes the loose strokes that lie wholly `above` large enough to show their shape. Where there is
 * only one row for them, acute and grave become dashes to the right and to the left. */
void enlarge_accents(struct skeleton *skeleton, double above, double pixel, bool cramped);

/* Turns loose rings narrower than `widest`, as in %, into dots of 2x2 pixels, and fills them in the
 * master too. Returns whether there was one. */
bool close_rings(struct skeleton *skeleton, struct master *master, double widest, double pixel);

/* Makes a slash between two rings run from corner to corner, which keeps it clear of both. */
void stretch_slash(struct skeleton *skeleton, double stroke);

#endif
