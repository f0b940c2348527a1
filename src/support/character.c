#include "support/character.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/utf8.h"

bool character_parse(const char *word, uint32_t *code)
{
    if (strncasecmp(word, "U+", 2) == 0 || strncasecmp(word, "0x", 2) == 0) {
        const char *digits = word + 2;
        unsigned long value = strtoul(digits, NULL, 16);
        *code = (uint32_t)value;
        return *digits && !digits[strspn(digits, "0123456789ABCDEFabcdef")] &&
               value <= UNICODE_LAST;
    }
    *code = utf8_next(&word);
    return *code != 0 && *code != UTF8_INVALID && !*word;
}

bool character_is_visible(uint32_t code)
{
    static const uint32_t unseen[][2] = {
        {0x0020, 0x0020}, {0x00A0, 0x00A0}, {0x00AD, 0x00AD}, {0x0300, 0x036F},
        {0x2000, 0x200D}, {0x202F, 0x202F}, {0x205F, 0x2064}, {0x20D0, 0x20FF},
        {0x3000, 0x3000}, {0xE000, 0xF8FF}, {0xFE00, 0xFE0F}, {0xE0000, UNICODE_LAST},
    };
    for (size_t i = 0; i < COUNT_OF(unseen); i++) {
        if (code >= unseen[i][0] && code <= unseen[i][1]) {
            return false;
        }
    }
    return unicode_is_printable(code);
}

void character_add_name(struct buffer *out, uint32_t code)
{
    buffer_printf(out, "U+%04X", code);
    if (character_is_visible(code)) {
        buffer_add_byte(out, ' ');
        utf8_add(out, code);
    }
}
