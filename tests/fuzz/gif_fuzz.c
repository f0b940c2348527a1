#include "fuzz/image_reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    fuzz_image_reader(read_gif, bytes, size);
    return 0;
}
