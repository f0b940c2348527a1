/* Canonical Huffman codes for byte values, and their tables as an asset holds them. */
#ifndef ASSET_HUFFMAN_H
#define ASSET_HUFFMAN_H

#include "asset/bit_stream.h"

#define HUFFMAN_SYMBOLS 256

struct huffman {
    uint8_t lengths[HUFFMAN_SYMBOLS]; /* 0 for a symbol without a code */
    uint64_t codes[HUFFMAN_SYMBOLS];
    unsigned longest;
    size_t table_size;
    uint64_t cost; /* in bits: the table, and all the symbols that were counted */
};

/* A table can be written for up to 255 symbols. With counts that sum to less than 2^32, no code
 * is longer than GLCD_LONGEST_CODE. */
void huffman_build(struct huffman *code, const uint64_t counts[HUFFMAN_SYMBOLS]);

void huffman_add_table(const struct huffman *code, struct buffer *out);
void huffman_write(const struct huffman *code, struct bit_writer *writer, uint8_t symbol);
uint8_t huffman_read(const uint8_t *table, struct bit_reader *reader);

#endif
