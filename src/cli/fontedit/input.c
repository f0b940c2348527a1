#include "cli/fontedit/input.h"

#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "support/memory.h"
#include "support/utf8.h"

/* Drags in SGR notation, and bracketed paste. Most terminfo entries describe neither. */
#define MODES_ON  "\033[?1002h\033[?1006h\033[?2004h"
#define MODES_OFF "\033[?2004l\033[?1006l\033[?1002l"

enum {
    MOUSE_REPORT = KEY_MAX + 1000,
    PASTE_START,
    PASTE_END
};

enum {
    WAKE_MILLISECONDS = 500, /* to notice a signal that came just before the wait */
    ESCAPE_MILLISECONDS = 50
};

static SCREEN *screen;
static FILE *keyboard;
static struct buffer pasted;
static volatile sig_atomic_t closed;

static void note_closed(int signal_number)
{
    closed = signal_number;
}

static void define_keys(void)
{
    static const struct {
        const char *sequence;
        int key;
    } keys[] = {
        {"\033[<", MOUSE_REPORT}, {"\033[200~", PASTE_START}, {"\033[201~", PASTE_END},
        {"\033[1;2A", KEY_SR},    {"\033[1;2B", KEY_SF},      {"\033[1;2C", KEY_SRIGHT},
        {"\033[1;2D", KEY_SLEFT}, {"\033[Z", KEY_BTAB},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        define_key(keys[i].sequence, 0);
        define_key(keys[i].sequence, keys[i].key);
    }
}

static bool choose_utf8(void)
{
    /* Containers and ssh often leave the locale unset, on a terminal that speaks UTF-8. */
    setlocale(LC_CTYPE, "");
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0 || setlocale(LC_CTYPE, "C.UTF-8");
}

bool input_start(struct diag *diag)
{
    diag_about(diag, NULL);
    if (isatty(STDOUT_FILENO)) {
        keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
    }
    if (!keyboard) {
        return diag_error(diag, "to convert a font in a script, use glcd-fontgen",
                          "the editor needs a terminal");
    }
    if (!choose_utf8()) {
        return diag_error(diag, "set LANG to one that 'locale -a' lists",
                          "the editor needs a UTF-8 locale");
    }
    struct sigaction action = {.sa_handler = note_closed};
    sigaction(SIGHUP, &action, NULL);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    screen = newterm(NULL, stdout, keyboard);
    if (!screen || !tigetstr("cup")) {
        endwin();
        return diag_error(diag, "try TERM=xterm", "TERM names no terminal that can show a screen");
    }
    raw();
    noecho();
    keypad(stdscr, true);
    set_escdelay(ESCAPE_MILLISECONDS);
    timeout(WAKE_MILLISECONDS);
    define_keys();
    fputs(MODES_ON, stdout);
    fflush(stdout);
    return true;
}

void input_stop(void)
{
    fputs(MODES_OFF, stdout);
    fflush(stdout);
    endwin();
    delscreen(screen);
    buffer_free(&pasted);
}

static int read_key(void)
{
    wint_t key;
    int kind = get_wch(&key);
    if (closed || (kind == ERR && !isatty(fileno(keyboard)))) {
        return INPUT_CLOSED;
    }
    if (kind == ERR) {
        return INPUT_NOTHING;
    }
    return kind == KEY_CODE_YES ? FUNCTION((int)key) : (int)key;
}

/* The rest of a report is "BUTTONS;X;Y", then M for a press or a drag and m for a release. */
static struct event read_mouse(void)
{
    enum {
        RIGHT = 2,
        MOVED = 32,
        WHEEL = 64
    };
    int numbers[3] = {0};
    size_t count = 0;
    int key;
    while ((key = read_key()) == ';' || (key >= '0' && key <= '9')) {
        count += key == ';';
        if (key != ';' && count < COUNT_OF(numbers) && numbers[count] < 10000) {
            numbers[count] = numbers[count] * 10 + key - '0';
        }
    }
    int buttons = numbers[0];
    struct event event = {INPUT_RELEASE, numbers[1] - 1, numbers[2] - 1, buttons & RIGHT, NULL};
    if (key == 'M' && buttons & WHEEL) {
        event.key = buttons & 1 ? INPUT_WHEEL_DOWN : INPUT_WHEEL_UP;
    } else if (key == 'M') {
        event.key = buttons & MOVED ? INPUT_DRAG : INPUT_PRESS;
    }
    return event;
}

/* Waits for the end however slow the line is: the rest of a paste must not pass for commands. */
static struct event read_paste(void)
{
    buffer_truncate(&pasted, 0);
    for (int key; (key = read_key()) != FUNCTION(PASTE_END) && key != CONTROL('C');) {
        if (key == INPUT_CLOSED) {
            return (struct event){.key = key};
        }
        if (key > 0) {
            utf8_add(&pasted, (uint32_t)key);
        }
    }
    return (struct event){.key = INPUT_PASTE, .pasted = buffer_text(&pasted)};
}

struct event input_next(void)
{
    int key;
    do {
        key = read_key();
    } while (key == INPUT_NOTHING);
    switch (key) {
    case FUNCTION(MOUSE_REPORT):
        return read_mouse();
    case FUNCTION(PASTE_START):
        return read_paste();
    case FUNCTION(KEY_RESIZE):
        return (struct event){.key = INPUT_NOTHING};
    case FUNCTION(KEY_ENTER):
        return (struct event){.key = '\n'};
    case CONTROL('H'):
    case 0x7F:
        return (struct event){.key = FUNCTION(KEY_BACKSPACE)};
    default:
        return (struct event){.key = key};
    }
}
