/* A bare table with the same number of values for each character, such as font[][5]. */
#include <stdlib.h>

#include "csource/notes.h"
#include "image/layout.h"
#include "import/arrays/labels.h"
#include "support/memory.h"

enum {
    CLASSIC_STRIDE = 5,
    FEWEST_SURE_GLYPHS = 10,
    LARGEST_SIDE = 1024,
    MOST_LINE_BYTES = 8, /* in a guessed cell's column or row */
    ZONES = 3
};

struct shape {
    int width;
    int height;
    struct packing packing;
};

/* The few values before the rows of some tables. */
struct head {
    size_t size; /* 0 if there are none */
    int width;
    int height;
    uint32_t first;
    size_t count;
};

struct table {
    const struct import *import;
    struct head head;
    size_t stride;  /* in values */
    int value_size; /* in bytes */
    size_t row_count;
    struct label *labels;
};

/* Where the ink of some lopsided characters lies, in three by three zones. */
static const struct {
    char character;
    const char *zones;
} probes[] = {
    {'L', "#..#..###"}, {'T', "###.#..#."}, {'F', "#####.#.."},
    {'P', "#######.."}, {'U', "#.##.####"}, {'7', "###.#..#."},
    {'b', "#..######"}, {'0', "####.####"}, {'2', "###.#####"},
};

/* The size that our own comment, MikroElektronika's, or the array's name gives. */
static bool find_stated_size(const struct import *import, struct shape *shape, bool *is_certain)
{
    const char *text = c_array_note(import->source, import->array, " glyphs of ");
    text = text ? text : c_array_note(import->source, import->array, "FontSize");
    *is_certain = text != NULL;
    text = text ? text : import->array->name;
    *shape = (struct shape){.packing = {LAYOUT_COLUMNS, BIT_ORDER_LSB}};
    return c_note_next_size(&text, &shape->width, &shape->height);
}

/* Width, height, first code and count, as in UTFT and LCD5110_Graph; or height, width, gap, first
 * and last code, as in pico-ssd1306. Either is known by agreeing with the array's length. */
static struct head find_head(const struct import *import)
{
    const uint8_t *bytes = import->bytes.bytes;
    size_t size = import->array->count;
    if (import->array->dimension_count != 1 || size <= 5) {
        return (struct head){0};
    }
    const struct head heads[] = {
        {4, bytes[0], bytes[1], bytes[2], bytes[3]},
        {5, bytes[1], bytes[0], bytes[3], bytes[4] < bytes[3] ? 0 : bytes[4] - bytes[3] + 1U},
    };
    for (size_t i = 0; i < 2 * COUNT_OF(heads); i++) {
        struct head head = heads[i / 2];
        size_t stride = layout_size(i % 2 ? LAYOUT_ROWS : LAYOUT_COLUMNS, head.width, head.height);
        if (head.count >= FEWEST_SURE_GLYPHS && head.size + head.count * stride == size) {
            return head;
        }
    }
    return (struct head){0};
}

/* 0 if there is no telling. */
static size_t find_stride(const struct import *import)
{
    const struct c_array *array = import->array;
    struct head head = find_head(import);
    if (head.size > 0) {
        return (array->count - head.size) / head.count;
    }
    struct shape stated;
    bool is_certain;
    bool is_stated = find_stated_size(import, &stated, &is_certain);
    const size_t strides[] = {
        array->dimension_count > 1 ? array->row_length : 0,
        array->dimension_count == 2 ? array->dimensions[1] : 0,
        labels_spacing(import),
        array->line_length * FEWEST_SURE_GLYPHS * 6 <= array->count ? array->line_length : 0,
        is_stated ? layout_size(LAYOUT_COLUMNS, stated.width, stated.height) : 0,
        array->count >= 59 * CLASSIC_STRIDE ? CLASSIC_STRIDE : 0, /* from space to Z */
    };
    for (size_t i = 0; array->dimension_count > 0 && array->count > 0 && i < COUNT_OF(strides);
         i++) {
        if (strides[i] > 0 && array->count % strides[i] == 0) {
            return strides[i];
        }
    }
    return 0;
}

static enum import_match match(const struct import *import)
{
    const struct c_array *array = import->array;
    size_t stride = find_stride(import);
    if (stride == 0 || c_array_is_of_pointers(array) || c_array_declares(array, "GFXglyph")) {
        return IMPORT_NO;
    }
    bool has_rows = array->dimension_count > 1 || labels_spacing(import) == stride ||
                    find_head(import).size > 0;
    return has_rows && array->count / stride >= FEWEST_SURE_GLYPHS ? IMPORT_TABLE : IMPORT_PERHAPS;
}

static struct bitmap unpack_row(const struct table *table, size_t row, const struct shape *shape)
{
    /* A value wider than a byte is one column or row, so its bits run the way that a byte's do. */
    struct buffer bytes = {0};
    const int64_t *values = table->import->array->values + table->head.size + row * table->stride;
    for (size_t i = 0; i < table->stride; i++) {
        if (shape->packing.bit_order == BIT_ORDER_LSB) {
            buffer_add_little_endian(&bytes, (uint32_t)values[i], table->value_size);
        } else {
            buffer_add_big_endian(&bytes, (uint32_t)values[i], table->value_size);
        }
    }
    struct bitmap cell = layout_unpack(bytes.bytes, shape->width, shape->height, shape->packing);
    buffer_free(&bytes);
    return cell;
}

/* From -1 to 1: how much denser the ink is in the zones where it belongs than in the others. */
static double likeness(const struct bitmap *cell, const char *zones)
{
    struct rect box = bitmap_ink_bounds(cell);
    double ink[2] = {0, 0};
    double area[2] = {0, 0};
    for (int y = 0; y < box.height; y++) {
        for (int x = 0; x < box.width; x++) {
            int zone = (2 * y + 1) * ZONES / (2 * box.height) * ZONES +
                       (2 * x + 1) * ZONES / (2 * box.width);
            ink[zones[zone] == '#'] += bitmap_get(cell, box.x + x, box.y + y);
            area[zones[zone] == '#']++;
        }
    }
    return area[0] > 0 && area[1] > 0 ? ink[1] / area[1] - ink[0] / area[0] : 0;
}

static double score_shape(const struct table *table, const struct shape *shape)
{
    double score = 0;
    for (size_t i = 0; i < COUNT_OF(probes); i++) {
        size_t row = 0;
        while (row < table->row_count && table->labels[row].code != (uint32_t)probes[i].character) {
            row++;
        }
        if (row < table->row_count) {
            struct bitmap cell = unpack_row(table, row, shape);
            score += likeness(&cell, probes[i].zones);
            bitmap_free(&cell);
        }
    }
    return score;
}

/* What the head says, or else a comment or the name. A width of 0 if nothing does. */
static struct shape stated_shape(const struct table *table)
{
    struct shape stated = {.width = table->head.width, .height = table->head.height};
    bool is_stated = table->head.size > 0 || find_stated_size(table->import, &stated, &(bool){0});
    return is_stated ? stated : (struct shape){0};
}

/* The other side is rounded up to whole bytes, so it tells little. */
static bool has_stated_side(const struct shape *shape, const struct shape *stated)
{
    return shape->packing.layout == LAYOUT_ROWS ? shape->height == stated->height
                                                : shape->width == stated->width;
}

/* Tries every packing, the usual ones first, for the one in which an L looks most like an L. */
static struct shape guess_shape(const struct table *table)
{
    static const enum layout layouts[] = {LAYOUT_COLUMNS, LAYOUT_PAGES, LAYOUT_ROWS};
    static const double lead_to_win = 0.1;
    int size = (int)table->stride * table->value_size;
    struct shape stated = stated_shape(table);
    double trust = table->head.size > 0 ? 10 : 0.5; /* a name may say height first */
    struct shape best = {0};
    double best_score = 0;
    for (size_t i = 0; i < 2 * COUNT_OF(layouts); i++) {
        struct packing packing = {layouts[i / 2], i % 2 ? BIT_ORDER_MSB : BIT_ORDER_LSB};
        for (int bytes = table->value_size; bytes <= MOST_LINE_BYTES; bytes += table->value_size) {
            struct shape shape = {size / bytes, 8 * bytes, packing};
            if (packing.layout == LAYOUT_ROWS) {
                shape = (struct shape){shape.height, shape.width, packing};
            }
            if (size % bytes != 0 || shape.width > 2 * shape.height + 4 ||
                (best.width > 0 && shape.height > 4 * shape.width)) {
                continue;
            }
            double score = score_shape(table, &shape) + has_stated_side(&shape, &stated) * trust;
            if (best.width == 0 || score > best_score + lead_to_win) {
                best = shape;
                best_score = score;
            }
        }
    }
    return best;
}

/* A width of 0 if nothing fits. */
static struct shape choose_shape(const struct table *table)
{
    const struct import *import = table->import;
    size_t size = table->stride * (size_t)table->value_size;
    struct shape shape;
    bool is_certain;
    if (find_stated_size(import, &shape, &is_certain) && is_certain &&
        layout_size(LAYOUT_COLUMNS, shape.width, shape.height) == size) {
        return shape;
    }
    shape = size <= LARGEST_SIDE * MOST_LINE_BYTES ? guess_shape(table) : (struct shape){0};
    if (shape.width > 0) {
        diag_note(import->diag, "read '%s' as a table of %dx%d cells, in %s with the %s first",
                  import->array->name, shape.width, shape.height,
                  layout_names[shape.packing.layout], bit_order_names[shape.packing.bit_order]);
    }
    return shape;
}

/* Rows are stored in whole bytes or words, so only a stated size tells how much of them is used. */
static int used_width(const struct table *table, const struct shape *shape, const struct font *font)
{
    struct shape stated = stated_shape(table);
    bool holds_ink = shape->packing.layout == LAYOUT_ROWS && has_stated_side(shape, &stated) &&
                     stated.width < shape->width;
    for (size_t i = 0; holds_ink && i < font->glyph_count; i++) {
        holds_ink = font->glyphs[i].left + font->glyphs[i].ink.width <= stated.width;
    }
    return holds_ink ? stated.width : shape->width;
}

/* Drivers add a blank column to a table that has none of its own between letters. */
static int guess_advance(const struct font *font, int width)
{
    size_t starting = 0;
    size_t ending = 0;
    size_t count = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        if (glyph->ink.width > 0 && (glyph->code <= 'Z' || count == 0)) {
            starting += glyph->left == 0;
            ending += glyph->left + glyph->ink.width == width;
            count++;
        }
    }
    return width + (3 * starting > count && 3 * ending > count);
}

static bool read_rows(struct import *import, const struct table *table, const struct shape *shape)
{
    for (size_t row = 0; row < table->row_count; row++) {
        struct glyph glyph = {.code = table->labels[row].code,
                              .ink = unpack_row(table, row, shape)};
        if (!(table->labels[row].is_stated ? import_add_glyph(import, glyph)
                                           : import_add_cell(import, glyph.code, 0, glyph.ink))) {
            return false;
        }
    }
    struct font *font = import->font;
    int advance = c_array_macro(import->source, import->array, "_ADVANCE", LARGEST_SIDE);
    advance = advance >= 0 ? advance : guess_advance(font, used_width(table, shape, font));
    for (size_t i = 0; i < font->glyph_count; i++) {
        font->glyphs[i].advance = advance;
    }
    import_set_cell_height(font, shape->height);
    return true;
}

static struct label *number_rows(const struct head *head)
{
    struct label *labels = allocate(head->count, sizeof *labels);
    for (uint32_t row = 0; row < head->count; row++) {
        labels[row].code = head->first + row;
    }
    return labels;
}

static bool read(struct import *import)
{
    struct table table = {.import = import,
                          .head = find_head(import),
                          .stride = find_stride(import),
                          .value_size = c_array_value_bits(import->array) / 8};
    if (table.stride == 0 || table.value_size > 4) {
        return import_refuse(import, "has values of more than 32 bits");
    }
    table.row_count = (import->array->count - table.head.size) / table.stride;
    table.labels =
        table.head.size ? number_rows(&table.head) : labels_read(import, table.stride, 0);
    struct shape shape = choose_shape(&table);
    bool ok = shape.width > 0 ? read_rows(import, &table, &shape)
                              : import_refuse(import, "has rows that fit no size of glyph");
    free(table.labels);
    return ok;
}

const struct import_format import_table = {"table", match, read};
