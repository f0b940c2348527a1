/* Single characters as people name them: "A", "°" or "U+00B0". */
#ifndef SUPPORT_CHARACTER_H
#define SUPPORT_CHARACTER_H

#include <stdbool.h>
#include <stdint.h>

#include "support/buffer.h"

/* The whole word must be one character, or U+ or 0x and hex digits up to U+10FFFF. */
bool character_parse(const char *word, uint32_t *code);

/* Whether it shows as itself between two spaces: not so for controls, blanks and accents. */
bool character_is_visible(uint32_t code);

/* Adds "U+0041 A", or only "U+0020" for a character that is not visible. */
void character_add_name(struct buffer *out, uint32_t code);

#endif
