#include "asset/bands.h"

#include <glcd/format.h>

#include "asset/bytes.h"
#include "support/memory.h"

/* A change that occurs more often than this is always worth a place in a table. */
#define MOST_ESCAPED 3

struct band band_at(uint8_t *image, int width, int height, int page, int column, int most)
{
    int columns = width - column < most ? width - column : most;
    int rows = height - 8 * page < 8 ? height - 8 * page : 8;
    return (struct band){image + (size_t)page * (size_t)width + column, (size_t)columns, rows};
}

/* The first row that differs from the one above it, or 0. */
static unsigned first_edge(uint8_t byte, int rows)
{
    unsigned edges = (byte ^ 2U * byte) & ((1U << rows) - 2);
    return edges ? (unsigned)__builtin_ctz(edges) : 0;
}

static uint8_t rotate_left(uint8_t byte, unsigned count)
{
    return (uint8_t)(byte << count | byte >> (8 - count));
}

/* One changed byte, or a run of unchanged ones. */
struct step {
    unsigned context;
    uint8_t change;
    size_t length;
};

static struct step step_at(struct band band, size_t x)
{
    uint8_t left = x > 0 ? band.bytes[x - 1] : 0;
    unsigned edge = first_edge(left, band.rows);
    struct step step = {edge ? CONTEXT_EDGED : CONTEXT_FLAT,
                        rotate_left(band.bytes[x] ^ left, 8 - edge), 1};
    while (!step.change && x + step.length < band.width && band.bytes[x + step.length] == left) {
        step.length++;
    }
    return step;
}

void band_count(struct band_census *census, struct band band)
{
    for (size_t x = 0; x < band.width;) {
        struct step step = step_at(band, x);
        if (step.change) {
            census->changes[step.context][step.change]++;
        } else {
            census->runs[step.context][step.length]++;
        }
        x += step.length;
    }
}

static bool is_special(size_t symbol)
{
    return symbol == GLCD_SYMBOL_ESCAPE || symbol == GLCD_SYMBOL_RUN;
}

/* Adds one context's symbols to `counts`. */
static void count_symbols(const struct band_census *census, unsigned context, size_t least_run,
                          uint64_t *counts)
{
    for (size_t i = 0; i < HUFFMAN_SYMBOLS; i++) {
        counts[is_special(i) ? GLCD_SYMBOL_ESCAPE : i] += census->changes[context][i];
        if (i < least_run) {
            counts[0] += i * census->runs[context][i];
        } else {
            counts[GLCD_SYMBOL_RUN] += census->runs[context][i];
        }
    }
}

/* The cheapest code, with the bytes that follow special symbols in its cost. Uses up `counts`. */
static void build_code(struct huffman *best, uint64_t *counts)
{
    best->cost = UINT64_MAX;
    for (uint64_t rare = 0; rare <= MOST_ESCAPED; rare++) {
        for (size_t i = 0; i < HUFFMAN_SYMBOLS; i++) {
            /* A count in a table stops at 255, so the change before ESCAPE never has a code. */
            if (!is_special(i) && (counts[i] <= rare || i == GLCD_SYMBOL_ESCAPE - 1)) {
                counts[GLCD_SYMBOL_ESCAPE] += counts[i];
                counts[i] = 0;
            }
        }
        struct huffman code;
        huffman_build(&code, counts);
        code.cost += 8 * (counts[GLCD_SYMBOL_ESCAPE] + counts[GLCD_SYMBOL_RUN]);
        if (code.cost < best->cost) {
            *best = code;
        }
    }
}

static void build_codes(struct code_book *book, const struct band_census *census)
{
    uint64_t counts[CONTEXT_COUNT][HUFFMAN_SYMBOLS] = {0};
    for (unsigned context = 0; context < CONTEXT_COUNT; context++) {
        count_symbols(census, context, book->least_run, counts[book->shared ? 0 : context]);
    }
    for (unsigned context = 0; context < CONTEXT_COUNT; context++) {
        build_code(&book->codes[context], counts[context]);
        book->cost += book->codes[context].cost;
    }
    if (book->shared) {
        book->codes[CONTEXT_EDGED] = book->codes[CONTEXT_FLAT];
    }
}

void code_book_build(struct code_book *book, const struct band_census *census)
{
    static const size_t least_runs[] = {4, 7, 10, 14, 20, SIZE_MAX};
    book->cost = UINT64_MAX;
    for (size_t i = 0; i < 2 * COUNT_OF(least_runs); i++) {
        struct code_book trial = {.least_run = least_runs[i / 2], .shared = i % 2};
        build_codes(&trial, census);
        if (trial.cost < book->cost) {
            *book = trial;
        }
    }
}

void code_book_add(const struct code_book *book, struct buffer *out)
{
    size_t distance = book->shared ? 0 : book->codes[CONTEXT_FLAT].table_size;
    buffer_add_little_endian(out, (uint32_t)distance, 2);
    huffman_add_table(&book->codes[CONTEXT_FLAT], out);
    if (!book->shared) {
        huffman_add_table(&book->codes[CONTEXT_EDGED], out);
    }
}

static void write_change(const struct huffman *code, struct bit_writer *writer, uint8_t change)
{
    if (code->lengths[change] && !is_special(change)) {
        huffman_write(code, writer, change);
    } else {
        huffman_write(code, writer, GLCD_SYMBOL_ESCAPE);
        bits_write(writer, change, 8);
    }
}

void band_write(const struct code_book *book, struct bit_writer *writer, struct band band)
{
    for (size_t x = 0; x < band.width;) {
        struct step step = step_at(band, x);
        const struct huffman *code = &book->codes[step.context];
        if (step.length >= book->least_run) {
            huffman_write(code, writer, GLCD_SYMBOL_RUN);
            bits_write(writer, step.length - 1, 8);
        } else {
            for (size_t i = 0; i < step.length; i++) {
                write_change(code, writer, step.change);
            }
        }
        x += step.length;
    }
}

void band_read(const uint8_t *book, struct bit_reader *reader, struct band band)
{
    uint8_t byte = 0;
    for (size_t x = 0; x < band.width;) {
        unsigned edge = first_edge(byte, band.rows);
        uint8_t symbol = huffman_read(book + 2 + (edge ? asset_number(book, 2) : 0), reader);
        size_t length = 1;
        if (symbol == GLCD_SYMBOL_RUN) {
            length += bits_read(reader, 8);
        } else {
            uint8_t change = symbol == GLCD_SYMBOL_ESCAPE ? (uint8_t)bits_read(reader, 8) : symbol;
            byte ^= rotate_left(change, edge);
        }
        for (; length > 0 && x < band.width; length--) {
            band.bytes[x++] = byte;
        }
    }
}
