#include <glcd/format.h>
#include <glcd/validate.h>

#define LAST_CODE 0x10FFFFUL

/* Reads that stay inside the asset. One that would not gives 0 and marks the asset as unsound. */
struct reader {
    glcd_asset asset;
    uint32_t size;
    uint32_t at;
    bool sound;
};

static void require(struct reader *reader, bool condition)
{
    if (!condition) {
        reader->sound = false;
    }
}

static void skip(struct reader *reader, uint32_t count)
{
    require(reader, reader->at <= reader->size && count <= reader->size - reader->at);
    reader->at += count;
}

static uint32_t take(struct reader *reader, uint8_t count)
{
    uint32_t number = 0;
    skip(reader, count);
    for (uint8_t back = 1; reader->sound && back <= count; back++) {
        number = number << 8 | GLCD_READ_ASSET(reader->asset + (reader->at - back));
    }
    return number;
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
    require(reader, end <= 0x10000UL);
    skip(reader, columns);
}

static void check_kerning(struct reader *reader, uint16_t glyphs)
{
    uint32_t least = 0;
    for (uint16_t pairs = (uint16_t)take(reader, 2); pairs > 0; pairs--) {
        uint32_t key = take(reader, 4);
        require(reader, key >= least && (uint16_t)key < glyphs && key >> 16 < glyphs);
        least = key + 1;
        skip(reader, 1);
    }
}

static void check_ranges(struct reader *reader, uint16_t glyphs)
{
    uint16_t count = (uint16_t)take(reader, 2);
    uint32_t code = take(reader, 3);
    uint32_t number = take(reader, 2);
    require(reader, number == 0);
    for (; count > 0; count--) {
        uint32_t next_code = take(reader, 3);
        uint32_t next_number = take(reader, 2);
        uint32_t end = code + (next_number - number);
        require(reader, next_number > number && end <= next_code && end <= LAST_CODE + 1);
        code = next_code;
        number = next_number;
    }
    require(reader, code == GLCD_RANGE_END_CODE && number == glyphs);
}

static void check_font(struct reader *reader)
{
    uint8_t line_height = (uint8_t)take(reader, 1);
    skip(reader, 2);
    uint16_t glyphs = (uint16_t)take(reader, 2);
    check_kerning(reader, glyphs);
    uint8_t offset_size = (uint8_t)take(reader, 1);
    require(reader, line_height > 0 && (offset_size == 2 || offset_size == 3));
    check_ranges(reader, glyphs);
    for (uint32_t number = 0; reader->sound && number <= glyphs; number++) {
        uint32_t offset = take(reader, offset_size);
        uint32_t next = reader->at;
        reader->at = offset + 1;
        uint32_t width = take(reader, 1);
        uint32_t height = take(reader, 1);
        skip(reader, 1);
        require(reader, take(reader, 1) + height <= line_height);
        skip(reader, width * ((height + 7) / 8));
        reader->at = next;
    }
}

static void check_sprite(struct reader *reader)
{
    uint32_t width = take(reader, 2);
    uint32_t height = take(reader, 2);
    uint16_t frames = (uint16_t)take(reader, 2);
    uint8_t flags = (uint8_t)take(reader, 1);
    require(reader, width >= 1 && width <= INT16_MAX && height >= 1 && height <= INT16_MAX &&
                        frames >= 1 && flags <= (GLCD_SPRITE_HAS_MASK | GLCD_SPRITE_HAS_DELAYS));
    if (flags & GLCD_SPRITE_HAS_DELAYS) {
        skip(reader, 2 * (uint32_t)frames);
    }
    uint32_t frame_size = width * ((height + 7) / 8) * (flags & GLCD_SPRITE_HAS_MASK ? 2 : 1);
    for (; frames > 0; frames--) {
        skip(reader, frame_size);
    }
}

glcd_status glcd_validate(glcd_asset asset, uint32_t size)
{
    struct reader reader;
    reader.asset = asset;
    reader.size = size;
    reader.at = 0;
    reader.sound = true;
    if (take(&reader, 1) != GLCD_FORMAT_VERSION && reader.sound) {
        return GLCD_ERROR_VERSION;
    }
    switch (take(&reader, 1)) {
    case GLCD_KIND_CELL_FONT:
        check_cell_font(&reader);
        break;
    case GLCD_KIND_FONT:
        check_font(&reader);
        break;
    case GLCD_KIND_SPRITE:
        check_sprite(&reader);
        break;
    default:
        return GLCD_ERROR_ASSET;
    }
    return reader.sound ? GLCD_OK : GLCD_ERROR_ASSET;
}
