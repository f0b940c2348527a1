#include "cli/fontedit/prompt.h"

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

#include "cli/fontedit/view.h"
#include "support/utf8.h"

void prompt_say(struct workspace *work, const char *format, ...)
{
    work->message = (struct diag){0};
    work->is_fault = false;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(work->message.message, sizeof work->message.message, format, arguments);
    va_end(arguments);
}

static bool backs_out(int key)
{
    return key == ESCAPE || key == CONTROL('C') || key == INPUT_CLOSED;
}

/* The place one character before or after `at`, if there is one. */
static size_t step(const struct buffer *text, size_t at, bool forward)
{
    while (forward ? at < text->size : at > 0) {
        at = forward ? at + 1 : at - 1;
        if ((text->bytes[at] & 0xC0) != 0x80) {
            break;
        }
    }
    return at;
}

/* Returns the place after what was put in. */
static size_t splice(struct buffer *text, size_t from, size_t to, const char *insertion)
{
    struct buffer spliced = {0};
    buffer_add(&spliced, buffer_text(text), from);
    buffer_printf(&spliced, "%s%s", insertion, buffer_text(text) + to);
    buffer_free(text);
    *text = spliced;
    return from + strlen(insertion);
}

static size_t insert(struct prompt *prompt, size_t cursor, struct event event)
{
    struct buffer typed = {0};
    if (event.key == INPUT_PASTE) {
        size_t size = strlen(event.pasted);
        buffer_add(&typed, event.pasted, size - (size > 0 && event.pasted[size - 1] == '\n'));
    } else if (event.key >= ' ') {
        utf8_add(&typed, (uint32_t)event.key);
    } else {
        return cursor;
    }
    cursor = splice(&prompt->text, prompt->is_suggestion ? 0 : cursor, cursor, buffer_text(&typed));
    buffer_free(&typed);
    return cursor;
}

/* Returns the cursor's new place. */
static size_t edit_line(struct prompt *prompt, size_t cursor, struct event event)
{
    struct buffer *text = &prompt->text;
    switch (event.key) {
    case FUNCTION(KEY_LEFT):
    case FUNCTION(KEY_RIGHT):
        return step(text, cursor, event.key == FUNCTION(KEY_RIGHT));
    case FUNCTION(KEY_HOME):
    case CONTROL('A'):
        return 0;
    case FUNCTION(KEY_END):
    case CONTROL('E'):
        return text->size;
    case FUNCTION(KEY_BACKSPACE):
        return splice(text, step(text, cursor, false), cursor, "");
    case FUNCTION(KEY_DC):
        return splice(text, cursor, step(text, cursor, true), "");
    case CONTROL('U'):
        return splice(text, 0, text->size, "");
    default:
        return insert(prompt, cursor, event);
    }
}

static void draw_line(const struct prompt *prompt, size_t cursor)
{
    const char *text = buffer_text(&prompt->text);
    int start = view_text_width(prompt->label, strlen(prompt->label));
    int x = start + view_text_width(text, cursor);
    int hidden = x < COLS ? 0 : x - COLS + 1;
    view_text(start - hidden, LINES - 1, prompt->is_suggestion ? A_REVERSE : A_NORMAL, text);
    view_text(0, LINES - 1, A_BOLD, prompt->label);
    move(LINES - 1, x - hidden);
    curs_set(1);
}

bool prompt_for_text(struct workspace *work, struct prompt *prompt)
{
    size_t cursor = prompt->text.size;
    for (;;) {
        prompt_say(work, "%s. Enter accepts, Esc cancels.", prompt->advice);
        bool is_valid =
            !prompt->follow || prompt->follow(work, buffer_text(&prompt->text), prompt->context);
        work->is_fault = !is_valid;
        view_draw(work);
        draw_line(prompt, cursor);
        struct event event = input_next();
        if (backs_out(event.key) || (event.key == '\n' && is_valid)) {
            prompt_say(work, "%s", "");
            return event.key == '\n';
        }
        cursor = edit_line(prompt, cursor, event);
        prompt->is_suggestion = prompt->is_suggestion && event.key == INPUT_NOTHING;
    }
}

int prompt_for_letter(struct workspace *work, const char *question, const char *choices,
                      const char *letters)
{
    prompt_say(work, "%s", question);
    for (;;) {
        view_draw(work);
        view_text(0, LINES - 1, A_REVERSE, choices);
        int key = input_next().key;
        int letter = key > 0 && key < 0x80 ? tolower(key) : ' ';
        if (backs_out(key) || strchr(letters, letter)) {
            prompt_say(work, "%s", "");
            return backs_out(key) ? 0 : letter;
        }
    }
}
