/* Errors and warnings for people: what was found, where, and what to try. */
#ifndef SUPPORT_DIAG_H
#define SUPPORT_DIAG_H

#include <stdbool.h>
#include <stdio.h>

/* A zeroed diag prints nothing and still keeps its last message, which suits tests and screens. */
struct diag {
    FILE *stream;
    const char *program;
    const char *file; /* what the messages are about, or NULL */
    long line;        /* in that file, from 1; 0 for none */
    bool quiet;       /* print errors only */
    unsigned warnings;
    char message[1024]; /* the last error or warning, with its file and line */
    char hint[512];
};

/* Names the file that later messages are about. "-" is shown as standard input. */
void diag_about(struct diag *diag, const char *file);

/* `hint` says what to try, and may be NULL. Both texts may hold anything a user gave: what would
 * disturb a terminal is escaped. */
void diag_report_error(struct diag *diag, const char *hint, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void diag_warning(struct diag *diag, const char *hint, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Reports an error and is false, for `return diag_error(...)`. A macro, so that static analysis
 * sees the value. */
#define diag_error(...) (diag_report_error(__VA_ARGS__), false)

/* Information that is no fault: --strict ignores it and -q hides it. */
void diag_note(struct diag *diag, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
