#include "utf8.h"

uint32_t glcd_next_code(struct glcd_string *string)
{
    uint8_t lead = glcd_string_byte(string->next, string->in_flash);
    if (lead == 0) {
        return 0;
    }
    string->next++;
    if (lead < 0x80) {
        return lead;
    }
    if (lead < 0xC2 || lead > 0xF4) {
        return GLCD_MALFORMED;
    }
    uint8_t following = (uint8_t)(1 + (lead >= 0xE0) + (lead >= 0xF0));
    uint32_t code = lead & (0x3FU >> following);
    uint32_t least = following == 3 ? 0x10000 : following == 2 ? 0x800 : 0x80;
    do {
        uint8_t byte = glcd_string_byte(string->next, string->in_flash) ^ 0x80;
        if (byte > 0x3F) {
            return GLCD_MALFORMED;
        }
        string->next++;
        code = code << 6 | byte;
    } while (--following);
    return code < least ? GLCD_MALFORMED : code;
}
