/* Pictures as text art: '#' is ink, '.' is paper, and every row ends in a newline. */
#ifndef TESTS_SUPPORT_ART_H
#define TESTS_SUPPORT_ART_H

#include "image/bitmap.h"

struct bitmap art_to_bitmap(const char *art);

/* The caller frees the text. */
char *art_from_bitmap(const struct bitmap *bitmap);

/* Fails the test, showing both pictures, unless they are the same. */
#define assert_art(bitmap, art) assert_art_at(bitmap, art, __FILE__, __LINE__)
void assert_art_at(const struct bitmap *bitmap, const char *art, const char *file, int line);

#endif
