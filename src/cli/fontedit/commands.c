#include "cli/fontedit/commands.h"

#include "cli/fontedit/dialogs.h"
#include "cli/fontedit/help_screen.h"
#include "cli/fontedit/prompt.h"
#include "cli/fontedit/view.h"
#include "editor/edits.h"
#include "font/glyph_box.h"
#include "support/memory.h"

/* The letter that does the same as a special key. */
static int plain_key(int key)
{
    static const int aliases[][2] = {
        {FUNCTION(KEY_LEFT), 'h'},  {FUNCTION(KEY_DOWN), 'j'},
        {FUNCTION(KEY_UP), 'k'},    {FUNCTION(KEY_RIGHT), 'l'},
        {FUNCTION(KEY_SLEFT), 'H'}, {FUNCTION(KEY_SF), 'J'},
        {FUNCTION(KEY_SR), 'K'},    {FUNCTION(KEY_SRIGHT), 'L'},
        {FUNCTION(KEY_BTAB), 'p'},  {'\t', 'n'},
        {INPUT_WHEEL_UP, 'p'},      {INPUT_WHEEL_DOWN, 'n'},
        {FUNCTION(KEY_F(1)), '?'},  {'\n', ' '},
        {CONTROL('Z'), 'u'},        {CONTROL('Y'), 'r'},
        {CONTROL('C'), 'q'},        {CONTROL('Q'), 'q'},
        {CONTROL('S'), 's'},        {'=', '+'},
    };
    for (size_t i = 0; i < COUNT_OF(aliases); i++) {
        if (aliases[i][0] == key) {
            return aliases[i][1];
        }
    }
    return key;
}

/* Each obey_ function is false for a key that is not its own. */

static bool obey_movement(struct workspace *work, int key)
{
    struct editor *editor = &work->editor;
    long selected = (long)editor->selected;
    switch (key) {
    case 'h':
    case 'j':
    case 'k':
    case 'l':
        editor_move_to(editor, editor->x + (key == 'l') - (key == 'h'),
                       editor->y + (key == 'j') - (key == 'k'));
        break;
    case 'n':
    case 'p':
        editor_select(editor, selected + (key == 'n' ? 1 : -1));
        break;
    case FUNCTION(KEY_NPAGE):
        editor_select(editor, selected + view_chart_columns(work));
        break;
    case FUNCTION(KEY_PPAGE):
        editor_select(editor, selected - view_chart_columns(work));
        break;
    case FUNCTION(KEY_HOME):
        editor_select(editor, 0);
        break;
    case FUNCTION(KEY_END):
        editor_select(editor, (long)editor->font.glyph_count - 1);
        break;
    case 'g':
        dialog_go_to(work);
        break;
    default:
        return false;
    }
    return true;
}

static bool obey_drawing(struct workspace *work, int key)
{
    struct editor *editor = &work->editor;
    switch (key) {
    case ' ':
        edit_paint_to(editor, editor->x, editor->y, !edit_cursor_is_ink(editor));
        break;
    case 'H':
    case 'J':
    case 'K':
    case 'L':
        work->is_fault = !edit_shift(editor, (key == 'L') - (key == 'H'),
                                     (key == 'J') - (key == 'K'), &work->message);
        break;
    case '+':
    case '-':
        work->is_fault = !edit_widen(editor, key == '+' ? 1 : -1, &work->message);
        break;
    case 'e':
        edit_erase(editor);
        break;
    case 'i':
        edit_invert(editor);
        break;
    case 'm':
    case 'f':
        edit_mirror(editor, key == 'f');
        break;
    case 'b':
        editor_set_baseline(editor, editor->y + 1);
        prompt_say(work, "The font's baseline is under row %d.", editor->y);
        break;
    default:
        return false;
    }
    return true;
}

static void copy_glyph(struct workspace *work)
{
    bitmap_free(&work->clipboard.ink);
    work->clipboard = glyph_copy(editor_glyph(&work->editor));
    work->has_clipboard = true;
    prompt_say(work, "Copied; v pastes it over another glyph.");
}

static void delete_glyph(struct workspace *work)
{
    uint32_t code = editor_glyph(&work->editor)->code;
    work->is_fault = !editor_delete(&work->editor, &work->message);
    if (!work->is_fault) {
        prompt_say(work, "Deleted U+%04X; u brings it back.", code);
    }
}

static bool obey_glyph(struct workspace *work, int key)
{
    switch (key) {
    case 'a':
        dialog_add(work);
        break;
    case 'd':
        delete_glyph(work);
        break;
    case 'c':
        copy_glyph(work);
        break;
    case 'v':
        if (work->has_clipboard) {
            edit_copy_from(&work->editor, &work->clipboard);
        } else {
            prompt_say(work, "Nothing to paste; c copies a glyph.");
        }
        break;
    case 'u':
        prompt_say(work, editor_undo(&work->editor) ? "Undone; r redoes it." : "Nothing to undo.");
        break;
    case 'r':
        prompt_say(work, editor_redo(&work->editor) ? "Redone." : "Nothing to redo.");
        break;
    default:
        return false;
    }
    return true;
}

static bool obey_hex(struct workspace *work, int key, const char *pasted)
{
    if (key == INPUT_PASTE) {
        dialog_pasted_hex(work, pasted);
    } else if (key == 'x') {
        dialog_hex(work, NULL);
    } else if ((key >= '0' && key <= '9') || (key >= 'A' && key <= 'F') || key == '{') {
        dialog_hex(work, (char[]){(char)key, '\0'});
    } else if (key == 'o') {
        work->hex_order = work->hex_order == HEX_BY_PAGE ? HEX_BY_COLUMN : HEX_BY_PAGE;
        prompt_say(work, "Bytes go %s.",
                   work->hex_order == HEX_BY_PAGE ? "across each page of 8 rows"
                                                  : "down each column");
    } else {
        return false;
    }
    return true;
}

static bool obey_program(struct workspace *work, int key)
{
    switch (key) {
    case 't':
        dialog_sample(work);
        break;
    case 's':
    case 'S':
        dialog_save(work, key == 'S');
        break;
    case 'q':
        dialog_quit(work);
        break;
    case '?':
        help_screen_show();
        break;
    case CONTROL('L'):
        clearok(curscr, true);
        break;
    default:
        return key == ESCAPE;
    }
    return true;
}

static void press(struct workspace *work, struct event event)
{
    struct editor *editor = &work->editor;
    int x;
    int y;
    long index = view_glyph_at(work, event.x, event.y);
    if (index >= 0) {
        editor_select(editor, index);
    } else if (view_pixel_at(work, event.x, event.y, &x, &y)) {
        editor_move_to(editor, x, y);
        work->is_dragging = true;
        work->drags_ink = !event.right_button && !edit_cursor_is_ink(editor);
        editor_begin_draft(editor);
        edit_paint_to(editor, x, y, work->drags_ink);
    }
}

static void obey(struct workspace *work, struct event event)
{
    int x;
    int y;
    if (event.key == INPUT_DRAG) {
        if (work->is_dragging && view_pixel_at(work, event.x, event.y, &x, &y)) {
            edit_paint_to(&work->editor, x, y, work->drags_ink);
        }
        return;
    }
    work->is_dragging = false;
    editor_end_draft(&work->editor);
    if (event.key == INPUT_NOTHING || event.key == INPUT_RELEASE || event.key == INPUT_CLOSED) {
        return;
    }
    prompt_say(work, "%s", "");
    int key = plain_key(event.key);
    if (key == INPUT_PRESS) {
        press(work, event);
    } else if (!obey_movement(work, key) && !obey_drawing(work, key) && !obey_glyph(work, key) &&
               !obey_hex(work, key, event.pasted) && !obey_program(work, key)) {
        prompt_say(work, "That key does nothing; ? lists the keys.");
    }
}

bool commands_run(struct workspace *work)
{
    struct event event = {0};
    while (!work->is_finished && event.key != INPUT_CLOSED) {
        if (view_draw(work)) {
            help_screen_draw_reminder();
        }
        event = input_next();
        obey(work, event);
    }
    return work->is_finished;
}
