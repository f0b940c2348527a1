/* Bits in bytes, the highest first. */
#ifndef ASSET_BIT_STREAM_H
#define ASSET_BIT_STREAM_H

#include "support/buffer.h"

/* Start one as {&buffer}. What is written reaches the buffer by bits_end_byte at the latest. */
struct bit_writer {
    struct buffer *out;
    uint64_t held;
    unsigned held_count;
    size_t count; /* of all that it was given */
};

/* At most 56 bits. */
void bits_write(struct bit_writer *writer, uint64_t value, unsigned count);
void bits_end_byte(struct bit_writer *writer);

/* For an asset that has passed glcd_validate. */
struct bit_reader {
    const uint8_t *bytes;
    size_t position; /* in bits */
};

unsigned bits_read(struct bit_reader *reader, unsigned count);

#endif
