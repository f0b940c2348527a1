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
#ifdef GLCD_AVR_KERNELS
    uint16_t word;
    __asm__("lpm %A0, Z+ \n lpm %B0, Z+" : "=r"(word), "+z"(*address));
    return word;
#else
    uint8_t low = glcd_read_next(address);
    return (uint16_t)((uint16_t)glcd_read_next(address) << 8 | low);
#endif
}

GLCD_INLINE uint16_t glcd_read_u16(glcd_asset address)
{
    return glcd_read_next_u16(&address);
}

/* Painting a source that is shifted down by n rows: multiplying a byte by `factor`, 2^n, leaves
 * what stays in its page in the low half of the product, and what spills into the next in the high
 * half. The halves share no row, so joined they are the byte rotated, and a mask picks either. */

#ifdef GLCD_AVR_KERNELS
/* Multiplies each source byte into r1:r0, and runs `steps` between loading a pixel byte into
 * %[byte] and storing it. The operands that `steps` needs follow it. */
#define GLCD_AVR_PAINT_LOOP(steps, ...)                                                            \
    uint8_t byte;                                                                                  \
    __asm__ volatile("1: lpm  r0, Z+        \n"                                                    \
                     "   mul  r0, %[factor] \n"                                                    \
                     "   ld   %[byte], X    \n" steps "   st   X+, %[byte]   \n"                   \
                     "   dec  %[count]      \n"                                                    \
                     "   brne 1b            \n"                                                    \
                     "   clr  __zero_reg__  \n"                                                    \
                     : [byte] "=&r"(byte), [count] "+&r"(count), "+&x"(pixels), "+&z"(source)      \
                     : __VA_ARGS__                                                                 \
                     : "memory")
#endif

GLCD_INLINE uint8_t glcd_rotated(uint8_t byte, uint8_t factor)
{
    uint16_t product = (uint16_t)((uint16_t)byte * factor);
    return (uint8_t)((uint8_t)product | (uint8_t)(product >> 8));
}

/* Any mode: rotated ink changes a pixel byte to (byte | (ink & set)) ^ (ink & flip). */
GLCD_INLINE void glcd_blend(uint8_t *pixels, glcd_asset source, uint8_t count, uint8_t factor,
                            uint8_t set, uint8_t flip)
{
#ifdef GLCD_AVR_KERNELS
    GLCD_AVR_PAINT_LOOP("or  r0, r1      \n"
                        "mov r1, r0      \n"
                        "and r0, %[set]  \n"
                        "and r1, %[flip] \n"
                        "or  %[byte], r0 \n"
                        "eor %[byte], r1 \n",
                        [factor] "r"(factor), [set] "r"(set), [flip] "r"(flip));
#else
    do {
        uint8_t ink = glcd_rotated(glcd_read_next(&source), factor);
        *pixels = (uint8_t)((*pixels | (ink & set)) ^ (ink & flip));
        pixels++;
    } while (--count);
#endif
}

/* OR, in some rows. */
GLCD_INLINE void glcd_or_rows(uint8_t *pixels, glcd_asset source, uint8_t count, uint8_t factor,
                              uint8_t rows)
{
#ifdef GLCD_AVR_KERNELS
    GLCD_AVR_PAINT_LOOP("or  r0, r1      \n"
                        "and r0, %[rows] \n"
                        "or  %[byte], r0 \n",
                        [factor] "r"(factor), [rows] "r"(rows));
#else
    glcd_blend(pixels, source, count, factor, rows, 0);
#endif
}

/* OR, of all that stays in the page. */
GLCD_INLINE void glcd_or_upper(uint8_t *pixels, glcd_asset source, uint8_t count, uint8_t factor)
{
#ifdef GLCD_AVR_KERNELS
    GLCD_AVR_PAINT_LOOP("or %[byte], r0 \n", [factor] "r"(factor));
#else
    glcd_or_rows(pixels, source, count, factor, (uint8_t)-factor);
#endif
}

/* OR, of all that spills. */
GLCD_INLINE void glcd_or_lower(uint8_t *pixels, glcd_asset source, uint8_t count, uint8_t factor)
{
#ifdef GLCD_AVR_KERNELS
    GLCD_AVR_PAINT_LOOP("or %[byte], r1 \n", [factor] "r"(factor));
#else
    glcd_or_rows(pixels, source, count, factor, (uint8_t)(factor - 1));
#endif
}

/* The quotient must fit a byte. */
GLCD_INLINE uint8_t glcd_divide(uint16_t dividend, uint8_t divisor, uint8_t *remainder)
{
#ifdef GLCD_AVR_KERNELS
    uint8_t quotient = (uint8_t)dividend;
    *remainder = (uint8_t)(dividend >> 8);
    uint8_t bits = 8;
    __asm__("1: lsl  %[quotient]         \n"
            "   rol  %[remainder]        \n"
            "   brcs 2f                  \n"
            "   cp   %[remainder], %[by] \n"
            "   brcs 3f                  \n"
            "2: sub  %[remainder], %[by] \n"
            "   inc  %[quotient]         \n"
            "3: dec  %[bits]             \n"
            "   brne 1b                  \n"
            : [quotient] "+&r"(quotient), [remainder] "+&r"(*remainder), [bits] "+&r"(bits)
            : [by] "r"(divisor));
    return quotient;
#else
    *remainder = (uint8_t)(dividend % divisor);
    return (uint8_t)(dividend / divisor);
#endif
}

/* `count` is a multiple of 8. */
GLCD_INLINE void glcd_zero_eights(uint8_t *bytes, uint8_t count)
{
#ifdef GLCD_AVR_KERNELS
    __asm__ volatile("1: .rept 8                   \n"
                     "   st   %a[to]+, __zero_reg__ \n"
                     "   .endr                     \n"
                     "   subi %[count], 8          \n"
                     "   brne 1b                   \n"
                     : [count] "+d"(count), [to] "+e"(bytes)
                     :
                     : "memory");
#else
    do {
        *bytes++ = 0;
    } while (--count);
#endif
}

void glcd_zero(uint8_t *bytes, uint8_t count);
void glcd_copy_asset(uint8_t *bytes, glcd_asset source, uint8_t count);

/* Copies some rows of the source, or blanks them for GLCD_NO_ASSET. */
void glcd_replace_rows(uint8_t *bytes, glcd_asset source, uint8_t count, uint8_t rows);

#endif
