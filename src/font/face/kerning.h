/* A scalable face's kerning, in whole pixels. */
#ifndef FONT_FACE_KERNING_H
#define FONT_FACE_KERNING_H

#include "font/face.h"

enum {
    KERNING_MOST_GLYPHS = 2048 /* every pair is tried; ideographs and Hangul do not count */
};

/* Adds pairs to a finished font that was made from the face at `em` pixels, from the GPOS table or
 * else the kern table. No pair is pulled so close that its ink touches. */
bool kerning_add(const struct face *face, double em, struct font *font, struct diag *diag);

#endif
