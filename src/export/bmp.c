#include "export/bmp.h"

#include "support/memory.h"

enum {
    FILE_HEADER_SIZE = 14,
    INFO_SIZE = 40,
    V4_INFO_SIZE = 108,
    PALETTE_SIZE = 8,
    BIT_FIELDS = 3,
    DOTS_PER_METRE = 2835 /* 72 an inch */
};

#define WHITE  0x00FFFFFFU
#define OPAQUE 0xFF000000U
#define SRGB   0x73524742U

static void add_numbers(struct buffer *out, const uint32_t *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        buffer_add_little_endian(out, numbers[i], 4);
    }
}

static void add_headers(struct buffer *out, const struct bitmap *ink, bool has_alpha,
                        uint32_t row_size)
{
    uint32_t start = FILE_HEADER_SIZE + (has_alpha ? V4_INFO_SIZE : INFO_SIZE + PALETTE_SIZE);
    uint32_t size = row_size * (uint32_t)ink->height;
    const uint32_t file[] = {start + size, 0, start};
    const uint32_t info[] = {has_alpha ? V4_INFO_SIZE : INFO_SIZE,
                             (uint32_t)ink->width,
                             (uint32_t)ink->height,
                             1U | (has_alpha ? 32U : 1U) << 16, /* planes, bits a pixel */
                             has_alpha ? BIT_FIELDS : 0,
                             size,
                             DOTS_PER_METRE,
                             DOTS_PER_METRE,
                             has_alpha ? 0 : 2, /* colours in the palette */
                             0};
    const uint32_t fields[(V4_INFO_SIZE - INFO_SIZE) / 4] = {0xFF0000, 0xFF00, 0xFF, OPAQUE, SRGB};
    /* Black first: old LCD tools ignore the palette and take that for granted. */
    const uint32_t palette[] = {0, WHITE};
    buffer_add_text(out, "BM");
    add_numbers(out, file, COUNT_OF(file));
    add_numbers(out, info, COUNT_OF(info));
    add_numbers(out, has_alpha ? fields : palette,
                has_alpha ? COUNT_OF(fields) : COUNT_OF(palette));
}

void bmp_add_frame(struct buffer *out, const struct frame *frame)
{
    const struct bitmap *ink = &frame->ink;
    bool has_alpha = frame->mask.width > 0;
    uint32_t row_size = 4 * (uint32_t)(has_alpha ? ink->width : (ink->width + 31) / 32);
    add_headers(out, ink, has_alpha, row_size);
    for (int y = ink->height - 1; y >= 0; y--) {
        uint8_t *row = has_alpha ? NULL : buffer_extend(out, row_size);
        for (int x = 0; x < ink->width; x++) {
            bool is_white = !bitmap_get(ink, x, y);
            if (row) {
                row[x / 8] |= (uint8_t)(is_white << (7 - x % 8));
            } else {
                uint32_t alpha = bitmap_get(&frame->mask, x, y) ? OPAQUE : 0;
                buffer_add_little_endian(out, alpha | (is_white ? WHITE : 0), 4);
            }
        }
    }
}
