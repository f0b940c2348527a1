/* Any bytes as a font's GPOS table. */
#include "font/face/gpos.h"
#include "support/memory.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const unsigned glyphs[] = {0, 1, 2, 3, 255, 256, 65535};
    int amounts[COUNT_OF(glyphs)];
    struct gpos gpos;
    gpos_read(&gpos, (struct sfnt){bytes, size});
    for (size_t i = 0; i < COUNT_OF(glyphs); i++) {
        gpos_kern_row(&gpos, glyphs[i], glyphs, COUNT_OF(glyphs), amounts);
    }
    return 0;
}
