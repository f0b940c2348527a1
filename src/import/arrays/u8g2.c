/* u8g2: a header, records of run lengths for the codes up to 255, a jump table, and the rest. */
#include "font/line.h"
#include "import/arrays/import.h"
#include "import/foreign_formats.h"

struct record {
    uint32_t code;
    const uint8_t *bits;
    size_t bit_count;
    size_t bits_read; /* past the count, they were zeros */
};

struct walk {
    const uint8_t *bytes;
    size_t size;
    size_t at;
    size_t code_size;
    bool is_whole; /* it came to a proper end */
};

static size_t number_at(const struct walk *walk, size_t at)
{
    return at + 2 <= walk->size ? (size_t)walk->bytes[at] << 8 | walk->bytes[at + 1] : 0;
}

static bool next_record(struct walk *walk, struct record *record)
{
    if (walk->code_size == 1 && walk->at + 2 <= walk->size && walk->bytes[walk->at + 1] == 0) {
        /* The first step of the jump table is its own length. Early fonts have no table. */
        size_t table = U8G2_HEADER_SIZE + number_at(walk, U8G2_JUMP_TABLE_AT);
        walk->at = table > walk->at ? table + number_at(walk, table) : walk->at;
        walk->code_size = 2;
    }
    size_t head = walk->code_size + 1;
    if (walk->code_size == 2 && number_at(walk, walk->at) == 0) {
        walk->is_whole = walk->at + 2 <= walk->size;
        return false;
    }
    size_t length = walk->at + head <= walk->size ? walk->bytes[walk->at + head - 1] : 0;
    if (length <= head || walk->at + length > walk->size) {
        return false;
    }
    *record = (struct record){.code = walk->code_size == 1 ? walk->bytes[walk->at]
                                                           : (uint32_t)number_at(walk, walk->at),
                              .bits = walk->bytes + walk->at + head,
                              .bit_count = 8 * (length - head)};
    walk->at += length;
    return true;
}

static struct walk start_walk(const struct import *import)
{
    return (struct walk){import->bytes.bytes, import->bytes.size, U8G2_HEADER_SIZE, 1, false};
}

static bool has_header(const struct buffer *bytes)
{
    bool has = bytes->size > U8G2_HEADER_SIZE;
    for (int field = 0; has && field < U8G2_FIELD_COUNT; field++) {
        has = bytes->bytes[U8G2_FIELD_BITS_AT + field] <= 8;
    }
    return has && bytes->bytes[U8G2_FIELD_BITS_AT + U8G2_SET_RUN] > 0;
}

static enum import_match match(const struct import *import)
{
    if (c_array_declares(import->array, "U8G2_FONT_SECTION")) {
        return IMPORT_DECLARED;
    }
    if (!has_header(&import->bytes)) {
        return IMPORT_NO;
    }
    struct walk walk = start_walk(import);
    size_t count = 0;
    for (struct record record; next_record(&walk, &record);) {
        count++;
    }
    bool fits =
        walk.is_whole && walk.size - walk.at <= 4 && count > 0 && (uint8_t)count == walk.bytes[0];
    return fits ? IMPORT_FITS : IMPORT_NO;
}

static int take_bits(struct record *record, int count)
{
    int value = 0;
    for (int i = 0; i < count; i++, record->bits_read++) {
        size_t bit = record->bits_read;
        value |= bit < record->bit_count ? (record->bits[bit / 8] >> bit % 8 & 1) << i : 0;
    }
    return value;
}

static void take_runs(struct record *record, const uint8_t *bits, struct bitmap *ink)
{
    int count = ink->width * ink->height;
    for (int at = 0; at < count && record->bits_read <= record->bit_count;) {
        int clear = take_bits(record, bits[U8G2_CLEAR_RUN]);
        int set = take_bits(record, bits[U8G2_SET_RUN]);
        do {
            at += clear;
            for (int end = at + set; at < end && at < count; at++) {
                ink->pixels[at] = 1;
            }
        } while (take_bits(record, 1));
    }
}

static bool read_glyph(struct import *import, struct record *record)
{
    const uint8_t *bits = import->bytes.bytes + U8G2_FIELD_BITS_AT;
    int fields[U8G2_FIELD_COUNT];
    for (int field = U8G2_WIDTH; field < U8G2_FIELD_COUNT; field++) {
        int bias = field >= U8G2_X ? (1 << bits[field]) / 2 : 0;
        fields[field] = take_bits(record, bits[field]) - bias;
    }
    struct glyph glyph = {
        .code = record->code,
        .advance = fields[U8G2_ADVANCE] > 0 ? fields[U8G2_ADVANCE] : 0,
        .left = fields[U8G2_X],
        .top = -fields[U8G2_Y] - fields[U8G2_HEIGHT], /* the baseline is at 0 for now */
        .ink = bitmap_new(fields[U8G2_WIDTH], fields[U8G2_HEIGHT]),
    };
    take_runs(record, bits, &glyph.ink);
    return import_add_glyph(import, glyph) &&
           (record->bits_read <= record->bit_count ||
            import_refuse(import, "has a glyph that ends before its last pixel"));
}

static bool read(struct import *import)
{
    if (!has_header(&import->bytes)) {
        return import_refuse(import, "has a damaged header");
    }
    struct walk walk = start_walk(import);
    for (struct record record; next_record(&walk, &record);) {
        if (!read_glyph(import, &record)) {
            return false;
        }
    }
    int below = -(int8_t)walk.bytes[U8G2_BOX_Y_AT];
    int above = walk.bytes[U8G2_BOX_HEIGHT_AT] - below;
    font_set_line(import->font, above > 0 ? above : 0, below > 0 ? below : 0);
    return walk.is_whole || import_refuse(import, "is cut short or damaged");
}

const struct import_format import_u8g2 = {"u8g2", match, read};
