#include "export/png.h"

#include <stdio.h>
#include <stdlib.h>

#include <png.h>

#include "image/layout.h"

static void add_bytes(png_structp png, png_bytep bytes, size_t count)
{
    buffer_add(png_get_io_ptr(png), bytes, count);
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

/* Writing to memory fails only for want of it, which ends the tool as in support/memory.h. */
static void give_up(png_structp png, png_const_charp cause)
{
    (void)png;
    fprintf(stderr, "glcd: error: cannot make a PNG: %s\n", cause);
    exit(EXIT_FAILURE);
}

void png_add_bitmap(struct buffer *out, const struct bitmap *bitmap)
{
    const struct bitmap dot = {1, 1, (uint8_t[]){0}};
    bitmap = bitmap->width > 0 && bitmap->height > 0 ? bitmap : &dot;
    struct buffer rows = {0};
    layout_pack(&rows, bitmap, (struct packing){LAYOUT_ROWS, BIT_ORDER_MSB});

    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
    png_infop info = png_create_info_struct(png);
    if (!info) {
        give_up(png, "out of memory");
    }
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_write_fn(png, out, add_bytes, flush_nothing);
    png_set_IHDR(png, info, (png_uint_32)bitmap->width, (png_uint_32)bitmap->height, 1,
                 PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    png_write_info(png, info);
    png_set_invert_mono(png);
    size_t row_size = layout_line_size(LAYOUT_ROWS, bitmap->width, bitmap->height);
    for (size_t at = 0; at < rows.size; at += row_size) {
        png_write_row(png, rows.bytes + at);
    }
    png_write_end(png, info);
    png_destroy_write_struct(&png, &info);
    buffer_free(&rows);
}
