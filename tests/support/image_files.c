#include "support/image_files.h"

#include <stdlib.h>

#include <png.h>

#include "support/art.h"
#include "support/memory.h"
#include "support/test.h"

struct buffer png_file(struct png_plan plan)
{
    static const png_color palette[] = {{0, 0, 0}, {0, 0, 0}, {255, 255, 255}};
    char *bytes;
    size_t size;
    FILE *stream = open_memstream(&bytes, &size);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, stream);
    png_set_IHDR(png, info, (png_uint_32)plan.width, (png_uint_32)plan.height, plan.depth,
                 plan.colour_type, plan.interlaced, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    if (plan.colour_type == PNG_COLOR_TYPE_PALETTE) {
        png_set_PLTE(png, info, palette, COUNT_OF(palette));
        png_set_tRNS(png, info, (const png_byte[]){0}, 1, NULL);
    }
    png_write_info(png, info);
    png_set_packing(png);
    for (int passes = png_set_interlace_handling(png); passes > 0; passes--) {
        for (int y = 0; y < plan.height; y++) {
            png_write_row(png, plan.samples + y * plan.width * png_get_channels(png, info));
        }
    }
    png_write_end(png, info);
    png_destroy_write_struct(&png, &info);
    fclose(stream);
    struct buffer file = {0};
    buffer_add(&file, bytes, size);
    free(bytes);
    return file;
}

struct buffer bmp_start(struct bmp_plan plan)
{
    int side_size = plan.header_size == 12 ? 2 : 4;
    int entry_size = plan.header_size == 12 ? 3 : 4;
    uint32_t header_end = 14 + plan.header_size;
    header_end += plan.header_size == 40 && plan.compression >= 3 ? 16 : 0;
    struct buffer file = text_file("BM");
    buffer_extend(&file, 8);
    buffer_add_little_endian(&file, header_end + (plan.depth <= 8 ? 2U * (unsigned)entry_size : 0),
                             4);
    buffer_add_little_endian(&file, plan.header_size, 4);
    buffer_add_little_endian(&file, (uint32_t)plan.width, side_size);
    buffer_add_little_endian(&file, (uint32_t)plan.height, side_size);
    buffer_add_little_endian(&file, 1, 2);
    buffer_add_little_endian(&file, (uint32_t)plan.depth, 2);
    buffer_add_little_endian(&file, plan.compression, 4);
    buffer_extend(&file, 20);
    for (size_t i = 0; i < COUNT_OF(plan.masks); i++) {
        buffer_add_little_endian(&file, plan.masks[i], 4);
    }
    buffer_extend(&file, header_end);
    buffer_truncate(&file, header_end);
    if (plan.depth <= 8) {
        buffer_add_little_endian(&file, 0xFFFFFF, entry_size);
        buffer_add_little_endian(&file, 0, entry_size);
    }
    return file;
}

struct buffer bmp_file(struct bmp_plan plan, const struct bitmap *bitmap)
{
    struct buffer file = bmp_start(plan);
    for (int row = 0; row < bitmap->height; row++) {
        int y = plan.height < 0 ? row : bitmap->height - 1 - row;
        uint8_t *bytes = buffer_extend(&file, (size_t)(plan.width * plan.depth + 31) / 32 * 4);
        for (int x = 0; x < plan.width; x++) {
            int bit = x * plan.depth;
            if (plan.depth <= 8) {
                bytes[bit / 8] |= (uint8_t)(bitmap_get(bitmap, x, y) << (8 - plan.depth - bit % 8));
            } else if (!bitmap_get(bitmap, x, y)) {
                memset(bytes + bit / 8, 0xFF, plan.depth == 16 ? 2 : 3);
            }
        }
    }
    return file;
}

bool convert_bytes(const struct buffer *file, struct recipe recipe, struct sprite *sprite,
                   struct diag *diag)
{
    FILE *stream = fmemopen(file->bytes, file->size, "rb");
    bool ok = image_convert(stream, &recipe, sprite, diag);
    fclose(stream);
    return ok;
}

struct sprite converted(struct buffer file, struct recipe recipe)
{
    struct diag diag = {0};
    struct sprite sprite = {0};
    ck_assert_msg(convert_bytes(&file, recipe, &sprite, &diag), "%s", diag.message);
    buffer_free(&file);
    return sprite;
}

void assert_refused(struct buffer file, struct recipe recipe, const char *message)
{
    struct diag diag = {0};
    struct sprite sprite = {0};
    ck_assert_msg(!convert_bytes(&file, recipe, &sprite, &diag), "no error like: %s", message);
    assert_contains(diag.message, message);
    buffer_free(&file);
}

void assert_only_whole_converts(struct buffer file)
{
    for (struct buffer part = {file.bytes, 1, 0}; part.size < file.size; part.size++) {
        struct diag diag = {0};
        struct sprite sprite = {0};
        ck_assert_msg(!convert_bytes(&part, RECIPE_DEFAULT, &sprite, &diag) && diag.message[0],
                      "%zu of the %zu bytes of %.2s... convert", part.size, file.size,
                      buffer_text(&file));
    }
    struct sprite sprite = converted(file, RECIPE_DEFAULT);
    sprite_free(&sprite);
}

void assert_gives(struct buffer file, struct recipe recipe, const char *art)
{
    struct sprite sprite = converted(file, recipe);
    assert_art(&sprite.frames[0].ink, art);
    sprite_free(&sprite);
}

struct buffer text_file(const char *text)
{
    struct buffer file = {0};
    buffer_add_text(&file, text);
    return file;
}
