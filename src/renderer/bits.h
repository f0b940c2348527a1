/* Small arithmetic, written so that an 8-bit processor does it in bytes. */
#ifndef GLCD_RENDERER_BITS_H
#define GLCD_RENDERER_BITS_H

#include "compiler.h"

/* Further out than any screen, or any rounded corner that reaches one. */
#define GLCD_FAR 1023

/* Row y's bit in its byte. An AVR shifts one place at a time, but swaps nibbles at once. */
GLCD_INLINE uint8_t glcd_row_bit(uint8_t y)
{
    uint8_t bit = 1;
    if (y & 2) {
        bit = 4;
    }
    if (y & 1) {
        bit = (uint8_t)(bit + bit);
    }
    if (y & 4) {
        bit = (uint8_t)(bit << 4 | bit >> 4);
    }
    return bit;
}

/* In its byte: row y and those below it; row y and those above it. */
GLCD_INLINE uint8_t glcd_rows_from(uint8_t y)
{
    return (uint8_t)-glcd_row_bit(y);
}

GLCD_INLINE uint8_t glcd_rows_to(uint8_t y)
{
    uint8_t bit = glcd_row_bit(y);
    return (uint8_t)(bit + bit - 1);
}

GLCD_INLINE uint8_t glcd_min(uint8_t a, uint8_t b)
{
    return a < b ? a : b;
}

GLCD_INLINE uint8_t glcd_max(uint8_t a, uint8_t b)
{
    return a > b ? a : b;
}

GLCD_INLINE uint8_t glcd_at_most(uint16_t value, uint8_t most)
{
    return (uint8_t)(value < most ? value : most);
}

GLCD_INLINE uint8_t glcd_clamp(int16_t value, uint8_t least, uint8_t most)
{
    if ((uint16_t)value >> 8) {
        return value < 0 ? least : most;
    }
    return glcd_min(glcd_max((uint8_t)value, least), most);
}

/* Clipping a span takes one bound at each end: nothing shows unless start < end. */
GLCD_INLINE uint8_t glcd_clip_start(int16_t start, uint8_t least)
{
    return glcd_clamp(start, least, UINT8_MAX);
}

GLCD_INLINE uint8_t glcd_clip_end(int16_t end, uint8_t most)
{
    return glcd_clamp(end, 0, most);
}

/* start + length, or GLCD_FAR if that is less. A negative length counts as 0. */
GLCD_INLINE int16_t glcd_end(int16_t start, int16_t length)
{
    if (length < 0) {
        return start;
    }
    return (int16_t)(start > GLCD_FAR - length ? GLCD_FAR : start + length);
}

/* a - b, wrapping round where int is 16 bits wide and the plain difference would overflow. */
GLCD_INLINE int16_t glcd_wrapped_difference(int16_t a, int16_t b)
{
    return (int16_t)((uint16_t)a - (uint16_t)b);
}

#endif
