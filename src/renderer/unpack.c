#include "unpack.h"

/* The bytes that are unpacked at a time. */
#define CHUNK_SIZE 16

GLCD_INLINE uint8_t read_byte(struct glcd_bits *bits)
{
    uint8_t byte = 0;
    for (uint8_t i = 8; i; i--) {
        byte = (uint8_t)(byte + byte + glcd_read_bit(bits));
    }
    return byte;
}

/* The next `count` bytes of a band; at least 1. */
static GLCD_OUTLINE void unpack(struct glcd_bands *bands, uint8_t *out, uint8_t count)
{
    struct glcd_bits bits;
    bits.next = bands->bits.next;
    bits.held = bands->bits.held;
    uint8_t byte = bands->byte;
    uint8_t repeats = bands->repeats;
    do {
        if (repeats) {
            repeats--;
        } else {
            uint8_t edge = glcd_first_edge(byte, bands->inner_rows);
            uint8_t symbol = glcd_read_symbol(&bits, edge ? bands->edged_table : bands->book);
            if ((symbol | 1) == GLCD_SYMBOL_RUN) {
                uint8_t operand = read_byte(&bits);
                repeats = symbol == GLCD_SYMBOL_RUN ? operand : 0;
                symbol = symbol == GLCD_SYMBOL_RUN ? 0 : operand;
            }
            byte = glcd_apply_change(byte, symbol, edge);
        }
        *out++ = byte;
    } while (--count);
    bands->bits.next = bits.next;
    bands->bits.held = bits.held;
    bands->byte = byte;
    bands->repeats = repeats;
}

static void skip(struct glcd_bands *bands, uint8_t *chunk, uint8_t count)
{
    while (count) {
        uint8_t part = glcd_min(count, CHUNK_SIZE);
        unpack(bands, chunk, part);
        count = (uint8_t)(count - part);
    }
}

/* As glcd_blend, from RAM into the page of row y. */
static GLCD_OUTLINE void blend(const glcd_pass *pass, const uint8_t *source, uint8_t count,
                               uint8_t x, uint8_t y, uint8_t factor, bool spill)
{
    uint8_t rows = glcd_area_rows(pass, y / 8);
    uint8_t set = rows & pass->set;
    uint8_t flip = rows & pass->flip;
    uint8_t *pixels = glcd_pixel_byte(pass, x, y);
    do {
        uint16_t product = (uint16_t)((uint16_t)*source++ * factor);
        uint8_t ink = (uint8_t)(spill ? product >> 8 : product);
        *pixels = (uint8_t)((*pixels | (ink & set)) ^ (ink & flip));
        pixels++;
    } while (--count);
}

void glcd_paint_bands(glcd_pass *pass, struct glcd_bands *bands, int16_t x, int16_t y)
{
    const struct glcd_box *area = &pass->area;
    uint8_t left = glcd_clamp(x, area->left, area->right);
    uint8_t right = glcd_clamp((int16_t)(x + bands->width), area->left, area->right);
    uint8_t before = (uint8_t)(left - x);
    uint8_t factor = glcd_row_bit((uint8_t)y);
    uint8_t chunk[CHUNK_SIZE];
    uint16_t distance = glcd_read_next_u16(&bands->book);
    bands->edged_table = bands->book + distance;

    for (;; y = (int16_t)(y + 8), bands->height = (uint8_t)(bands->height - 8)) {
        bands->inner_rows = glcd_inner_rows(bands->height);
        bands->byte = bands->repeats = 0;
        uint8_t unread = bands->width;
        if (y + 7 >= area->top) {
            skip(bands, chunk, before);
            for (uint8_t column = left; column < right;) {
                uint8_t count = glcd_min((uint8_t)(right - column), CHUNK_SIZE);
                unpack(bands, chunk, count);
                if ((y | 7) >= area->top) {
                    blend(pass, chunk, count, column, (uint8_t)y, factor, false);
                }
                if (factor > 1 && (y | 7) + 1 < area->bottom) {
                    blend(pass, chunk, count, column, (uint8_t)(y + 8), factor, true);
                }
                column = (uint8_t)(column + count);
            }
            unread = (uint8_t)(unread - before - (right - left));
        }
        if (bands->height <= 8 || y + 8 >= area->bottom) {
            return;
        }
        skip(bands, chunk, unread);
    }
}
