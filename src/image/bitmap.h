/* The one in-memory form of a 1-bit picture, for images and glyphs alike. */
#ifndef IMAGE_BITMAP_H
#define IMAGE_BITMAP_H

#include <stdbool.h>
#include <stdint.h>

#include "support/buffer.h"

/* A zeroed bitmap is empty and valid. */
struct bitmap {
    int width;
    int height;
    uint8_t *pixels; /* a byte each, row by row: 1 is ink, 0 is paper */
};

struct rect {
    int x;
    int y;
    int width;
    int height;
};

/* A blank bitmap. The caller has checked the size against its limits. */
struct bitmap bitmap_new(int width, int height);
void bitmap_free(struct bitmap *bitmap);

static inline bool bitmap_contains(const struct bitmap *bitmap, int x, int y)
{
    return x >= 0 && y >= 0 && x < bitmap->width && y < bitmap->height;
}

/* Outside the bitmap there is only paper. */
static inline bool bitmap_get(const struct bitmap *bitmap, int x, int y)
{
    return bitmap_contains(bitmap, x, y) && bitmap->pixels[y * bitmap->width + x];
}

static inline void bitmap_set(struct bitmap *bitmap, int x, int y, bool ink)
{
    if (bitmap_contains(bitmap, x, y)) {
        bitmap->pixels[y * bitmap->width + x] = ink;
    }
}

/* A copy of one rectangle, which may reach outside. */
struct bitmap bitmap_crop(const struct bitmap *bitmap, struct rect area);
struct bitmap bitmap_copy(const struct bitmap *bitmap);

/* Adds the ink of `source`, with its top left corner at x, y. */
void bitmap_paste(struct bitmap *bitmap, const struct bitmap *source, int x, int y);

bool bitmap_equal(const struct bitmap *a, const struct bitmap *b);

/* The smallest rectangle that holds all the ink; all zero if there is none. */
struct rect bitmap_ink_bounds(const struct bitmap *bitmap);

/* Page order, the renderer's own: byte (y / 8) * width + x, bit y % 8. */
size_t bitmap_page_size(int width, int height);
void bitmap_add_pages(struct buffer *out, const struct bitmap *bitmap);
struct bitmap bitmap_from_pages(const uint8_t *bytes, int width, int height);

#endif
