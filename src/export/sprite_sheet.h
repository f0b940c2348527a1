/* A sprite as an image file that glcd-img2c --frames --mask turns into the same sprite again: its
 * frames side by side with no gaps, black on white, and transparent outside their masks. */
#ifndef EXPORT_SPRITE_SHEET_H
#define EXPORT_SPRITE_SHEET_H

#include "image/sprite.h"
#include "support/diag.h"

/* Both fail if no rectangle of whole rows of frames is within the limit on a picture's side. */
bool sprite_sheet_add_png(struct buffer *out, const struct sprite *sprite, struct diag *diag);
bool sprite_sheet_add_bmp(struct buffer *out, const struct sprite *sprite, struct diag *diag);

#endif
