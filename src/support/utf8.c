#include "support/utf8.h"

static bool is_surrogate(uint32_t code)
{
    return code >= 0xD800 && code <= 0xDFFF;
}

uint32_t utf8_next(const char **text)
{
    static const uint32_t shortest_form[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)(*text)++;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4) {
        return UTF8_INVALID;
    }
    int following = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t code = bytes[0] & (0x3FU >> following);
    for (int i = 1; i <= following; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return UTF8_INVALID;
        }
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    if (code < shortest_form[following] || code > UNICODE_LAST || is_surrogate(code)) {
        return UTF8_INVALID;
    }
    *text += following;
    return code;
}

void utf8_add(struct buffer *out, uint32_t code)
{
    static const uint8_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    buffer_add_byte(out, lead[following] | code >> (6 * following));
    while (following-- > 0) {
        buffer_add_byte(out, 0x80 | (code >> (6 * following) & 0x3F));
    }
}

bool unicode_is_printable(uint32_t code)
{
    bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    bool layout = code == 0x061C || code == 0x200E || code == 0x200F || code == 0xFEFF ||
                  (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return !control && !layout && !is_surrogate(code) && code <= UNICODE_LAST;
}

void utf8_add_printable(struct buffer *out, const char *text)
{
    while (*text) {
        const char *start = text;
        if (unicode_is_printable(utf8_next(&text))) {
            buffer_add(out, start, (size_t)(text - start));
            continue;
        }
        for (; start < text; start++) {
            buffer_printf(out, "\\x%02X", (uint8_t)*start);
        }
    }
}
