#include "cli/fontedit/help_screen.h"

#include <string.h>

#include "cli/fontedit/view.h"
#include "support/memory.h"

enum {
    KEY_COLUMNS = 14,
    COLUMN_WIDTH = 40
};

/* A row without a meaning is a heading. */
static const char *const rows[][2] = {
    {"Draw", NULL},
    {"arrows, hjkl", "move the cursor"},
    {"Space, Enter", "turn a pixel on or off"},
    {"click, drag", "draw; right button erases"},
    {"Shift+arrows", "shift the ink (or HJKL)"},
    {"+ -", "wider, narrower"},
    {"e i", "erase, invert"},
    {"m f", "mirror, flip upside down"},
    {"c v", "copy, paste the glyph"},
    {"u r", "undo, redo"},
    {"", NULL},
    {"Hex", NULL},
    {"x", "edit the bytes"},
    {"0-9, paste", "enter new bytes"},
    {"o", "order: by page, by column"},
    {"", NULL},
    {"Glyphs", NULL},
    {"Tab, n", "next"},
    {"Shift+Tab, p", "previous"},
    {"PgDn PgUp", "a row of the chart"},
    {"Home End", "first, last"},
    {"click, wheel", "pick from the chart"},
    {"g", "go to a character"},
    {"a d", "add, delete"},
    {"", NULL},
    {"Font", NULL},
    {"t", "change the sample text"},
    {"b", "baseline under the cursor"},
    {"s S", "save, save as"},
    {"q", "quit"},
    {"?", "this help"},
};

/* Returns the first row that did not fit. */
static size_t draw_page(size_t first)
{
    int columns = COLS >= 2 * COLUMN_WIDTH ? 2 : 1;
    int height = (int)(COUNT_OF(rows) + 1) / columns;
    height = height < LINES - 2 ? height : LINES - 2;
    erase();
    view_text(0, 0, A_REVERSE, " The keys of glcd-fontedit ");
    size_t next = first;
    for (int i = 0; next < COUNT_OF(rows) && i < columns * height; i++, next++) {
        int x = i / height * COLUMN_WIDTH;
        int y = 1 + i % height;
        const char *meaning = rows[next][1];
        view_text(x + 1, y, meaning ? A_BOLD : A_UNDERLINE, rows[next][0]);
        view_text(x + 1 + KEY_COLUMNS, y, A_NORMAL, meaning ? meaning : "");
    }
    view_text(0, LINES - 1, A_REVERSE,
              next < COUNT_OF(rows) ? " Any key shows more, Esc goes back "
                                    : " Any key goes back ");
    return next;
}

void help_screen_show(void)
{
    for (size_t first = 0; first < COUNT_OF(rows);) {
        size_t next = draw_page(first);
        int key = input_next().key;
        if (key == ESCAPE || key == 'q' || key == INPUT_CLOSED) {
            return;
        }
        first = key == INPUT_NOTHING || key == INPUT_RELEASE ? first : next;
    }
}

void help_screen_draw_reminder(void)
{
    static const char *const keys[][2] = {
        {"?", "help"},   {"q", "quit"},   {"s", "save"},   {"Space", "draw"},
        {"Tab", "next"}, {"g", "go to"},  {"u", "undo"},   {"x", "hex"},
        {"a", "add"},    {"+-", "width"}, {"t", "sample"},
    };
    int x = 0;
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (x + (int)(strlen(keys[i][0]) + strlen(keys[i][1])) + 2 > COLS) {
            break;
        }
        x = view_text(x + 1, LINES - 1, A_BOLD, keys[i][0]);
        x = view_text(x + 1, LINES - 1, A_DIM, keys[i][1]) + 1;
    }
}
