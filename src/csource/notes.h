/* What the names, macros and comments around an array say about it. */
#ifndef CSOURCE_NOTES_H
#define CSOURCE_NOTES_H

#include "csource/csource.h"

/* Finds the next "84x48" or "84 x 48" in *text, each from 1 to 32767, and steps past it. */
bool c_note_next_size(const char **text, int *width, int *height);

/* Where `words` is in `text`, whatever the case of its letters; NULL if it is not. */
const char *c_note_find(const char *text, const char *words);

/* What follows `words` in the last comment ahead of the array's values that has them, or NULL. */
const char *c_array_note(const struct csource *source, const struct c_array *array,
                         const char *words);

/* The value of NAME_SUFFIX, as our tools write macros, if it is from 0 to `most`; otherwise -1. */
int c_array_macro(const struct csource *source, const struct c_array *array, const char *suffix,
                  int most);

#endif
