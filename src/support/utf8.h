/* Strict UTF-8 for the host tools. */
#ifndef SUPPORT_UTF8_H
#define SUPPORT_UTF8_H

#include <stdbool.h>
#include <stdint.h>

#include "support/buffer.h"

#define UNICODE_LAST 0x10FFFFU
#define UTF8_INVALID UINT32_MAX

/* Decodes the character at *text, which must be NUL-terminated, and steps past it. A malformed
 * sequence gives UTF8_INVALID and steps one byte. */
uint32_t utf8_next(const char **text);

void utf8_add(struct buffer *out, uint32_t code);

/* False for what would disturb a terminal or a line of source: controls, line separators,
 * direction overrides, surrogates and UTF8_INVALID. */
bool unicode_is_printable(uint32_t code);

/* Adds text with all that is not printable spelt as \xNN. */
void utf8_add_printable(struct buffer *out, const char *text);

#endif
