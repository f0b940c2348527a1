/* Draws the workspace, and says what lies under the mouse. */
#ifndef CLI_FONTEDIT_VIEW_H
#define CLI_FONTEDIT_VIEW_H

#include "cli/fontedit/input.h"
#include "cli/fontedit/workspace.h"

void view_start(void);

/* Everything but the last row. False if the terminal is too small, and only says so. */
bool view_draw(struct workspace *work);

/* Draws UTF-8 text up to the right edge, without wrapping. Returns the column after it. */
int view_text(int x, int y, attr_t style, const char *text);

/* How many columns the first `size` bytes of such text take. */
int view_text_width(const char *text, size_t size);

/* The pixel of the glyph at a place on the screen. False outside the grid. */
bool view_pixel_at(const struct workspace *work, int x, int y, int *column, int *row);

/* The index of the glyph in the chart at a place on the screen, or -1. */
long view_glyph_at(const struct workspace *work, int x, int y);

/* How many glyphs a row of the chart has. */
int view_chart_columns(const struct workspace *work);

#endif
