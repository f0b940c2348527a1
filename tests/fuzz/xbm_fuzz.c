#include "fuzz/image_reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    /* A copy, for the NUL that ends a buffer. */
    struct buffer text = {0};
    buffer_add(&text, bytes, size);
    fuzz_image_reader(read_xbm, text.bytes, text.size);
    buffer_free(&text);
    return 0;
}
