/* The line of text that shows an edit among other glyphs. */
#ifndef EDITOR_SAMPLE_H
#define EDITOR_SAMPLE_H

#include "editor/editor.h"

/* Draws UTF-8 text, cut off at `width` pixels; a missing character is a hollow box. For "", the
 * selected glyph stands between letters and before some words. The caller frees the bitmap. */
struct bitmap sample_draw(const struct editor *editor, const char *text, int width);

#endif
