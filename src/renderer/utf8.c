#include "utf8.h"

uint16_t glcd_next_low_code(struct glcd_string *string)
{
    uint8_t lead = glcd_string_byte(string->next++, string->in_flash);
    string->plane = 0;
    if (lead < 0x80) {
        return lead;
    }
    if (lead < 0xC2 || lead > 0xF4) {
        return GLCD_MALFORMED;
    }
    uint16_t code = (uint8_t)(lead & (lead < 0xE0 ? 0x1F : 0x0F));
    /* After a lead with no bits of the code, a second byte below this means an overlong form. */
    uint8_t least = lead & 0x10 ? 0x10 : 0x20;
    do {
        uint8_t byte = glcd_string_byte(string->next, string->in_flash) ^ 0x80;
        if (byte > 0x3F) {
            return GLCD_MALFORMED;
        }
        string->next++;
        string->plane = (uint8_t)((uint8_t)(code >> 8) >> 2);
        code = (uint16_t)(code << 6 | byte);
        if (code < least) {
            code = UINT16_MAX; /* which moves on into a plane that does not exist */
        }
        least = 0;
        lead = (uint8_t)(lead << 1);
    } while (lead & 0x40);
    return code;
}
