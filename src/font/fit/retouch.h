/* Finds the faults of a sketch, and mends those that single pixels can mend. */
#ifndef FONT_FIT_RETOUCH_H
#define FONT_FIT_RETOUCH_H

#include "font/fit/sketch.h"

struct standard {
    const struct master *master;
    bool strokes;              /* the sketch is of thin lines */
    bool no_blots;             /* and a 2x2 block in it is a fault */
    int pen[AXIS_COUNT];       /* that each pixel of the sketch is drawn with */
    int crossings[AXIS_COUNT]; /* of the master */
    int patience;              /* how many pixels may be changed */
};

/* Returns the finished picture, and in *cost what is still wrong with it and what was changed. */
struct bitmap retouch(struct sketch *sketch, const struct standard *standard, double *cost);

#endif
