/* The innermost loops. Each has portable C, and some have AVR assembly beside it, which
 * -DGLCD_NO_ASSEMBLY turns off. Every count is at least 1. */
#ifndef GLCD_RENDERER_KERNELS_H
#define GLCD_RENDERER_KERNELS_H

#include "bits.h"

#if defined(GLCD_AVR_NEAR_ASSETS_) && defined(__AVR_HAVE_MUL__) && !defined(GLCD_NO_ASSEMBLY)
#define GLCD_AVR_KERNELS
#endif

/* A distance within an asset: as wide as an address, and no wider. */
#if defined(GLCD_ASSET_TYPE) || defined(__AVR_HAVE_ELPM__)
typedef uint32_t glcd_offset;
#else
typedef size_t glcd_offset;
#endif

/* Reads an asset's byte and steps past it. */
GLCD_INLINE uint8_t glcd_read_next(glcd_asset *address)
{
    uint8_t byte;
#ifdef GLCD_AVR_KERNELS
    __asm__("lpm %0, Z+" : "=r"(byte), "+z"(*address));
#else
    byte = GLCD_READ_ASSET(*address);
    ++*address;
#endif
    return byte;
}

GLCD_INLINE uint8_t glcd_read_u8(glcd_asset address)
{
    return glcd_read_next(&address);
}

GLCD_INLINE uint16_t glcd_read_next_u16(glcd_asset *address)
{
    uint8_t low = glcd_read_next(address);
    return (uint16_t)((uint16_t)glcd_read_next(address) << 8 | low);
}

GLCD_INLINE uint16_t glcd_read_u16(glcd_asset address)
{
    return glcd_read_next_u16(&address);
}

/* Painting one page of a source that is shifted down by n rows: multiplying a byte by 2^n leaves
 * what stays in this page in the low half of the product, and what spills into the next in the high
 * half. The ink then changes each pixel byte to (byte | (ink & set)) ^ (ink & flip). */
GLCD_INLINE void glcd_blend(uint8_t *pixels, glcd_asset source, uint8_t count, uint8_t factor,
                            bool spill, uint8_t set, uint8_t flip)
{
#ifdef GLCD_AVR_KERNELS
    uint8_t byte;
    __asm__ volatile("1: lpm  r0, Z+            \n"
                     "   mul  r0, %[factor]     \n"
                     "   sbrc %[spill], 0       \n"
                     "   mov  r0, r1            \n"
                     "   mov  r1, r0            \n"
                     "   and  r0, %[set]        \n"
                     "   and  r1, %[flip]       \n"
                     "   ld   %[byte], X        \n"
                     "   or   %[byte], r0       \n"
                     "   eor  %[byte], r1       \n"
                     "   st   X+, %[byte]       \n"
                     "   dec  %[count]          \n"
                     "   brne 1b                \n"
                     "   clr  __zero_reg__      \n"
                     : [byte] "=&r"(byte), [count] "+&r"(count), "+&x"(pixels), "+&z"(source)
                     : [factor] "r"(factor), [spill] "r"(spill), [set] "r"(set), [flip] "r"(flip)
                     : "memory");
#else
    do {
        uint16_t product = (uint16_t)((uint16_t)glcd_read_next(&source) * factor);
        uint8_t ink = (uint8_t)(spill ? product >> 8 : product);
        *pixels = (uint8_t)((*pixels | (ink & set)) ^ (ink & flip));
        pixels++;
    } while (--count);
#endif
}

void glcd_zero(uint8_t *bytes, uint8_t count);
void glcd_copy_asset(uint8_t *bytes, glcd_asset source, uint8_t count);

#endif
