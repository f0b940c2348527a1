/* Reading compressed assets: bits, Huffman symbols, and bands of pixels. */
#ifndef GLCD_RENDERER_UNPACK_H
#define GLCD_RENDERER_UNPACK_H

#include <glcd/format.h>

#include "kernels.h"
#include "pass.h"

/* `held` has the unread bits of the last byte at its top, and then a 1 that marks their end. */
struct glcd_bits {
    glcd_asset next;
    uint8_t held;
};

#define GLCD_NO_BITS 0x80

GLCD_INLINE uint8_t glcd_read_bit(struct glcd_bits *bits)
{
    uint8_t byte = bits->held;
    uint8_t marker = 0;
    if (byte == GLCD_NO_BITS) {
        byte = glcd_read_next(&bits->next);
        marker = 1;
    }
    bits->held = (uint8_t)(byte + byte + marker);
    return byte >> 7;
}

/* The held bits, made up to 8 from the next byte, whose other bits are then held. */
GLCD_INLINE uint8_t glcd_read_byte(struct glcd_bits *bits)
{
    uint8_t marker = (uint8_t)(bits->held & (uint8_t)-bits->held);
    uint16_t shifted = (uint16_t)((uint16_t)glcd_read_next(&bits->next) * marker * 2);
    uint8_t byte = (uint8_t)((bits->held ^ marker) | (uint8_t)(shifted >> 8));
    bits->held = (uint8_t)((uint8_t)shifted | marker);
    return byte;
}

/* For each length from 1, a table has a count and then that many symbols. `place` is where the code
 * so far stands among those of its length that no shorter code has taken. */
GLCD_INLINE uint8_t glcd_read_symbol(struct glcd_bits *bits, glcd_asset table)
{
    uint8_t place = 0;
#ifdef GLCD_AVR_KERNELS
    glcd_asset saved;
    __asm__("1: lsl  %[held]            \n"
            "   brne 2f                 \n"
            "   movw %[saved], r30      \n"
            "   movw r30, %[next]       \n"
            "   lpm  %[held], Z+        \n"
            "   movw %[next], r30       \n"
            "   movw r30, %[saved]      \n"
            "   rol  %[held]            \n" /* the old marker is still in the carry */
            "2: rol  %[place]           \n"
            "   lpm  r0, Z+             \n"
            "   add  r30, r0            \n"
            "   adc  r31, __zero_reg__  \n"
            "   sub  %[place], r0       \n"
            "   brcc 1b                 \n"
            "   add  r30, %[place]      \n" /* which is now negative */
            "   adc  r31, __zero_reg__  \n"
            "   dec  r31                \n"
            "   lpm  %[place], Z        \n"
            : [place] "+&r"(place), [held] "+&r"(bits->held), [next] "+&r"(bits->next),
              [saved] "=&r"(saved), "+&z"(table));
    return place;
#else
    for (;;) {
        place = (uint8_t)(place + place + glcd_read_bit(bits));
        uint8_t count = glcd_read_next(&table);
        if (place < count) {
            return glcd_read_u8(table + place);
        }
        place = (uint8_t)(place - count);
        table += count;
    }
#endif
}

/* The rows of a band of this height that have a row above them. */
GLCD_INLINE uint8_t glcd_inner_rows(uint8_t height)
{
    return (uint8_t)(height >= 8 ? 0xFE : glcd_row_bit(height) - 2);
}

/* The bit of the first row that differs from the one above it, or 0. */
GLCD_INLINE uint8_t glcd_first_edge(uint8_t byte, uint8_t inner_rows)
{
    uint8_t edges = (uint8_t)((byte ^ (uint8_t)(byte + byte)) & inner_rows);
    return (uint8_t)(edges & (uint8_t)-edges);
}

/* The byte's right neighbour: the change is rotated so that its bit 0 lands on the edge. */
GLCD_INLINE uint8_t glcd_apply_change(uint8_t byte, uint8_t change, uint8_t edge)
{
    if (edge) {
        change = glcd_rotated(change, edge);
    }
    return byte ^ change;
}

GLCD_INLINE uint8_t glcd_packed_width(const uint8_t *metrics)
{
    return (uint8_t)(metrics[GLCD_METRIC_ADVANCE] - metrics[GLCD_METRIC_LEFT] -
                     metrics[GLCD_METRIC_RIGHT]);
}

/* Bands of one width, one below another: a glyph, or a sprite's tile. */
struct glcd_bands {
    glcd_asset book;
    struct glcd_bits bits;
    uint8_t width;
    uint8_t height; /* in rows */
};

/* x, y is the corner of the bands' box, which must reach the pass's area. */
void glcd_paint_bands(glcd_pass *pass, const struct glcd_bands *bands, int16_t x, int16_t y);

#endif
