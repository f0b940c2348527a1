/* Files that gzip has packed. */
#ifndef SUPPORT_GZIP_H
#define SUPPORT_GZIP_H

#include "support/buffer.h"
#include "support/diag.h"

bool gzip_recognise(const uint8_t *bytes, size_t size);

/* Adds the unpacked bytes to an empty buffer. They have the same limit as a file's. */
bool gzip_inflate(const uint8_t *bytes, size_t size, struct buffer *content, struct diag *diag);

#endif
