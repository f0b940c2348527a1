/* Numbers as text, without printf. */
#include <glcd/text.h>

#include "bits.h"

#define MOST_DECIMALS 9

char *glcd_format_number(char *text, int32_t value, uint8_t decimals)
{
    uint32_t magnitude = (uint32_t)value;
    if (value < 0) {
        *text++ = '-';
        magnitude = 0 - magnitude;
    }
    decimals = glcd_min(decimals, MOST_DECIMALS);

    /* Division gives the last digit first. */
    char digits[MOST_DECIMALS + 1];
    uint8_t count = 0;
    do {
        digits[count++] = (char)('0' + magnitude % 10);
        magnitude /= 10;
    } while (magnitude || count <= decimals);

    while (count) {
        if (count == decimals) {
            *text++ = '.';
        }
        *text++ = digits[--count];
    }
    *text = '\0';
    return text;
}

void glcd_draw_number(glcd_display *display, int16_t x, int16_t y, int32_t value, uint8_t decimals,
                      glcd_mode mode)
{
    char text[GLCD_NUMBER_SIZE];
    glcd_format_number(text, value, decimals);
    glcd_draw_text(display, x, y, text, mode);
}
