/* The compression of pixels, for fonts and sprites alike. A band is up to 255 bytes of one page.
 *
 * Each byte is stored as its difference from its left neighbour, rotated so that the neighbour's
 * first edge is bit 0. "The edge moves up a row" is then one symbol, wherever the edge is. */
#ifndef ASSET_BANDS_H
#define ASSET_BANDS_H

#include <stdbool.h>

#include "asset/huffman.h"

struct band {
    uint8_t *bytes;
    size_t width;
    int rows; /* 8, or fewer at the bottom of a picture */
};

/* The band at this page and column of a plain image: as wide as is left, up to `most`. */
struct band band_at(uint8_t *image, int width, int height, int page, int column, int most);

/* What precedes a byte: a neighbour that is all ink or all paper, or one with an edge. */
enum {
    CONTEXT_FLAT,
    CONTEXT_EDGED,
    CONTEXT_COUNT
};

/* Zero one, and count every band of an asset into it. */
struct band_census {
    uint64_t changes[CONTEXT_COUNT][HUFFMAN_SYMBOLS];
    uint64_t runs[CONTEXT_COUNT][UINT8_MAX + 1]; /* of unchanged bytes, by length */
};
void band_count(struct band_census *census, struct band band);

struct code_book {
    struct huffman codes[CONTEXT_COUNT];
    bool shared;      /* the two codes are the same */
    size_t least_run; /* shorter ones are stored byte by byte */
    uint64_t cost;
};
void code_book_build(struct code_book *book, const struct band_census *census);
void code_book_add(const struct code_book *book, struct buffer *out);

void band_write(const struct code_book *book, struct bit_writer *writer, struct band band);

/* `book` is in an asset that has passed glcd_validate. */
void band_read(const uint8_t *book, struct bit_reader *reader, struct band band);

#endif
