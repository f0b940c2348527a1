/* Fonts that are installed, found by name through fontconfig. */
#ifndef FONT_FACE_FAMILY_H
#define FONT_FACE_FAMILY_H

#include "support/diag.h"

/* Finds "DejaVu Sans", "DejaVu Sans Bold", "DejaVu Sans:italic" or "monospace", nearest to `weight`
 * unless that is 0. Never settles for another family. The caller frees the path; NULL after an
 * error. */
char *family_find(const char *name, int weight, int *face_index, struct diag *diag);

#endif
