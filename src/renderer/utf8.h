/* Strings in RAM or flash, a character at a time. */
#ifndef GLCD_RENDERER_UTF8_H
#define GLCD_RENDERER_UTF8_H

#include "bits.h"

#define GLCD_MALFORMED 0xFFFFFFUL /* above every code point, so no font has it */

GLCD_INLINE uint8_t glcd_string_byte(const char *text, bool in_flash)
{
    return in_flash ? GLCD_READ_FLASH(text) : (uint8_t)*text;
}

struct glcd_string {
    const char *next;
    bool in_flash;
};

/* Decodes a character and steps past it. At the NUL, it returns 0 and stays. A stray byte, or a
 * sequence that is cut short, is one GLCD_MALFORMED. */
uint32_t glcd_next_code(struct glcd_string *string);

#endif
