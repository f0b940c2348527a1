/* Pasted hex that the editor takes must come back from its own listing as the same picture. The
 * first byte chooses the height and the order. */
#include <stdlib.h>

#include "editor/hex.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size == 0) {
        return 0;
    }
    int height = 1 + bytes[0] % 32;
    enum hex_order order = bytes[0] & 32 ? HEX_BY_COLUMN : HEX_BY_PAGE;
    struct buffer text = {0};
    struct bitmap first = {0};
    struct bitmap second = {0};
    struct diag diag = {0};
    buffer_add(&text, bytes + 1, size - 1);
    if (hex_parse(buffer_text(&text), height, order, &first, &diag)) {
        buffer_truncate(&text, 0);
        hex_add(&text, &first, order);
        if (!hex_parse(buffer_text(&text), height, order, &second, &diag) ||
            !bitmap_equal(&first, &second)) {
            abort();
        }
    }
    bitmap_free(&first);
    bitmap_free(&second);
    buffer_free(&text);
    return 0;
}
