#include <glcd/format.h>

#include <stdlib.h>

#include "asset/bands.h"
#include "asset/bytes.h"
#include "asset/font_kinds.h"
#include "asset/ranges.h"
#include "support/memory.h"

#define MOST_BANDS ((UINT8_MAX + 7) / 8)

struct packer {
    const struct stored_font *stored;
    size_t count;         /* with the stand-in */
    struct buffer images; /* every glyph's, one after another */
    struct code_book book;
    struct huffman metrics[GLCD_METRIC_COUNT];
    unsigned unit;
    struct buffer streams;
    size_t *starts; /* of each glyph in them, in bits */
};

static void list_metrics(const struct glyph *glyph, uint8_t metrics[GLCD_METRIC_COUNT])
{
    metrics[GLCD_METRIC_ADVANCE] = (uint8_t)glyph->advance;
    metrics[GLCD_METRIC_LEFT] = (uint8_t)glyph->left;
    metrics[GLCD_METRIC_RIGHT] = (uint8_t)(glyph->advance - glyph->left - glyph->ink.width);
    metrics[GLCD_METRIC_TOP] = (uint8_t)glyph->top;
    metrics[GLCD_METRIC_BOTTOM] = (uint8_t)(glyph->top + glyph->ink.height);
}

static struct band glyph_band(uint8_t *image, const struct bitmap *ink, int page)
{
    return band_at(image, ink->width, ink->height, page, 0, UINT8_MAX);
}

/* False if a table of metrics is too long for its size byte. */
static bool build_codes(struct packer *packer)
{
    struct band_census census = {0};
    uint64_t counts[GLCD_METRIC_COUNT][HUFFMAN_SYMBOLS] = {0};
    for (size_t i = 0; i < packer->count; i++) {
        const struct glyph *glyph = stored_glyph(packer->stored, i);
        uint8_t metrics[GLCD_METRIC_COUNT];
        list_metrics(glyph, metrics);
        for (size_t metric = 0; metric < GLCD_METRIC_COUNT; metric++) {
            counts[metric][metrics[metric]]++;
        }
        size_t start = packer->images.size;
        bitmap_add_pages(&packer->images, &glyph->ink);
        for (int page = 0; 8 * page < glyph->ink.height; page++) {
            band_count(&census, glyph_band(packer->images.bytes + start, &glyph->ink, page));
        }
    }
    code_book_build(&packer->book, &census);
    bool fits = true;
    for (size_t metric = 0; metric < GLCD_METRIC_COUNT; metric++) {
        huffman_build(&packer->metrics[metric], counts[metric]);
        fits = fits && packer->metrics[metric].table_size <= UINT8_MAX;
    }
    return fits;
}

static void write_glyph(const struct packer *packer, struct bit_writer *writer,
                        const struct glyph *glyph, uint8_t *image)
{
    uint8_t metrics[GLCD_METRIC_COUNT];
    list_metrics(glyph, metrics);
    for (size_t metric = 0; metric < GLCD_METRIC_COUNT; metric++) {
        huffman_write(&packer->metrics[metric], writer, metrics[metric]);
    }
    for (int page = 0; 8 * page < glyph->ink.height; page++) {
        band_write(&packer->book, writer, glyph_band(image, &glyph->ink, page));
    }
}

/* Returns the longest distance between two glyphs of a block, in bits. */
static size_t write_streams(struct packer *packer)
{
    buffer_free(&packer->streams);
    struct bit_writer writer = {.out = &packer->streams};
    uint8_t *image = packer->images.bytes;
    size_t longest = 0;
    for (size_t i = 0; i < packer->count; i++) {
        if (i % GLCD_BLOCK_GLYPHS == 0) {
            bits_end_byte(&writer);
        } else {
            while ((writer.count - packer->starts[i - 1]) % packer->unit != 0) {
                bits_write(&writer, 0, 1);
            }
            size_t distance = writer.count - packer->starts[i - 1];
            longest = distance > longest ? distance : longest;
        }
        packer->starts[i] = writer.count;
        const struct glyph *glyph = stored_glyph(packer->stored, i);
        write_glyph(packer, &writer, glyph, image);
        image += bitmap_page_size(glyph->ink.width, glyph->ink.height);
    }
    bits_end_byte(&writer);
    return longest;
}

/* Chooses the least unit in which every distance fits a byte; false if the index cannot cope. */
static bool pack_glyphs(struct packer *packer)
{
    packer->unit = 1;
    size_t longest = write_streams(packer);
    if (longest > UINT8_MAX) {
        packer->unit = (unsigned)((longest + UINT8_MAX - 1) / UINT8_MAX);
        write_streams(packer);
    }
    bool fits = packer->unit <= UINT8_MAX;
    for (size_t i = 0; fits && i < packer->count; i++) {
        fits = packer->starts[i] - packer->starts[i - i % GLCD_BLOCK_GLYPHS] <= GLCD_BLOCK_MAX_BITS;
    }
    return fits;
}

static void add_index(const struct packer *packer, size_t index_at, struct buffer *asset)
{
    size_t blocks = (packer->count + GLCD_BLOCK_GLYPHS - 1) / GLCD_BLOCK_GLYPHS;
    size_t streams_at = index_at + packer->count + 2 * blocks;
    for (size_t i = 0; i < packer->count; i++) {
        if (i % GLCD_BLOCK_GLYPHS == 0) {
            buffer_add_little_endian(asset, (uint32_t)(streams_at + packer->starts[i] / 8), 3);
        } else {
            buffer_add_byte(asset,
                            (unsigned)(packer->starts[i] - packer->starts[i - 1]) / packer->unit);
        }
    }
}

/* The first glyphs, where their codes are consecutive and fit a byte: ASCII, as a rule. */
static void add_quick_range(const struct font *font, struct buffer *asset)
{
    uint32_t code = font->glyph_count > 0 ? font->glyphs[0].code : UINT8_MAX;
    bool exists = code < UINT8_MAX;
    buffer_add_byte(asset, exists ? code : 0);
    buffer_add_byte(asset, exists ? (unsigned)consecutive_codes(font, 0, UINT8_MAX - code) : 0);
}

static void add_body(const struct packer *packer, struct buffer *asset)
{
    struct buffer tables = {0};
    code_book_add(&packer->book, &tables);
    size_t metrics_at = GLCD_PACKED_BOOK_AT + tables.size;
    for (size_t metric = 0; metric < GLCD_METRIC_COUNT; metric++) {
        buffer_add_byte(&tables, (unsigned)packer->metrics[metric].table_size);
        huffman_add_table(&packer->metrics[metric], &tables);
    }
    const struct font *font = packer->stored->font;
    struct ranges dense = ranges_list(font, false);
    struct ranges sparse = ranges_list(font, true);
    const struct ranges *ranges = sparse.bytes.size < dense.bytes.size ? &sparse : &dense;
    size_t ranges_at = GLCD_PACKED_BOOK_AT + tables.size;
    size_t index_at = ranges_at + ranges->bytes.size;

    add_quick_range(font, asset);
    buffer_add_byte(asset, packer->unit);
    buffer_add_little_endian(asset, (uint32_t)index_at, 3);
    buffer_add_little_endian(asset, (uint32_t)metrics_at, 2);
    buffer_add_byte(asset, ranges == &sparse);
    buffer_add_little_endian(asset, (uint32_t)ranges->count, 2);
    buffer_add_little_endian(asset, (uint32_t)ranges_at, 2);
    buffer_add(asset, tables.bytes, tables.size);
    buffer_add(asset, ranges->bytes.bytes, ranges->bytes.size);
    add_index(packer, index_at, asset);
    buffer_add(asset, packer->streams.bytes, packer->streams.size);

    buffer_free(&tables);
    buffer_free(&dense.bytes);
    buffer_free(&sparse.bytes);
}

bool compressed_font_write(const struct stored_font *stored, struct buffer *asset)
{
    struct packer packer = {.stored = stored, .count = stored->font->glyph_count + 1};
    packer.starts = allocate(packer.count, sizeof *packer.starts);
    bool fits = build_codes(&packer) && pack_glyphs(&packer);
    if (fits) {
        stored_font_add_header(stored, GLCD_KIND_COMPRESSED_FONT, asset);
        add_body(&packer, asset);
    }
    buffer_free(&packer.images);
    buffer_free(&packer.streams);
    free(packer.starts);
    return fits && asset->size <= GLCD_FONT_MAX_SIZE;
}

static void read_glyph(const uint8_t *body, struct bit_reader reader, struct glyph *glyph)
{
    uint8_t metrics[GLCD_METRIC_COUNT];
    const uint8_t *table = body + asset_number(body + GLCD_PACKED_METRICS_AT, 2);
    for (size_t metric = 0; metric < GLCD_METRIC_COUNT; metric++, table += 1 + *table) {
        metrics[metric] = huffman_read(table + 1, &reader);
    }
    glyph->advance = metrics[GLCD_METRIC_ADVANCE];
    glyph->left = asset_signed_byte(metrics[GLCD_METRIC_LEFT]);
    glyph->top = metrics[GLCD_METRIC_TOP];
    int width = (uint8_t)(glyph->advance - glyph->left - metrics[GLCD_METRIC_RIGHT]);
    int height = metrics[GLCD_METRIC_BOTTOM] - glyph->top;

    uint8_t image[MOST_BANDS * UINT8_MAX];
    for (int page = 0; 8 * page < height; page++) {
        band_read(body + GLCD_PACKED_BOOK_AT, &reader,
                  band_at(image, width, height, page, 0, UINT8_MAX));
    }
    glyph->ink = bitmap_from_pages(image, width, height);
}

bool compressed_font_read(const uint8_t *body, struct font *font, struct diag *diag)
{
    ranges_read(body + asset_number(body + GLCD_PACKED_RANGES_AT, 2),
                asset_number(body + GLCD_PACKED_RANGE_COUNT_AT, 2), body[GLCD_PACKED_SPARSE_AT],
                font);
    const uint8_t *index = body + asset_number(body + GLCD_PACKED_INDEX_AT, 3);
    struct bit_reader reader = {body, 0};
    uint64_t pixels = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (i % GLCD_BLOCK_GLYPHS == 0) {
            reader.position = (size_t)asset_number(index, 3) * 8;
            index += 3;
        } else {
            reader.position += (size_t)*index++ * body[GLCD_PACKED_UNIT_AT];
        }
        struct glyph *glyph = &font->glyphs[i];
        read_glyph(body, reader, glyph);
        if (!asset_count_pixels(&pixels, (uint64_t)glyph->ink.width * (uint64_t)glyph->ink.height,
                                diag)) {
            return false;
        }
    }
    return true;
}
