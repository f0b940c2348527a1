#include "asset/sprite_asset.h"

#include <glcd/format.h>

#include "asset/bytes.h"
#include "asset/compressed_sprite.h"

static bool check_limits(const struct sprite *sprite, struct diag *diag)
{
    if (sprite->frame_count < 1 || sprite->frame_count > UINT16_MAX) {
        return diag_error(diag, NULL, "there are %zu frames; a glcd sprite holds 1 to %d",
                          sprite->frame_count, UINT16_MAX);
    }
    const struct bitmap *ink = &sprite->frames[0].ink;
    if (ink->width < 1 || ink->width > INT16_MAX || ink->height < 1 || ink->height > INT16_MAX) {
        return diag_error(diag, "scale or crop it",
                          "the picture is %dx%d; a glcd sprite holds 1 to %d pixels each way",
                          ink->width, ink->height, INT16_MAX);
    }
    for (size_t i = 0; i < sprite->frame_count; i++) {
        int delay = sprite->frames[i].delay_ms;
        if (delay < 0 || delay > UINT16_MAX) {
            return diag_error(diag, "shorten it, or split it into several frames",
                              "frame %zu shows for %d ms; a glcd sprite holds 0 to %d", i, delay,
                              UINT16_MAX);
        }
    }
    return true;
}

static void add_header(const struct sprite *sprite, unsigned kind, struct buffer *asset)
{
    bool has_delays = sprite_has_delays(sprite);
    buffer_add_byte(asset, GLCD_FORMAT_VERSION);
    buffer_add_byte(asset, kind);
    buffer_add_little_endian(asset, (uint32_t)sprite->frames[0].ink.width, 2);
    buffer_add_little_endian(asset, (uint32_t)sprite->frames[0].ink.height, 2);
    buffer_add_little_endian(asset, (uint32_t)sprite->frame_count, 2);
    buffer_add_byte(asset, (sprite_has_mask(sprite) ? GLCD_SPRITE_HAS_MASK : 0U) |
                               (has_delays ? GLCD_SPRITE_HAS_DELAYS : 0U));
    for (size_t i = 0; has_delays && i < sprite->frame_count; i++) {
        buffer_add_little_endian(asset, (uint32_t)sprite->frames[i].delay_ms, 2);
    }
}

static struct planes list_planes(const struct sprite *sprite)
{
    const struct bitmap *first = &sprite->frames[0].ink;
    struct planes planes = {.count = sprite->frame_count << sprite_has_mask(sprite),
                            .width = first->width,
                            .height = first->height};
    for (size_t i = 0; i < sprite->frame_count; i++) {
        bitmap_add_pages(&planes.images, &sprite->frames[i].ink);
        if (sprite_has_mask(sprite)) {
            bitmap_add_pages(&planes.images, &sprite->frames[i].mask);
        }
    }
    return planes;
}

bool sprite_asset_encode(const struct sprite *sprite, bool compress, struct buffer *asset,
                         struct diag *diag)
{
    if (!check_limits(sprite, diag)) {
        return false;
    }
    struct planes planes = list_planes(sprite);
    struct buffer packed = {0};
    if (compress) {
        compressed_sprite_write(&planes, &packed);
    }
    bool packed_wins = compress && packed.size < planes.images.size;
    const struct buffer *body = packed_wins ? &packed : &planes.images;
    add_header(sprite, packed_wins ? GLCD_KIND_COMPRESSED_SPRITE : GLCD_KIND_SPRITE, asset);
    buffer_add(asset, body->bytes, body->size);
    buffer_free(&packed);
    buffer_free(&planes.images);
    return true;
}

bool sprite_asset_recognise(const uint8_t *bytes, size_t size)
{
    return asset_is_kind(bytes, size, GLCD_KIND_SPRITE, GLCD_KIND_COMPRESSED_SPRITE);
}

bool sprite_asset_decode(const uint8_t *bytes, size_t size, struct sprite *sprite,
                         struct diag *diag)
{
    if (!asset_check(bytes, size, GLCD_KIND_SPRITE, GLCD_KIND_COMPRESSED_SPRITE, "sprite", diag)) {
        return false;
    }
    int width = (int)asset_number(bytes + GLCD_SPRITE_WIDTH_AT, 2);
    int height = (int)asset_number(bytes + GLCD_SPRITE_HEIGHT_AT, 2);
    size_t frames = asset_number(bytes + GLCD_SPRITE_FRAMES_AT, 2);
    bool has_mask = bytes[GLCD_SPRITE_FLAGS_AT] & GLCD_SPRITE_HAS_MASK;
    bool has_delays = bytes[GLCD_SPRITE_FLAGS_AT] & GLCD_SPRITE_HAS_DELAYS;
    uint64_t pixels = 0;
    if (!asset_count_pixels(&pixels, (uint64_t)width * (uint64_t)height * frames << has_mask,
                            diag)) {
        return false;
    }
    const uint8_t *delays = bytes + GLCD_SPRITE_HEADER_SIZE;
    const uint8_t *pages = delays + (has_delays ? 2 * frames : 0);
    struct planes planes = {.count = frames << has_mask, .width = width, .height = height};
    if (bytes[GLCD_KIND_AT] == GLCD_KIND_COMPRESSED_SPRITE) {
        compressed_sprite_read(pages, &planes);
        pages = planes.images.bytes;
    }
    for (size_t i = 0; i < frames; i++) {
        struct frame frame = {.ink = bitmap_from_pages(pages, width, height)};
        pages += bitmap_page_size(width, height);
        if (has_mask) {
            frame.mask = bitmap_from_pages(pages, width, height);
            pages += bitmap_page_size(width, height);
        }
        frame.delay_ms = has_delays ? (int)asset_number(delays + 2 * i, 2) : 0;
        sprite_add_frame(sprite, frame);
    }
    buffer_free(&planes.images);
    return true;
}
