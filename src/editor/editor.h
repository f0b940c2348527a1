/* A font being edited, with its selection and its undo history. Nothing here knows of a screen. */
#ifndef EDITOR_EDITOR_H
#define EDITOR_EDITOR_H

#include "font/font.h"
#include "support/diag.h"

/* The other state of one glyph and of the baseline. Doing and undoing both swap it in. */
struct change {
    struct glyph glyph;
    bool exists;
    int baseline;
};

struct editor {
    struct font font; /* never empty; keeps the pairs of deleted glyphs, for undo */
    size_t selected;
    struct rect box; /* the grid: the glyph's box, which does not shrink under the pen */
    int x;           /* the cursor, in the grid */
    int y;

    struct change *changes;
    size_t change_count;
    size_t change_capacity;
    size_t done;  /* the changes after these have been undone */
    size_t saved; /* `done` at the last save */
    bool is_drafting;
    struct change before_draft;
};

/* Takes over a finished font that has a glyph. */
void editor_open(struct editor *editor, struct font font);
void editor_free(struct editor *editor);

/* Printable ASCII, all blank, in cells that suit the height. */
struct font editor_blank_font(int height);

/* A finished copy of the font, for a writer. The caller frees it. */
struct font editor_result(const struct editor *editor);
void editor_mark_saved(struct editor *editor);
bool editor_is_modified(const struct editor *editor);

const struct glyph *editor_glyph(const struct editor *editor);

/* Both stop at the ends. */
void editor_select(struct editor *editor, long index);
void editor_move_to(struct editor *editor, int x, int y);

/* False if the font lacks the character. */
bool editor_select_code(struct editor *editor, uint32_t code);

/* The pixels of the grid. The caller frees them. */
struct bitmap editor_picture(const struct editor *editor);

/* Each edit is one step of undo, unless it changes nothing. */

/* Takes over the glyph, puts it in place of any other with its code, and selects it. */
void editor_put(struct editor *editor, struct glyph glyph);
bool editor_delete(struct editor *editor, struct diag *diag);
void editor_set_baseline(struct editor *editor, int baseline);

/* Edits of the selected glyph between begin and end make one step, as in a drag of the mouse. Drop
 * takes back all of them so far, without a trace. Outside a draft, drop and end do nothing. */
void editor_begin_draft(struct editor *editor);
void editor_drop_draft(struct editor *editor);
void editor_end_draft(struct editor *editor);

/* Both select the glyph that they change, and are false if there is no step left. */
bool editor_undo(struct editor *editor);
bool editor_redo(struct editor *editor);

#endif
