/* Strings in RAM or flash, a character at a time. */
#ifndef GLCD_RENDERER_UTF8_H
#define GLCD_RENDERER_UTF8_H

#include "compiler.h"

#define GLCD_MALFORMED 0xDFFFU /* a surrogate, so no font has it */

GLCD_INLINE uint8_t glcd_string_byte(const char *text, bool in_flash)
{
    return in_flash ? GLCD_READ_FLASH(text) : (uint8_t)*text;
}

struct glcd_string {
    const char *next;
    bool in_flash;
    uint8_t plane; /* the bits above 16 of the last code, which is cheaper than returning them */
};

/* Decodes a character, which may be the NUL, and steps past it. A stray byte, or a sequence that is
 * overlong or cut short, is one code that no font has. */
uint16_t glcd_next_low_code(struct glcd_string *string);

GLCD_INLINE uint32_t glcd_next_code(struct glcd_string *string)
{
    uint16_t low = glcd_next_low_code(string);
    return (uint32_t)string->plane << 16 | low;
}

#endif
