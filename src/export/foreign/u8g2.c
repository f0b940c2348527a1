/* u8g2: a header, records of run lengths for the codes up to 255, a jump table, and the rest. */
#include <stdlib.h>

#include "export/foreign/common.h"
#include "export/foreign/writers.h"
#include "import/foreign_formats.h"
#include "support/memory.h"

enum {
    LONGEST_RECORD = 254,
    BLOCK_GLYPHS = 101,
    JUMP_SIZE = 4,
    FEWEST_RUN_BITS = 2,
    MOST_CLEAR_BITS = 8,
    MOST_SET_BITS = 6
};

static const struct foreign_limits limits = {"u8g2", UINT16_MAX, INT8_MAX, INT8_MAX, INT8_MAX};

/* Clear pixels, then set ones. */
struct runs {
    int clear;
    int set;
};

struct encoder {
    const struct font *font;
    int bits[U8G2_FIELD_COUNT];
    struct runs *runs; /* of all glyphs, cut once for the many widths that are tried */
    size_t run_count;
    size_t run_capacity;
    size_t *first_runs; /* of each glyph, and the count after the last */
};

/* With no `out` it only counts. */
struct bit_stream {
    struct buffer *out;
    size_t count;
    struct runs last;
    bool has_runs;
};

static int field_of(const struct font *font, const struct glyph *glyph, enum u8g2_field field)
{
    switch (field) {
    case U8G2_WIDTH:
        return glyph->ink.width;
    case U8G2_HEIGHT:
        return glyph->ink.height;
    case U8G2_X:
        return glyph->left;
    case U8G2_Y:
        return glyph->ink.height ? font->baseline - glyph->top - glyph->ink.height : 0;
    default:
        return glyph->advance;
    }
}

static int stored_field(const struct encoder *encoder, const struct glyph *glyph,
                        enum u8g2_field field)
{
    int bias = field >= U8G2_X ? 1 << (encoder->bits[field] - 1) : 0;
    return field_of(encoder->font, glyph, field) + bias;
}

static void choose_field_bits(struct encoder *encoder)
{
    for (enum u8g2_field field = U8G2_WIDTH; field < U8G2_FIELD_COUNT; field++) {
        encoder->bits[field] = 1;
        for (size_t i = 0; i < encoder->font->glyph_count; i++) {
            const struct glyph *glyph = &encoder->font->glyphs[i];
            while ((unsigned)stored_field(encoder, glyph, field) >> encoder->bits[field]) {
                encoder->bits[field]++;
            }
        }
    }
}

static void cut_runs(struct encoder *encoder)
{
    const struct font *font = encoder->font;
    encoder->first_runs = allocate(font->glyph_count + 1, sizeof *encoder->first_runs);
    for (size_t i = 0; i < font->glyph_count; i++) {
        const struct bitmap *ink = &font->glyphs[i].ink;
        for (int at = 0, count = ink->width * ink->height; at < count;) {
            struct runs runs = {0, 0};
            for (; at < count && !ink->pixels[at]; at++) {
                runs.clear++;
            }
            for (; at < count && ink->pixels[at]; at++) {
                runs.set++;
            }
            encoder->runs =
                reserve(encoder->runs, &encoder->run_capacity, encoder->run_count + 1, sizeof runs);
            encoder->runs[encoder->run_count++] = runs;
        }
        encoder->first_runs[i + 1] = encoder->run_count;
    }
}

static void put_bits(struct bit_stream *stream, int value, int count)
{
    for (int i = 0; stream->out && i < count; i++) {
        size_t bit = (stream->count + (size_t)i) % 8;
        buffer_extend(stream->out, bit == 0);
        stream->out->bytes[stream->out->size - 1] |= (uint8_t)((value >> i & 1) << bit);
    }
    stream->count += (size_t)count;
}

static void put_pair(struct bit_stream *stream, const int *bits, int clear, int set)
{
    bool repeats = stream->has_runs && stream->last.clear == clear && stream->last.set == set;
    put_bits(stream, repeats, stream->has_runs);
    if (!repeats) {
        put_bits(stream, clear, bits[U8G2_CLEAR_RUN]);
        put_bits(stream, set, bits[U8G2_SET_RUN]);
    }
    stream->last = (struct runs){clear, set};
    stream->has_runs = true;
}

static void put_runs(struct bit_stream *stream, const int *bits, struct runs runs)
{
    int most_clear = (1 << bits[U8G2_CLEAR_RUN]) - 1;
    int most_set = (1 << bits[U8G2_SET_RUN]) - 1;
    for (; runs.clear > most_clear; runs.clear -= most_clear) {
        put_pair(stream, bits, most_clear, 0);
    }
    for (; runs.set > most_set; runs.set -= most_set) {
        put_pair(stream, bits, runs.clear, most_set);
        runs.clear = 0;
    }
    put_pair(stream, bits, runs.clear, runs.set);
}

/* Returns the record's length. `out` may be NULL. */
static size_t add_record(struct buffer *out, const struct encoder *encoder, size_t index)
{
    const struct glyph *glyph = &encoder->font->glyphs[index];
    int code_size = glyph->code > UINT8_MAX ? 2 : 1;
    if (out) {
        buffer_add_big_endian(out, glyph->code, code_size);
        buffer_add_byte(out, (unsigned)add_record(NULL, encoder, index));
    }
    struct bit_stream stream = {.out = out};
    for (enum u8g2_field field = U8G2_WIDTH; field < U8G2_FIELD_COUNT; field++) {
        put_bits(&stream, stored_field(encoder, glyph, field), encoder->bits[field]);
    }
    for (size_t i = encoder->first_runs[index]; i < encoder->first_runs[index + 1]; i++) {
        put_runs(&stream, encoder->bits, encoder->runs[i]);
    }
    put_bits(&stream, 0, 1);
    return (size_t)code_size + 1 + (stream.count + 7) / 8;
}

/* The length of all records; SIZE_MAX, with the glyph at fault, if one is too long. */
static size_t measure_records(const struct encoder *encoder, size_t *culprit)
{
    size_t total = 0;
    for (size_t i = 0; i < encoder->font->glyph_count; i++) {
        size_t length = add_record(NULL, encoder, i);
        if (length > LONGEST_RECORD) {
            *culprit = i > *culprit ? i : *culprit;
            return SIZE_MAX;
        }
        total += length;
    }
    return total;
}

static bool choose_run_bits(struct encoder *encoder, struct diag *diag)
{
    struct encoder trial = *encoder;
    size_t smallest = SIZE_MAX;
    size_t culprit = 0;
    for (int clear = FEWEST_RUN_BITS; clear <= MOST_CLEAR_BITS; clear++) {
        for (int set = FEWEST_RUN_BITS; set <= MOST_SET_BITS; set++) {
            trial.bits[U8G2_CLEAR_RUN] = clear;
            trial.bits[U8G2_SET_RUN] = set;
            size_t size = measure_records(&trial, &culprit);
            if (size < smallest) {
                smallest = size;
                *encoder = trial;
            }
        }
    }
    return smallest < SIZE_MAX ||
           diag_error(diag, FOREIGN_SHRINK_HINT,
                      "U+%04X does not compress to the %d bytes that u8g2 holds for a glyph",
                      encoder->font->glyphs[culprit].code, LONGEST_RECORD);
}

/* How far a glyph's top or bottom edge is above the baseline; 0 for one that is absent. */
static unsigned edge_of(const struct font *font, uint32_t code, bool top)
{
    const struct glyph *glyph = font_find(font, code);
    return glyph ? (unsigned)(field_of(font, glyph, U8G2_Y) + (top ? glyph->ink.height : 0)) : 0;
}

static void add_header(struct buffer *out, const struct encoder *encoder, struct rect box)
{
    const struct font *font = encoder->font;
    buffer_add_byte(out, (unsigned)font->glyph_count);
    buffer_add_byte(out, 0); /* each glyph has its own tight box */
    for (int field = 0; field < U8G2_FIELD_COUNT; field++) {
        buffer_add_byte(out, (unsigned)encoder->bits[field]);
    }
    buffer_add_byte(out, (unsigned)box.width);
    buffer_add_byte(out, (unsigned)box.height);
    buffer_add_byte(out, (unsigned)box.x);
    buffer_add_byte(out, box.height ? (unsigned)(font->baseline - box.y - box.height) : 0);
    buffer_add_byte(out, edge_of(font, font_find(font, 'A') ? 'A' : '1', true));
    buffer_add_byte(out, edge_of(font, 'g', false));
    buffer_add_byte(out, edge_of(font, '(', true));
    buffer_add_byte(out, edge_of(font, '(', false));
    buffer_extend(out, U8G2_HEADER_SIZE - U8G2_UPPER_A_AT);
}

static void set_number(struct buffer *out, size_t at, size_t value)
{
    out->bytes[at] = (uint8_t)(value >> 8);
    out->bytes[at + 1] = (uint8_t)value;
}

/* Returns the index of the first glyph past 255. */
static size_t add_narrow_records(struct buffer *out, const struct encoder *encoder)
{
    size_t i = 0;
    for (; i < encoder->font->glyph_count && encoder->font->glyphs[i].code <= UINT8_MAX; i++) {
        uint32_t code = encoder->font->glyphs[i].code;
        if (code == 'A' || code == 'a') {
            set_number(out, code == 'A' ? U8G2_UPPER_A_AT : U8G2_LOWER_A_AT,
                       out->size - U8G2_HEADER_SIZE);
        }
        add_record(out, encoder, i);
    }
    buffer_extend(out, 2);
    return i;
}

static void add_wide_records(struct buffer *out, const struct encoder *encoder, size_t index)
{
    size_t count = encoder->font->glyph_count;
    size_t blocks = count - index > BLOCK_GLYPHS ? (count - index) / BLOCK_GLYPHS : 1;
    size_t table = out->size;
    set_number(out, U8G2_JUMP_TABLE_AT, table - U8G2_HEADER_SIZE);
    buffer_extend(out, blocks * JUMP_SIZE);
    size_t previous = table;
    for (size_t block = 0; block < blocks; block++) {
        bool is_last = block + 1 == blocks;
        size_t end = is_last ? count : index + BLOCK_GLYPHS;
        size_t jump = table + block * JUMP_SIZE;
        set_number(out, jump, out->size - previous);
        set_number(out, jump + 2, is_last ? UINT16_MAX : encoder->font->glyphs[end - 1].code);
        previous = out->size;
        for (; index < end; index++) {
            add_record(out, encoder, index);
        }
    }
    buffer_extend(out, 2);
}

bool u8g2_write(const struct font *font, struct font_output *output, struct diag *diag)
{
    if (!foreign_check(font, &limits, diag)) {
        return false;
    }
    struct rect box = foreign_ink_box(font);
    if (box.width > INT8_MAX) {
        return diag_error(diag, FOREIGN_SHRINK_HINT,
                          "the glyphs span %d columns together, and u8g2 holds up to %d", box.width,
                          INT8_MAX);
    }
    struct encoder encoder = {.font = font};
    choose_field_bits(&encoder);
    cut_runs(&encoder);
    bool fits = choose_run_bits(&encoder, diag);
    if (fits) {
        struct buffer bytes = {0};
        add_header(&bytes, &encoder, box);
        add_wide_records(&bytes, &encoder, add_narrow_records(&bytes, &encoder));
        foreign_write_section(font, output, "u8g2's format", "U8G2_FONT_SECTION", &bytes);
        buffer_free(&bytes);
    }
    free(encoder.runs);
    free(encoder.first_runs);
    return fits;
}
