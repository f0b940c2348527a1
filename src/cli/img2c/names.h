/* The names of a run's arrays. */
#ifndef CLI_IMG2C_NAMES_H
#define CLI_IMG2C_NAMES_H

#include "cli/img2c/settings.h"

/* A name for each input, and then NULL. */
char **names_choose(const struct settings *settings);

/* False, after an error, if two inputs would share an array or a macro. */
bool names_are_distinct(char *const *names, const struct settings *settings, struct diag *diag);

void names_free(char **names);

#endif
