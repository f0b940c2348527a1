/* The text of --help. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/options.h"
#include "support/buffer.h"

/* `options` is the whole table: the tool's own rows and the common ones. */
void help_add(struct buffer *out, const struct command *command, const struct option_spec *options);

#endif
