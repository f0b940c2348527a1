/* Faces without outlines, such as BDF and PCF. Each size that one has is a strike. */
#ifndef FONT_FACE_STRIKE_H
#define FONT_FACE_STRIKE_H

#include "font/face.h"

/* Chooses the strike that has `rows`, or where that is 0 an em of `pixels`, or where both are 0 the
 * first. The error lists the sizes that there are. */
bool strike_select(struct face *face, int pixels, int rows, struct diag *diag);

/* As face_render, but the line is the one that the chosen strike was drawn for. */
bool strike_read(struct face *face, const uint32_t *codes, size_t count, struct font *font,
                 struct diag *diag);

/* Every character of the first strike. */
bool strike_read_all(struct face *face, struct font *font, struct diag *diag);

#endif
