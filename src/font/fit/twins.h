/* Tells apart glyphs that differ in the face but came out as the same picture. */
#ifndef FONT_FIT_TWINS_H
#define FONT_FIT_TWINS_H

#include "font/fit/plan.h"

/* Redraws one of each pair of letters, if that can be done without a flaw. */
void separate_twins(struct face *face, const struct plan *plan, struct font *font);

#endif
