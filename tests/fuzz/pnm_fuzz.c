#include "fuzz/image_reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size >= 2 && bytes[1] >= '1' && bytes[1] <= '6') {
        fuzz_image_reader(read_pnm, bytes, size);
    }
    return 0;
}
