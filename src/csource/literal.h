/* The values of numbers, characters and strings. */
#ifndef CSOURCE_LITERAL_H
#define CSOURCE_LITERAL_H

#include <stdint.h>

#include "csource/lexer.h"
#include "support/buffer.h"

/* A number in any C base, an assembler's 0FFh, a character, or a name that spells its bits:
 * Arduino's B0101 and emWin's XX__XX__. False for any other token. */
bool c_literal_value(const struct c_token *token, int64_t *value);

/* Digits with no prefix or suffix. */
bool c_digits_value(const char *digits, size_t length, int base, int64_t *value);

/* Adds what a string token holds, without the final NUL: characters as UTF-8, and numeric escapes
 * as bytes, or as UTF-8 too in a `wide` string. */
void c_string_add_bytes(struct buffer *bytes, const struct c_token *token, bool wide);

/* Whether a string or character has the prefix L, u or U. */
bool c_literal_is_wide(const struct c_token *token);

#endif
