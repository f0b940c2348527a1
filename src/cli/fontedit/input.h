/* The terminal as a source of events: keys, the mouse and pasted text. */
#ifndef CLI_FONTEDIT_INPUT_H
#define CLI_FONTEDIT_INPUT_H

#define NCURSES_WIDECHAR 1
#include <curses.h>

#include "support/buffer.h"
#include "support/diag.h"

#define CONTROL(letter) ((letter) - '@')
#define ESCAPE          CONTROL('[')

/* A key is a character, one of these, or FUNCTION(a KEY_ of curses). */
#define FUNCTION(key) (-(key))
enum {
    INPUT_CLOSED = -1, /* the terminal is gone, or we were told to end; it repeats for ever */
    INPUT_PASTE = -2,
    INPUT_PRESS = -3,
    INPUT_DRAG = -4,
    INPUT_RELEASE = -5,
    INPUT_WHEEL_UP = -6,
    INPUT_WHEEL_DOWN = -7,
    INPUT_NOTHING = -8 /* only a reason to draw again */
};

struct event {
    int key;
    int x; /* of the mouse */
    int y;
    bool right_button;
    const char *pasted; /* holds until the next event */
};

/* Takes over the terminal and starts curses. */
bool input_start(struct diag *diag);
void input_stop(void);

struct event input_next(void);

#endif
