/* The characters that a file's texts need. */
#ifndef CLI_FONTGEN_CHARS_FROM_H
#define CLI_FONTGEN_CHARS_FROM_H

#include "cli/fontgen/settings.h"

/* Adds each --chars-from file to its font's selection. The extension says what counts: the string
 * literals of C, C++ and gettext files, the strings of JSON, and all of any other text, with the
 * escapes of Java properties and XML. Fails if that leaves nothing chosen. */
bool chars_from_files(const struct settings *settings, struct diag *diag);

#endif
