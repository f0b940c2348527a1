/* Makes a font of a given number of rows from a scalable face. The stages are in fit/:
 *
 *   for the font   survey    measures the face
 *                  plan      shares out the rows, and chooses the pen and the widths
 *   for a glyph    master    draws it large
 *                  skeleton  finds its centre lines (thinning, joints)
 *                  design    simplifies what cannot show at this size (redraw, zigzag)
 *                  guides    finds the lines that should meet the grid
 *                  warp      lists the cheapest ways to put them there
 *                  sketch    draws one way
 *                  retouch   mends it, and prices its faults (topology)
 *                  search    runs skeleton to retouch, and keeps the cheapest picture
 *                  spacing   adds the blank columns
 *   for the font   twins     redraws glyphs that came out alike
 *
 * Icons and thick strokes skip skeleton and design, and are filled as areas. tiles draws boxes and
 * blocks, and plain takes over for pixel fonts and a chosen hinting. */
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
