/* What reaches the terminal, by the same rules in every tool. */
#ifndef CLI_PREVIEW_H
#define CLI_PREVIEW_H

#include "cli/options.h"
#include "cli/output.h"
#include "image/bitmap.h"

/* Whether the preview is all that was asked for: --preview with neither -o nor -f. */
bool preview_is_alone(const struct common_options *common);

/* Adds the output that --preview asks for, if any: a PNG file, or text for standard output, or for
 * standard error when the data goes to standard output. */
void preview_add(struct outputs *outputs, const struct common_options *common,
                 const struct bitmap *picture);

/* For a binary format: false, after an error, if `path` (NULL for standard output) is a terminal.
 */
bool output_takes_binary(const char *path, struct diag *diag);

#endif
