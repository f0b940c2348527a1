/* What can be done to the selected glyph. No edit drops ink unless that is its purpose: one that
 * would is refused, with the reason. */
#ifndef EDITOR_EDITS_H
#define EDITOR_EDITS_H

#include "editor/editor.h"

bool edit_cursor_is_ink(const struct editor *editor);

/* Sets the pixels from the cursor to x, y, and leaves the cursor there. */
void edit_paint_to(struct editor *editor, int x, int y, bool ink);

/* Adds a blank glyph as wide as the selected one, and selects it. */
bool edit_add(struct editor *editor, uint32_t code, struct diag *diag);

/* Takes over a picture of the font's height, and puts it at the grid's left edge. The glyph
 * widens if the picture is wider than the grid. */
void edit_set_picture(struct editor *editor, struct bitmap picture);

/* Gives the glyph the ink and the width of another. */
void edit_copy_from(struct editor *editor, const struct glyph *source);

bool edit_widen(struct editor *editor, int columns, struct diag *diag);
bool edit_shift(struct editor *editor, int right, int down, struct diag *diag);
void edit_erase(struct editor *editor);
void edit_invert(struct editor *editor);

/* Turns the ink over where it stands, so that the spacing stays. */
void edit_mirror(struct editor *editor, bool upside_down);

#endif
