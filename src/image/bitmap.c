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
    for (int y = 0; y < area.height; y++) {
        for (int x = 0; x < area.width; x++) {
            part.pixels[y * area.width + x] = bitmap_get(bitmap, area.x + x, area.y + y);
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

struct rect bitmap_ink_bounds(const struct bitmap *bitmap)
{
    int left = bitmap->width;
    int top = bitmap->height;
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < bitmap->height; y++) {
        for (int x = 0; x < bitmap->width; x++) {
            if (bitmap->pixels[y * bitmap->width + x]) {
                left = x < left ? x : left;
                top = y < top ? y : top;
                right = x >= right ? x + 1 : right;
                bottom = y + 1;
            }
        }
    }
    return right ? (struct rect){left, top, right - left, bottom - top} : (struct rect){0};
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
