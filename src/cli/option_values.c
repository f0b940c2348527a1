#include "cli/option_values.h"

#include <stdlib.h>
#include <string.h>

#include "support/spelling.h"

/* Returns what follows the number, or NULL if there is none within the bounds. */
static const char *scan_number(const char *text, int least, int most, int *number)
{
    char *end;
    long value = strtol(text, &end, 10);
    if (end == text || value < least || value > most) {
        return NULL;
    }
    *number = (int)value;
    return end;
}

bool option_number(const struct option_spec *option, const char *value, int least, int most,
                   int *number, struct diag *diag)
{
    const char *rest = scan_number(value, least, most, number);
    if (rest && !*rest) {
        return true;
    }
    char hint[80];
    snprintf(hint, sizeof hint, "give a whole number from %d to %d", least, most);
    return diag_error(diag, hint, "--%s cannot be '%s'", option->name, value);
}

bool option_size(const struct option_spec *option, const char *value, int most, int *width,
                 int *height, struct diag *diag)
{
    const char *rest = scan_number(value, 1, most, width);
    rest = rest && (*rest == 'x' || *rest == 'X') ? scan_number(rest + 1, 1, most, height) : NULL;
    if (rest && !*rest) {
        return true;
    }
    char hint[80];
    snprintf(hint, sizeof hint, "give WIDTHxHEIGHT, such as 128x64, each from 1 to %d", most);
    return diag_error(diag, hint, "--%s cannot be '%s'", option->name, value);
}

bool option_rows(int wanted, int *rows, struct diag *diag)
{
    if (*rows && *rows != wanted) {
        return diag_error(diag, "give one of --small, --big and --height; a run makes one size",
                          "the font cannot have both %d and %d rows", *rows, wanted);
    }
    *rows = wanted;
    return true;
}

bool option_choice(const struct option_spec *option, const char *value, const char *const *words,
                   int *index, struct diag *diag)
{
    for (*index = 0; words[*index]; ++*index) {
        if (strcmp(value, words[*index]) == 0) {
            return true;
        }
    }
    struct buffer hint = {0};
    spelling_add_hint(&hint, value, words);
    diag_report_error(diag, buffer_text(&hint), "--%s cannot be '%s'", option->name, value);
    buffer_free(&hint);
    return false;
}
