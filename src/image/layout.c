#include "image/layout.h"

const char *const layout_names[] = {"pages", "columns", "rows", NULL};
const char *const bit_order_names[] = {"lsb", "msb", NULL};

enum bit_order layout_usual_bit_order(enum layout layout)
{
    return layout == LAYOUT_ROWS ? BIT_ORDER_MSB : BIT_ORDER_LSB;
}

static size_t bytes_for(int pixels)
{
    return ((size_t)pixels + 7) / 8;
}

size_t layout_size(enum layout layout, int width, int height)
{
    return layout == LAYOUT_ROWS ? bytes_for(width) * (size_t)height
                                 : bytes_for(height) * (size_t)width;
}

size_t layout_line_size(enum layout layout, int width, int height)
{
    if (layout == LAYOUT_PAGES) {
        return (size_t)width;
    }
    return bytes_for(layout == LAYOUT_ROWS ? width : height);
}

struct place {
    size_t byte;
    unsigned bit;
};

static inline struct place place_of(struct packing packing, size_t line_size, size_t x, size_t y)
{
    size_t turn = packing.bit_order == BIT_ORDER_MSB ? 7 : 0;
    if (packing.layout == LAYOUT_ROWS) {
        return (struct place){y * line_size + x / 8, (unsigned)(x % 8 ^ turn)};
    }
    size_t byte = packing.layout == LAYOUT_PAGES ? y / 8 * line_size + x : x * line_size + y / 8;
    return (struct place){byte, (unsigned)(y % 8 ^ turn)};
}

void layout_pack(struct buffer *out, const struct bitmap *bitmap, struct packing packing)
{
    size_t line_size = layout_line_size(packing.layout, bitmap->width, bitmap->height);
    uint8_t *bytes = buffer_extend(out, layout_size(packing.layout, bitmap->width, bitmap->height));
    const uint8_t *pixel = bitmap->pixels;
    for (size_t y = 0; y < (size_t)bitmap->height; y++) {
        for (size_t x = 0; x < (size_t)bitmap->width; x++) {
            struct place place = place_of(packing, line_size, x, y);
            bytes[place.byte] |= (uint8_t)(*pixel++ << place.bit);
        }
    }
}

struct bitmap layout_unpack(const uint8_t *bytes, int width, int height, struct packing packing)
{
    size_t line_size = layout_line_size(packing.layout, width, height);
    struct bitmap bitmap = bitmap_new(width, height);
    uint8_t *pixel = bitmap.pixels;
    for (size_t y = 0; y < (size_t)height; y++) {
        for (size_t x = 0; x < (size_t)width; x++) {
            struct place place = place_of(packing, line_size, x, y);
            *pixel++ = bytes[place.byte] >> place.bit & 1;
        }
    }
    return bitmap;
}
