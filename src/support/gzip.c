#include "support/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include "support/file.h"

enum {
    GZIP_WINDOW_BITS = MAX_WBITS + 16, /* zlib's way to ask for a gzip header */
    CHUNK_SIZE = 1 << 16
};

bool gzip_recognise(const uint8_t *bytes, size_t size)
{
    return size >= 3 && bytes[0] == 0x1F && bytes[1] == 0x8B && bytes[2] == Z_DEFLATED;
}

bool gzip_inflate(const uint8_t *bytes, size_t size, struct buffer *content, struct diag *diag)
{
    const size_t limit = (size_t)FILE_SIZE_LIMIT_MIB << 20;
    z_stream stream = {.next_in = bytes, .avail_in = (uInt)size};
    int status = inflateInit2(&stream, GZIP_WINDOW_BITS);
    while (status == Z_OK && content->size <= limit) {
        stream.next_out = buffer_extend(content, CHUNK_SIZE);
        stream.avail_out = CHUNK_SIZE;
        status = inflate(&stream, Z_NO_FLUSH);
        buffer_truncate(content, content->size - stream.avail_out);
    }
    inflateEnd(&stream);
    if (content->size > limit) {
        return diag_error(diag, "check that it is the file you meant",
                          "it unpacks to more than the limit of %d MiB", FILE_SIZE_LIMIT_MIB);
    }
    if (status != Z_STREAM_END) {
        return diag_error(diag, "get a fresh copy of it", "the gzip data is damaged or cut short");
    }
    return true;
}
