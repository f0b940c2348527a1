/* Questions on the last row of the screen. Each waits for its answer. */
#ifndef CLI_FONTEDIT_PROMPT_H
#define CLI_FONTEDIT_PROMPT_H

#include "cli/fontedit/workspace.h"

struct prompt {
    const char *label;
    const char *advice; /* shown above it while there is no message */
    struct buffer text; /* the caller frees it */
    bool is_suggestion; /* the first character typed replaces the text */
    /* Optional: called after each change. While it is false, Enter is not taken. */
    bool (*follow)(struct workspace *work, const char *text, void *context);
    void *context;
};

/* Lets the user edit the text. False if they backed out. */
bool prompt_for_text(struct workspace *work, struct prompt *prompt);

/* Returns one of the lower-case `letters`, or 0 if the user backed out. */
int prompt_for_letter(struct workspace *work, const char *question, const char *choices,
                      const char *letters);

/* Sets the message above the last row. */
void prompt_say(struct workspace *work, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
