/* All that the screen shows and the commands change. */
#ifndef CLI_FONTEDIT_WORKSPACE_H
#define CLI_FONTEDIT_WORKSPACE_H

#include "cli/fontedit/document.h"
#include "editor/editor.h"
#include "editor/hex.h"

/* A part of the screen that scrolls over a larger field of cells. */
struct pane {
    struct rect area; /* on the screen */
    int first_column;
    int first_row;
};

struct workspace {
    struct editor editor;
    struct document document;
    struct buffer sample; /* empty for the default */
    enum hex_order hex_order;
    struct glyph clipboard;
    bool has_clipboard;
    bool is_dragging;
    bool drags_ink;
    bool is_finished;

    struct diag message; /* shown until the next key; a hint follows its text */
    bool is_fault;
    struct pane grid;
    struct pane chart;
};

#endif
