/* Text files as people save them. Every reader of text goes through here. */
#ifndef SUPPORT_TEXT_H
#define SUPPORT_TEXT_H

#include <stdbool.h>

#include "support/buffer.h"
#include "support/diag.h"

enum text_policy {
    TEXT_UNICODE_ONLY,   /* the characters matter, so another encoding is an error */
    TEXT_LATIN1_FALLBACK /* only ASCII matters, so a stray byte is taken as Latin-1 */
};

/* Turns UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, into valid UTF-8 with no mark,
 * no NUL and "\n" for every line end. Fails for binary data, and as `policy` says. */
bool text_decode(const uint8_t *bytes, size_t size, enum text_policy policy, struct buffer *text,
                 struct diag *diag);

#endif
