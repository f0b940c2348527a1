#include "support/second_decoder.h"

static int number(const uint8_t *at, int size)
{
    int value = 0;
    for (int i = 0; i < size; i++) {
        value += at[i] << 8 * i;
    }
    return value;
}

static int i8(int byte)
{
    return byte < 128 ? byte : byte - 256;
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

static struct bitmap plain_image(const uint8_t *at, int width, int height)
{
    struct bitmap image = bitmap_new(width, height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            bitmap_set(&image, x, y, at[y / 8 * width + x] >> y % 8 & 1);
        }
    }
    return image;
}

struct stream {
    const uint8_t *start;
    int bit;
};

static int next_bits(struct stream *stream, int count)
{
    int value = 0;
    for (; count > 0; count--, stream->bit++) {
        value = 2 * value + (stream->start[stream->bit / 8] >> (7 - stream->bit % 8) & 1);
    }
    return value;
}

static int next_symbol(struct stream *stream, const uint8_t *table)
{
    for (int place = 0;;) {
        place = (2 * place + next_bits(stream, 1)) % 256;
        int count = *table++;
        if (place < count) {
            return table[place];
        }
        place -= count;
        table += count;
    }
}

static int find_edge(int byte, int rows)
{
    for (int n = 1; n < rows; n++) {
        if ((byte >> n & 1) != (byte >> (n - 1) & 1)) {
            return n;
        }
    }
    return 0;
}

static void next_band(struct stream *stream, const uint8_t *book, struct bitmap *picture, int x,
                      int y, int width)
{
    int rows = least(8, picture->height - y);
    int byte = 0;
    for (int end = x + width; x < end;) {
        int edge = find_edge(byte, rows);
        int symbol = next_symbol(stream, book + 2 + (edge == 0 ? 0 : number(book, 2)));
        int times = 1;
        if (symbol == 0xB5) {
            times += next_bits(stream, 8);
        } else {
            int change = symbol == 0xB4 ? next_bits(stream, 8) : symbol;
            byte ^= (change << edge | change >> (8 - edge)) & 0xFF;
        }
        for (; times > 0 && x < end; times--, x++) {
            for (int row = 0; row < rows; row++) {
                bitmap_set(picture, x, y + row, byte >> row & 1);
            }
        }
    }
}

static struct glyph cell_glyph(const uint8_t *font, int code)
{
    int columns = font[4];
    const uint8_t *at = font + 6;
    while (at[0] != 0 && (code < number(at + 1, 2) || code >= number(at + 1, 2) + at[0])) {
        at += 3 + at[0] * columns;
    }
    at += at[0] == 0 ? 1 : 3 + (code - number(at + 1, 2)) * columns;
    return (struct glyph){.advance = font[5], .ink = plain_image(at, columns, font[2])};
}

static const uint8_t *font_body(const uint8_t *font)
{
    return font + 9 + 5 * number(font + 7, 2);
}

static int glyph_number(const uint8_t *font, int code)
{
    const uint8_t *body = font_body(font);
    bool compressed = font[1] == 3;
    if (compressed && code >= body[0] && code < body[0] + body[1]) {
        return code - body[0];
    }
    bool sparse = compressed && body[8] == 1;
    int count = number(body + (compressed ? 9 : 1), 2);
    const uint8_t *entry = body + (compressed ? number(body + 11, 2) : 3);
    const uint8_t *places = entry + 5 * (count + 1);
    for (; count > 0; count--, entry += 5) {
        int first = number(entry + 3, 2);
        for (int glyph = first; glyph < number(entry + 5 + 3, 2); glyph++) {
            if (number(entry, 3) + (sparse ? places[glyph] : glyph - first) == code) {
                return glyph;
            }
        }
    }
    return number(font + 5, 2);
}

static struct glyph plain_glyph(const uint8_t *font, int glyph)
{
    const uint8_t *body = font_body(font);
    const uint8_t *offsets = body + 3 + 5 * (number(body + 1, 2) + 1);
    const uint8_t *at = font + number(offsets + glyph * body[0], body[0]);
    return (struct glyph){.advance = at[0],
                          .left = i8(at[3]),
                          .top = at[4],
                          .ink = plain_image(at + 5, at[1], at[2])};
}

static struct glyph compressed_glyph(const uint8_t *font, int glyph)
{
    const uint8_t *body = font_body(font);
    const uint8_t *block = body + number(body + 3, 3) + glyph / 16 * 18;
    struct stream stream = {body + number(block, 3), 0};
    for (int i = 0; i < glyph % 16; i++) {
        stream.bit += block[3 + i] * body[2];
    }
    int symbols[5];
    const uint8_t *table = body + number(body + 6, 2);
    for (int i = 0; i < 5; i++) {
        symbols[i] = next_symbol(&stream, table + 1);
        table += 1 + table[0];
    }
    struct glyph result = {.advance = symbols[0], .left = i8(symbols[1]), .top = symbols[3]};
    int width = (512 + result.advance - result.left - symbols[2]) % 256;
    result.ink = bitmap_new(width, symbols[4] - result.top);
    for (int y = 0; y < result.ink.height; y += 8) {
        next_band(&stream, body + 13, &result.ink, 0, y, width);
    }
    return result;
}

struct glyph second_decoder_glyph(const uint8_t *font, uint32_t code)
{
    if (font[1] == 1) {
        return cell_glyph(font, (int)code);
    }
    return (font[1] == 2 ? plain_glyph : compressed_glyph)(font, glyph_number(font, (int)code));
}

int second_decoder_kerning(const uint8_t *font, uint32_t left, uint32_t right)
{
    if (font[1] == 1) {
        return 0;
    }
    int left_glyph = glyph_number(font, (int)left);
    int right_glyph = glyph_number(font, (int)right);
    for (const uint8_t *pair = font + 9; pair < font_body(font); pair += 5) {
        if (number(pair, 2) == right_glyph && number(pair + 2, 2) == left_glyph) {
            return i8(pair[4]);
        }
    }
    return 0;
}

static struct bitmap sprite_plane(const uint8_t *asset, int planes, int plane)
{
    int width = number(asset + 2, 2);
    int height = number(asset + 4, 2);
    int pages = (height + 7) / 8;
    const uint8_t *body = asset + 9 + (asset[8] & 2 ? 2 * number(asset + 6, 2) : 0);
    if (asset[1] == 4) {
        return plain_image(body + plane * pages * width, width, height);
    }
    int bytes_per_plane = pages * ((width + 127) / 128) * body[0];
    const uint8_t *index = body + number(body + 1, 2);
    const uint8_t *offset = index + plane * bytes_per_plane;
    struct bitmap picture = bitmap_new(width, height);
    for (int y = 0; y < height; y += 8) {
        for (int x = 0; x < width; x += 128, offset += body[0]) {
            struct stream stream = {index + planes * bytes_per_plane + number(offset, body[0]), 0};
            next_band(&stream, body + 3, &picture, x, y, least(128, width - x));
        }
    }
    return picture;
}

struct sprite second_decoder_sprite(const uint8_t *asset)
{
    struct sprite sprite = {0};
    int frames = number(asset + 6, 2);
    int planes = asset[8] & 1 ? 2 * frames : frames;
    for (int i = 0, plane = 0; i < frames; i++) {
        struct frame frame = {.ink = sprite_plane(asset, planes, plane++)};
        if (asset[8] & 1) {
            frame.mask = sprite_plane(asset, planes, plane++);
        }
        frame.delay_ms = asset[8] & 2 ? number(asset + 9 + 2 * i, 2) : 0;
        sprite_add_frame(&sprite, frame);
    }
    return sprite;
}
