/* Sets of characters that a range can name, such as "cyrillic". */
#ifndef FONT_CHARACTERS_NAMED_SETS_H
#define FONT_CHARACTERS_NAMED_SETS_H

#include "font/characters/code_set.h"
#include "support/diag.h"

/* Adds the set's characters. The error for an unknown name gives the nearest one. */
bool named_set_add(struct code_set *set, const char *name, struct diag *diag);

#endif
