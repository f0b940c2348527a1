/* Replaces a file only with a complete one: write beside it, then rename. */
#ifndef SUPPORT_STAGED_FILE_H
#define SUPPORT_STAGED_FILE_H

#include <stdbool.h>

#include "support/buffer.h"
#include "support/diag.h"

struct staged_file {
    const char *path; /* as the user gave it; "-" is standard output */
    bool is_stream;   /* a device, a pipe or an inherited descriptor: written in place */
    char *target;     /* absolute, with symbolic links followed */
    char *temporary;
    unsigned permissions;
};

/* Finds out where `path` leads. Touches nothing. */
bool staged_file_locate(struct staged_file *file, const char *path, struct diag *diag);

/* Whether writing would change the regular file that `input` names. "-" is standard input. */
bool staged_file_replaces(const struct staged_file *file, const char *input);
bool staged_file_same_target(const struct staged_file *a, const struct staged_file *b);

/* Writes the temporary file, or the stream itself. */
bool staged_file_write(struct staged_file *file, const struct buffer *content, struct diag *diag);

/* Renames the temporary file into place. */
bool staged_file_commit(struct staged_file *file, struct diag *diag);

/* Removes the temporary file if it was not committed. */
void staged_file_free(struct staged_file *file);

#endif
