#include "asset/bit_stream.h"

static void add_whole_bytes(struct bit_writer *writer)
{
    uint8_t *bytes = buffer_extend(writer->out, writer->held_count / 8);
    while (writer->held_count >= 8) {
        writer->held_count -= 8;
        *bytes++ = (uint8_t)(writer->held >> writer->held_count);
    }
}

void bits_write(struct bit_writer *writer, uint64_t value, unsigned count)
{
    if (writer->held_count + count > 64) {
        add_whole_bytes(writer);
    }
    writer->held = writer->held << count | value;
    writer->held_count += count;
    writer->count += count;
}

void bits_end_byte(struct bit_writer *writer)
{
    bits_write(writer, 0, (8 - writer->held_count % 8) % 8);
    add_whole_bytes(writer);
}

unsigned bits_read(struct bit_reader *reader, unsigned count)
{
    unsigned value = 0;
    for (; count > 0; count--, reader->position++) {
        value =
            value << 1 | (reader->bytes[reader->position / 8] >> (7 - reader->position % 8) & 1);
    }
    return value;
}
