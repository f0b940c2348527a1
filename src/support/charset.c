#include "support/charset.h"

#include <stddef.h>

bool charset_open(struct charset *charset, const char *name)
{
    charset->converter = iconv_open("UTF-32LE", name);
    return (intptr_t)charset->converter != -1;
}

void charset_close(struct charset *charset)
{
    iconv_close(charset->converter);
}

uint32_t charset_decode(const struct charset *charset, uint16_t bytes)
{
    char encoded[] = {(char)(bytes >> 8), (char)bytes};
    size_t in_left = bytes > 0xFF ? 2 : 1;
    char *in = encoded + sizeof encoded - in_left;
    uint8_t decoded[4] = {0};
    size_t out_left = sizeof decoded;
    char *out = (char *)decoded;
    bool failed = iconv(charset->converter, &in, &in_left, &out, &out_left) == (size_t)-1;
    /* Some converters hold a letter back in case an accent follows. */
    iconv(charset->converter, NULL, NULL, &out, &out_left);
    return failed ? 0 : (uint32_t)(decoded[0] | decoded[1] << 8 | decoded[2] << 16);
}
