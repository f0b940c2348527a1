/* Input files and their names. "-" is standard input. */
#ifndef SUPPORT_FILE_H
#define SUPPORT_FILE_H

#include <stdbool.h>
#include <stdio.h>

#include "support/buffer.h"
#include "support/diag.h"

#define FILE_SIZE_LIMIT_MIB 128

/* Opens an input for a reader that streams, and makes it the subject of `diag`. NULL after an
 * error: it is missing, a folder, or over the limit. */
FILE *file_open(const char *path, struct diag *diag);
void file_close(FILE *file);

/* Adds what is left of an open file to `content`, up to the limit. */
bool file_read_rest(FILE *file, struct buffer *content, struct diag *diag);

/* Opens, reads and closes. */
bool file_read(const char *path, struct buffer *content, struct diag *diag);

/* The part of a path after its last slash. */
const char *path_base(const char *path);

/* The part of the base after its last dot; "" if there is none. */
const char *path_extension(const char *path);

#endif
