/* Characters of encodings older than Unicode, through the C library's iconv. */
#ifndef SUPPORT_CHARSET_H
#define SUPPORT_CHARSET_H

#include <iconv.h>
#include <stdbool.h>
#include <stdint.h>

struct charset {
    iconv_t converter;
};

/* `name` is one of `iconv -l`. False if the system lacks it; there is then nothing to close. */
bool charset_open(struct charset *charset, const char *name);
void charset_close(struct charset *charset);

/* The code point of one byte, or of two with the first in the high half; 0 if they are none. */
uint32_t charset_decode(const struct charset *charset, uint16_t bytes);

#endif
