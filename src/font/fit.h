/* Makes a font of a given number of rows from a scalable face. */
#ifndef FONT_FIT_H
#define FONT_FIT_H

#include "font/face.h"

struct fit_request {
    const uint32_t *codes; /* ascending, at least one, and all in the face */
    size_t code_count;
    int rows;
    int baseline; /* rows above the baseline, to match another font; 0 leaves it to the fit */
    bool mono;
    bool equal_digits;
    bool bold;
};

/* Fills and finishes an empty font of exactly the rows asked for, with all its ink inside them;
 * ink that had to be clipped gets a warning. A hinting that the user chose is in face->hinting.
 * *em is the horizontal size that was used, in pixels, by which the caller scales kerning. */
bool font_fit(struct face *face, const struct fit_request *request, struct font *font, double *em,
              struct diag *diag);

#endif
