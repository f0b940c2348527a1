/* The characters that a file's texts need. */
#ifndef CLI_FONTGEN_CHARS_FROM_H
#define CLI_FONTGEN_CHARS_FROM_H

#include "font/selection.h"

/* The extension says what counts: the string literals of C, C++ and gettext files, the strings of
 * JSON, and all of any other text. */
bool chars_from_file(const char *path, struct selection *selection, struct diag *diag);

#endif
