/* How much like a picture some pixels are: the bits that it takes to code them, with each pixel
 * predicted from those above and to the left. The same bytes in a wrong layout have the wrong
 * neighbours, and cost more. Both models start by expecting solid areas, and learn. */
#ifndef RECOVER_COHERENCE_H
#define RECOVER_COHERENCE_H

#include "image/bitmap.h"

/* By the pattern of six pixels: the nearest, or those a halftone's period away. Quick, and best for
 * lines, letters and ordered dithering. */
double coherence_of_edges(const struct bitmap *bitmap);

/* By a weighted sum of the nearest forty. Slower, and sees the greys in error diffusion. */
double coherence_of_tones(const struct bitmap *bitmap);

#endif
