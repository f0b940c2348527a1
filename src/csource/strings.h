/* The text that a program can show: its string literals. */
#ifndef CSOURCE_STRINGS_H
#define CSOURCE_STRINGS_H

#include "support/buffer.h"

/* Adds each string of `source` (from text_decode) as valid UTF-8 with no NUL, and a newline after
 * it. Adjacent literals are one string. Escaped bytes that are not UTF-8, as in "25\xB0", count as
 * Latin-1. Comments, character constants, extern "C" and directives other than #define add nothing.
 */
void csource_add_strings(struct buffer *out, const char *source);

#endif
