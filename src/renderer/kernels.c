#include "kernels.h"

/* Both are unrolled: a whole screen goes through one of them for every picture. */

void glcd_zero(uint8_t *bytes, uint8_t count)
{
    for (; count & 7; count--) {
        *bytes++ = 0;
    }
    if (count) {
        glcd_zero_eights(bytes, count);
    }
}

void glcd_copy_asset(uint8_t *bytes, glcd_asset source, uint8_t count)
{
    for (; count & 3; count--) {
        *bytes++ = glcd_read_next(&source);
    }
    if (count == 0) {
        return;
    }
#ifdef GLCD_AVR_KERNELS
    __asm__ volatile("1: .rept 4          \n"
                     "   lpm  r0, Z+      \n"
                     "   st   X+, r0      \n"
                     "   .endr            \n"
                     "   subi %[count], 4 \n"
                     "   brne 1b          \n"
                     : [count] "+d"(count), "+x"(bytes), "+z"(source)
                     :
                     : "memory");
#else
    do {
        *bytes++ = glcd_read_next(&source);
    } while (--count);
#endif
}

void glcd_replace_rows(uint8_t *bytes, glcd_asset source, uint8_t count, uint8_t rows)
{
    if (rows == 0xFF && source) {
        glcd_copy_asset(bytes, source, count);
    } else if (rows == 0xFF) {
        glcd_zero(bytes, count);
    } else if (source) {
        do {
            uint8_t byte = *bytes;
            *bytes++ = (uint8_t)(byte ^ ((byte ^ glcd_read_next(&source)) & rows));
        } while (--count);
    } else {
        do {
            *bytes++ &= (uint8_t)~rows;
        } while (--count);
    }
}
