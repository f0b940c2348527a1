#include "image/bitmap.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

struct bitmap bitmap_new(int width, int height)
{
    return (struct bitmap){width, height, allocate((size_t)width, (size_t)height)};
}

void bitmap_free(struct bitmap *bitmap)
{
    free(bitmap->pixels);
    *bitmap = (struct bitmap){0};
}

struct bitmap bitmap_crop(const struct bitmap *bitmap, struct rect area)
{
    struct bitmap part = bitmap_new(area.width, area.height);
    int left = area.x > 0 ? area.x : 0;
    int right = area.x + area.width < bitmap->width ? area.x + area.width : bitmap->width;
    for (int y = 0; y < area.height && left < right; y++) {
        if (bitmap_contains(bitmap, left, area.y + y)) {
            memcpy(&part.pixels[y * area.width + left - area.x],
                   &bitmap->pixels[(area.y + y) * bitmap->width + left], (size_t)(right - left));
        }
    }
    return part;
}

struct bitmap bitmap_copy(const struct bitmap *bitmap)
{
    return bitmap_crop(bitmap, (struct rect){0, 0, bitmap->width, bitmap->height});
}

void bitmap_paste(struct bitmap *bitmap, const struct bitmap *source, int x, int y)
{
    for (int row = 0; row < source->height; row++) {
        for (int column = 0; column < source->width; column++) {
            if (bitmap_get(source, column, row)) {
                bitmap_set(bitmap, x + column, y + row, true);
            }
        }
    }
}

bool bitmap_equal(const struct bitmap *a, const struct bitmap *b)
{
    size_t size = (size_t)a->width * (size_t)a->height;
    return a->width == b->width && a->height == b->height &&
           (size == 0 || memcmp(a->pixels, b->pixels, size) == 0);
}

static bool has_ink(const struct bitmap *bitmap, struct rect area)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            if (bitmap->pixels[y * bitmap->width + x]) {
                return true;
            }
        }
    }
    return false;
}

/* From the edges inwards, so that a glyph that is tight already costs next to nothing. */
struct rect bitmap_ink_bounds(const struct bitmap *bitmap)
{
    struct rect box = {0, 0, bitmap->width, bitmap->height};
    for (; box.height > 0 && !has_ink(bitmap, (struct rect){0, box.y, box.width, 1}); box.y++) {
        box.height--;
    }
    if (box.height == 0) {
        return (struct rect){0};
    }
    while (!has_ink(bitmap, (struct rect){0, box.y + box.height - 1, box.width, 1})) {
        box.height--;
    }
    for (; !has_ink(bitmap, (struct rect){box.x, box.y, 1, box.height}); box.x++) {
        box.width--;
    }
    while (!has_ink(bitmap, (struct rect){box.x + box.width - 1, box.y, 1, box.height})) {
        box.width--;
    }
    return box;
}

size_t bitmap_page_size(int width, int height)
{
    return (size_t)width * (((size_t)height + 7) / 8);
}

void bitmap_add_pages(struct buffer *out, const struct bitmap *bitmap)
{
    uint8_t *bytes = buffer_extend(out, bitmap_page_size(bitmap->width, bitmap->height));
    for (int y = 0; y < bitmap->height; y++) {
        for (int x = 0; x < bitmap->width; x++) {
            bytes[y / 8 * bitmap->width + x] |= (uint8_t)(bitmap_get(bitmap, x, y) << y % 8);
        }
    }
}

struct bitmap bitmap_from_pages(const uint8_t *bytes, int width, int height)
{
    struct bitmap bitmap = bitmap_new(width, height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            bitmap.pixels[y * width + x] = bytes[y / 8 * width + x] >> y % 8 & 1;
        }
    }
    return bitmap;
}
