#include "kernels.h"

/* Both are unrolled: a whole screen goes through one of them for every picture. */

void glcd_zero(uint8_t *bytes, uint8_t count)
{
    for (; count & 7; count--) {
        *bytes++ = 0;
    }
    for (; count; count = (uint8_t)(count - 8)) {
        bytes[0] = bytes[1] = bytes[2] = bytes[3] = 0;
        bytes[4] = bytes[5] = bytes[6] = bytes[7] = 0;
        bytes += 8;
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
