#include "support/diag.h"

#include <stdarg.h>
#include <string.h>

#include "support/utf8.h"

void diag_about(struct diag *diag, const char *file)
{
    diag->file = file && strcmp(file, "-") == 0 ? "standard input" : file;
    diag->line = 0;
}

__attribute__((format(printf, 3, 0))) static void
compose(struct buffer *out, const struct diag *diag, const char *format, va_list arguments)
{
    if (diag->file) {
        utf8_add_printable(out, diag->file);
        if (diag->line > 0) {
            buffer_printf(out, ":%ld", diag->line);
        }
        buffer_add_text(out, ": ");
    }
    char text[sizeof diag->message];
    vsnprintf(text, sizeof text, format, arguments);
    utf8_add_printable(out, text);
}

__attribute__((format(printf, 5, 0))) static void report(struct diag *diag, bool shown,
                                                         const char *severity, const char *hint,
                                                         const char *format, va_list arguments)
{
    struct buffer message = {0};
    struct buffer advice = {0};
    compose(&message, diag, format, arguments);
    utf8_add_printable(&advice, hint ? hint : "");
    snprintf(diag->message, sizeof diag->message, "%s", buffer_text(&message));
    snprintf(diag->hint, sizeof diag->hint, "%s", buffer_text(&advice));
    if (diag->stream && shown) {
        fprintf(diag->stream, "%s: %s: %s\n", diag->program, severity, buffer_text(&message));
        if (hint) {
            fprintf(diag->stream, "  %s\n", buffer_text(&advice));
        }
    }
    buffer_free(&message);
    buffer_free(&advice);
}

void diag_report_error(struct diag *diag, const char *hint, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(diag, true, "error", hint, format, arguments);
    va_end(arguments);
}

void diag_warning(struct diag *diag, const char *hint, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(diag, !diag->quiet, "warning", hint, format, arguments);
    va_end(arguments);
    diag->warnings++;
}

void diag_note(struct diag *diag, const char *format, ...)
{
    if (!diag->stream || diag->quiet) {
        return;
    }
    struct buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    compose(&message, diag, format, arguments);
    va_end(arguments);
    fprintf(diag->stream, "%s: %s\n", diag->program, buffer_text(&message));
    buffer_free(&message);
}
