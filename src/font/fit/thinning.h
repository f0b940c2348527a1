/* Wears a master's strokes down to lines one dot thick. */
#ifndef FONT_FIT_THINNING_H
#define FONT_FIT_THINNING_H

#include "font/fit/master.h"

struct thinned {
    struct bitmap lines; /* of the same size and topology as the master */
    float *depth;        /* for each dot, how far it is from the master's paper */
    double deepest;
};

/* Whatever ends freely and is much thinner than `stroke` dots, like a serif, is worn away. */
struct thinned thin_master(const struct master *master, double stroke);
void thinned_free(struct thinned *thinned);

#endif
