/* The values of options. Each function is false after reporting what was wrong and what is right.
 */
#ifndef CLI_OPTION_VALUES_H
#define CLI_OPTION_VALUES_H

#include "cli/options.h"

/* A whole decimal number from `least` to `most`. */
bool option_number(const struct option_spec *option, const char *value, int least, int most,
                   int *number, struct diag *diag);

/* WIDTHxHEIGHT, each from 1 to `most`. */
bool option_size(const struct option_spec *option, const char *value, int most, int *width,
                 int *height, struct diag *diag);

/* Records what --small, --big or --height asks for, unless another height is in *rows already. */
bool option_rows(int wanted, int *rows, struct diag *diag);

/* One word of a NULL-terminated list. */
bool option_choice(const struct option_spec *option, const char *value, const char *const *words,
                   int *index, struct diag *diag);

#endif
