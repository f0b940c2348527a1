#include "asset/compressed_sprite.h"

#include <glcd/format.h>

#include <stdlib.h>

#include "asset/bands.h"
#include "asset/bytes.h"
#include "asset/pool.h"
#include "image/bitmap.h"
#include "support/memory.h"

static size_t tiles_across(const struct planes *planes)
{
    return ((size_t)planes->width + GLCD_TILE_WIDTH - 1) / GLCD_TILE_WIDTH;
}

static size_t tiles_down(const struct planes *planes)
{
    return ((size_t)planes->height + 7) / 8;
}

static size_t count_tiles(const struct planes *planes)
{
    return planes->count * tiles_down(planes) * tiles_across(planes);
}

static struct band tile_at(const struct planes *planes, size_t number)
{
    size_t row = number / tiles_across(planes);
    size_t start = row / tiles_down(planes) * bitmap_page_size(planes->width, planes->height);
    return band_at(planes->images.bytes + start, planes->width, planes->height,
                   (int)(row % tiles_down(planes)),
                   (int)(number % tiles_across(planes)) * GLCD_TILE_WIDTH, GLCD_TILE_WIDTH);
}

/* Equal tiles are stored once, so they are counted once. */
static void build_book(const struct planes *planes, struct code_book *book)
{
    struct band_census census = {0};
    struct pool seen = pool_new(count_tiles(planes));
    for (size_t i = 0; i < count_tiles(planes); i++) {
        struct band tile = tile_at(planes, i);
        size_t start = seen.data.size;
        buffer_add_byte(&seen.data, (unsigned)tile.rows);
        buffer_add(&seen.data, tile.bytes, tile.width);
        if (pool_share(&seen, start) == start) {
            band_count(&census, tile);
        }
    }
    pool_free(&seen);
    code_book_build(book, &census);
}

void compressed_sprite_write(const struct planes *planes, struct buffer *body)
{
    struct code_book book;
    build_book(planes, &book);
    size_t tiles = count_tiles(planes);
    struct pool streams = pool_new(tiles);
    size_t *starts = allocate(tiles, sizeof *starts);
    size_t furthest = 0;
    for (size_t i = 0; i < tiles; i++) {
        size_t start = streams.data.size;
        struct bit_writer writer = {.out = &streams.data};
        band_write(&book, &writer, tile_at(planes, i));
        bits_end_byte(&writer);
        starts[i] = pool_share(&streams, start);
        furthest = starts[i] > furthest ? starts[i] : furthest;
    }
    int offset_size = 1;
    while (offset_size < 4 && furthest >> 8 * offset_size > 0) {
        offset_size++;
    }

    struct buffer tables = {0};
    code_book_add(&book, &tables);
    buffer_add_byte(body, (unsigned)offset_size);
    buffer_add_little_endian(body, (uint32_t)(GLCD_TILED_BOOK_AT + tables.size), 2);
    buffer_add(body, tables.bytes, tables.size);
    for (size_t i = 0; i < tiles; i++) {
        buffer_add_little_endian(body, (uint32_t)starts[i], offset_size);
    }
    buffer_add(body, streams.data.bytes, streams.data.size);
    buffer_free(&tables);
    free(starts);
    pool_free(&streams);
}

void compressed_sprite_read(const uint8_t *body, struct planes *planes)
{
    size_t offset_size = body[GLCD_TILED_OFFSET_SIZE_AT];
    const uint8_t *index = body + asset_number(body + GLCD_TILED_INDEX_AT, 2);
    const uint8_t *streams = index + count_tiles(planes) * offset_size;
    buffer_extend(&planes->images, planes->count * bitmap_page_size(planes->width, planes->height));
    for (size_t i = 0; i < count_tiles(planes); i++) {
        struct bit_reader reader = {streams + asset_number(index + i * offset_size, offset_size),
                                    0};
        band_read(body + GLCD_TILED_BOOK_AT, &reader, tile_at(planes, i));
    }
}
