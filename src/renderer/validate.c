/* Walks an asset as drawing would, but with every read checked. */
#include <glcd/validate.h>

#include "unpack.h"

#define LAST_CODE 0x10FFFFUL

/* A read that would leave the asset gives 0 and marks it as unsound, as do all reads after it. */
struct reader {
    glcd_asset asset;
    uint32_t size;
    bool sound;
    uint32_t at;
    uint32_t bits_at; /* a second position, in compressed data */
    uint8_t bit;      /* how many bits of that byte are used */
};

static void require(struct reader *reader, bool condition)
{
    if (!condition) {
        reader->sound = false;
    }
}

static uint8_t byte_at(struct reader *reader, uint32_t position)
{
    require(reader, position < reader->size);
    return reader->sound ? glcd_read_u8(reader->asset + position) : 0;
}

static uint32_t number_at(struct reader *reader, uint32_t position, uint8_t size)
{
    uint32_t number = 0;
    for (; size; size--) {
        number = number << 8 | byte_at(reader, position + size - 1);
    }
    return number;
}

static void skip(struct reader *reader, uint32_t count)
{
    require(reader, reader->at <= reader->size && count <= reader->size - reader->at);
    reader->at += count;
}

static uint32_t take(struct reader *reader, uint8_t size)
{
    skip(reader, size);
    return number_at(reader, reader->at - size, size);
}

static uint8_t take_bit(struct reader *reader)
{
    uint8_t bit = (uint8_t)(byte_at(reader, reader->bits_at) >> (7 - reader->bit) & 1);
    reader->bit = (uint8_t)((reader->bit + 1) % 8);
    reader->bits_at += reader->bit == 0;
    return bit;
}

static uint8_t take_symbol(struct reader *reader, uint32_t table)
{
    uint8_t place = 0;
    for (uint8_t bits_left = GLCD_LONGEST_CODE; bits_left; bits_left--) {
        place = (uint8_t)(place + place + take_bit(reader));
        uint8_t count = byte_at(reader, table++);
        if (place < count) {
            return byte_at(reader, table + place);
        }
        place = (uint8_t)(place - count);
        table += count;
    }
    reader->sound = false;
    return 0;
}

static void check_band(struct reader *reader, uint32_t book, uint8_t width, uint8_t height)
{
    uint32_t edged_table = book + 2 + number_at(reader, book, 2);
    uint8_t byte = 0;
    for (uint16_t x = 0; reader->sound && x < width; x++) {
        uint8_t edge = glcd_first_edge(byte, glcd_inner_rows(height));
        uint8_t symbol = take_symbol(reader, edge ? edged_table : book + 2);
        uint8_t operand = symbol;
        if (symbol == GLCD_SYMBOL_ESCAPE || symbol == GLCD_SYMBOL_RUN) {
            for (uint8_t i = 0; i < 8; i++) {
                operand = (uint8_t)(operand + operand + take_bit(reader));
            }
        }
        if (symbol == GLCD_SYMBOL_RUN) {
            x = (uint16_t)(x + operand);
        } else {
            byte = glcd_apply_change(byte, operand, edge);
        }
    }
}

static void check_cell_font(struct reader *reader)
{
    uint8_t height = (uint8_t)take(reader, 1);
    skip(reader, 1);
    uint8_t columns = (uint8_t)take(reader, 1);
    uint8_t advance = (uint8_t)take(reader, 1);
    require(reader, height >= 1 && height <= 8 && columns >= 1 && columns <= advance &&
                        advance <= GLCD_CELL_MAX_ADVANCE);
    uint32_t end = 0;
    uint8_t count;
    for (uint8_t ranges = 1; (count = (uint8_t)take(reader, 1)) > 0; ranges++) {
        uint32_t first = take(reader, 2);
        require(reader, ranges <= GLCD_CELL_MAX_RANGES && first >= end);
        end = first + count;
        skip(reader, (uint32_t)count * columns);
    }
    require(reader, end > 0 && end <= 0x10000UL);
    skip(reader, columns);
}

/* Checks all up to the end of the kerning pairs, and returns the glyph count. */
static uint16_t check_font_header(struct reader *reader)
{
    require(reader, take(reader, 1) > 0);
    skip(reader, 2);
    uint16_t glyphs = (uint16_t)take(reader, 2);
    uint32_t least = 0;
    for (uint16_t pairs = (uint16_t)take(reader, 2); reader->sound && pairs > 0; pairs--) {
        uint32_t key = take(reader, 4);
        require(reader, key >= least && (uint16_t)key < glyphs && key >> 16 < glyphs);
        least = key + 1;
        skip(reader, 1);
    }
    return glyphs;
}

/* Returns how many codes the glyphs of a sparse range span. */
static uint32_t check_places(struct reader *reader, uint32_t places, uint32_t count)
{
    uint32_t span = 0;
    for (uint32_t i = 0; reader->sound && i < count; i++) {
        uint8_t place = byte_at(reader, places + i);
        require(reader, place >= span);
        span = (uint32_t)place + 1;
    }
    return span;
}

static void check_ranges(struct reader *reader, uint32_t count, uint16_t glyphs, bool sparse)
{
    uint32_t places = reader->at + (count + 1) * GLCD_RANGE_SIZE;
    uint32_t code = take(reader, 3);
    uint32_t number = take(reader, 2);
    require(reader, number == 0);
    for (; reader->sound && count > 0; count--) {
        uint32_t next_code = take(reader, 3);
        uint32_t next_number = take(reader, 2);
        require(reader, next_number > number);
        uint32_t size = next_number - number;
        uint32_t end = code + (sparse ? check_places(reader, places + number, size) : size);
        require(reader, end <= next_code && end <= LAST_CODE + 1);
        code = next_code;
        number = next_number;
    }
    require(reader, code == GLCD_RANGE_END_CODE && number == glyphs);
    skip(reader, sparse ? glyphs : 0);
}

static void check_plain_font(struct reader *reader)
{
    uint16_t glyphs = check_font_header(reader);
    uint8_t offset_size = (uint8_t)take(reader, 1);
    require(reader, offset_size == 2 || offset_size == 3);
    check_ranges(reader, take(reader, 2), glyphs, false);
    for (uint32_t number = 0; reader->sound && number <= glyphs; number++) {
        uint32_t offset = take(reader, offset_size);
        uint32_t next = reader->at;
        reader->at = offset + 1;
        uint32_t width = take(reader, 1);
        uint32_t height = take(reader, 1);
        skip(reader, 1);
        uint32_t bottom = take(reader, 1) + height;
        require(reader, bottom <= byte_at(reader, GLCD_FONT_HEIGHT_AT));
        skip(reader, width * ((height + 7) / 8));
        reader->at = next;
    }
}

static void check_compressed_glyph(struct reader *reader, uint32_t body)
{
    uint8_t metrics[GLCD_METRIC_COUNT];
    uint32_t table = body + number_at(reader, body + GLCD_PACKED_METRICS_AT, 2);
    for (uint8_t i = 0; i < (uint8_t)GLCD_METRIC_COUNT; i++) {
        metrics[i] = take_symbol(reader, table + 1);
        table += (uint32_t)byte_at(reader, table) + 1;
    }
    uint8_t bottom = metrics[GLCD_METRIC_BOTTOM];
    require(reader, bottom <= byte_at(reader, GLCD_FONT_HEIGHT_AT));
    require(reader, metrics[GLCD_METRIC_TOP] <= bottom);
    for (uint16_t y = metrics[GLCD_METRIC_TOP]; y < bottom; y = (uint16_t)(y + 8)) {
        check_band(reader, body + GLCD_PACKED_BOOK_AT, glcd_packed_width(metrics),
                   (uint8_t)(bottom - y));
    }
}

static void check_compressed_font(struct reader *reader)
{
    uint16_t glyphs = check_font_header(reader);
    uint32_t body = reader->at;
    skip(reader, 1);
    require(reader, take(reader, 1) <= glyphs);
    uint8_t unit = (uint8_t)take(reader, 1);
    uint32_t index = body + take(reader, 3);
    skip(reader, 2);
    uint8_t sparse = (uint8_t)take(reader, 1);
    uint32_t ranges = take(reader, 2);
    require(reader, sparse <= 1);
    reader->at = body + take(reader, 2);
    check_ranges(reader, ranges, glyphs, sparse);

    reader->at = index;
    uint32_t block = 0;
    uint32_t distance = 0;
    for (uint32_t number = 0; reader->sound && number <= glyphs; number++) {
        if (number % GLCD_BLOCK_GLYPHS == 0) {
            block = body + take(reader, 3);
            distance = 0;
        } else {
            distance += take(reader, 1) * unit;
        }
        require(reader, distance <= GLCD_BLOCK_MAX_BITS);
        reader->bits_at = block + distance / 8;
        reader->bit = (uint8_t)(distance % 8);
        check_compressed_glyph(reader, body);
    }
}

static void check_tiles(struct reader *reader, uint32_t width, uint32_t height, uint32_t planes)
{
    uint32_t body = reader->at;
    uint8_t offset_size = (uint8_t)take(reader, 1);
    require(reader, offset_size >= 1 && offset_size <= 4);
    uint32_t index = body + take(reader, 2);
    reader->at = index;
    for (uint32_t plane = 0; reader->sound && plane < planes; plane++) {
        skip(reader,
             (width + GLCD_TILE_WIDTH - 1) / GLCD_TILE_WIDTH * ((height + 7) / 8) * offset_size);
    }
    uint32_t streams = reader->at;
    reader->at = index;
    while (reader->sound && reader->at < streams) {
        for (uint32_t y = 0; y < height; y += 8) {
            for (uint32_t x = 0; reader->sound && x < width; x += GLCD_TILE_WIDTH) {
                reader->bits_at = streams + take(reader, offset_size);
                reader->bit = 0;
                require(reader, reader->bits_at >= streams);
                check_band(reader, body + GLCD_TILED_BOOK_AT,
                           glcd_at_most((uint16_t)(width - x), GLCD_TILE_WIDTH),
                           glcd_at_most((uint16_t)(height - y), 8));
            }
        }
    }
}

static void check_sprite(struct reader *reader, bool compressed)
{
    uint32_t width = take(reader, 2);
    uint32_t height = take(reader, 2);
    uint32_t frames = take(reader, 2);
    uint8_t flags = (uint8_t)take(reader, 1);
    require(reader, width >= 1 && width <= INT16_MAX && height >= 1 && height <= INT16_MAX &&
                        frames >= 1 && flags <= (GLCD_SPRITE_HAS_MASK | GLCD_SPRITE_HAS_DELAYS));
    skip(reader, flags & GLCD_SPRITE_HAS_DELAYS ? 2 * frames : 0);
    uint32_t planes = flags & GLCD_SPRITE_HAS_MASK ? 2 * frames : frames;
    if (compressed) {
        check_tiles(reader, width, height, planes);
        return;
    }
    for (; reader->sound && planes > 0; planes--) {
        skip(reader, width * ((height + 7) / 8));
    }
}

glcd_status glcd_validate(glcd_asset asset, uint32_t size)
{
    struct reader reader;
    reader.asset = asset;
    reader.size = size < INT32_MAX ? size : INT32_MAX; /* so that no position wraps */
    reader.sound = asset != GLCD_NO_ASSET;
    reader.at = 0;
    if (take(&reader, 1) != GLCD_FORMAT_VERSION && reader.sound) {
        return GLCD_ERROR_VERSION;
    }
    uint8_t kind = (uint8_t)take(&reader, 1);
    if (kind == GLCD_KIND_CELL_FONT) {
        check_cell_font(&reader);
    } else if (kind == GLCD_KIND_FONT) {
        check_plain_font(&reader);
    } else if (kind == GLCD_KIND_COMPRESSED_FONT) {
        check_compressed_font(&reader);
    } else {
        require(&reader, kind == GLCD_KIND_SPRITE || kind == GLCD_KIND_COMPRESSED_SPRITE);
        check_sprite(&reader, kind == GLCD_KIND_COMPRESSED_SPRITE);
    }
    return reader.sound ? GLCD_OK : GLCD_ERROR_ASSET;
}
