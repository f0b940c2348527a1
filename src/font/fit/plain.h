/* Fitting by FreeType alone, for faces and users that want no redrawing. */
#ifndef FONT_FIT_PLAIN_H
#define FONT_FIT_PLAIN_H

#include "font/fit/survey.h"

/* For a face whose outlines are squares on a grid: the largest em, in pixels, at which the grid is
 * a whole number of pixels and the glyphs fit. 0 for any other face, or if none fits. */
int plain_pixel_size(struct face *face, const struct fit_request *request,
                     const struct survey *survey);

/* FreeType's output at the largest em that fits, from *size down. */
bool plain_fit(struct face *face, const struct fit_request *request, int *size, struct font *font,
               struct diag *diag);

#endif
