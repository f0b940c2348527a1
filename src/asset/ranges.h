/* The table that takes a code point to a glyph's number. */
#ifndef ASSET_RANGES_H
#define ASSET_RANGES_H

#include "font/font.h"

struct ranges {
    size_t count;        /* without the one that ends them */
    struct buffer bytes; /* with it, and with the places of a sparse font */
};

/* A sparse range holds any of 256 codes, for a byte more for each glyph. */
struct ranges ranges_list(const struct font *font, bool sparse);

/* Adds a blank glyph for each code of a validated table, and returns the byte after it. */
const uint8_t *ranges_read(const uint8_t *ranges, size_t count, bool sparse, struct font *font);

/* How many glyphs from this one on have consecutive codes; at most `most`. */
size_t consecutive_codes(const struct font *font, size_t first, size_t most);

#endif
