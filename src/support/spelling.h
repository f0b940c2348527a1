/* Finds the word that someone meant to type. */
#ifndef SUPPORT_SPELLING_H
#define SUPPORT_SPELLING_H

#include "support/buffer.h"

/* The entry of a NULL-terminated list that is nearest to `typed`, or NULL if none is near. */
const char *spelling_nearest(const char *typed, const char *const *words);

/* Adds a hint: "did you mean 'b'? Choose from: a, b, c". */
void spelling_add_hint(struct buffer *hint, const char *typed, const char *const *words);

#endif
