#include "asset/bytes.h"

#include <glcd/format.h>
#include <glcd/validate.h>

uint32_t asset_number(const uint8_t *bytes, size_t byte_count)
{
    uint32_t number = 0;
    while (byte_count-- > 0) {
        number = number << 8 | bytes[byte_count];
    }
    return number;
}

int asset_signed_byte(uint8_t byte)
{
    return byte <= INT8_MAX ? byte : byte - 256;
}

bool asset_is_kind(const uint8_t *bytes, size_t size, int first, int last)
{
    return size > GLCD_KIND_AT && bytes[GLCD_VERSION_AT] == GLCD_FORMAT_VERSION &&
           bytes[GLCD_KIND_AT] >= first && bytes[GLCD_KIND_AT] <= last;
}

bool asset_check(const uint8_t *bytes, size_t size, int first, int last, const char *what,
                 struct diag *diag)
{
    if (!asset_is_kind(bytes, size, first, last)) {
        return diag_error(diag, "if a newer glcd made it, use that one",
                          "this is not a glcd %s of format version %d", what, GLCD_FORMAT_VERSION);
    }
    if (glcd_validate(bytes, size < UINT32_MAX ? (uint32_t)size : UINT32_MAX) != GLCD_OK) {
        return diag_error(diag, "make it again from its source",
                          "the glcd %s is damaged or cut short", what);
    }
    return true;
}

bool asset_count_pixels(uint64_t *total, uint64_t pixels, struct diag *diag)
{
    *total += pixels;
    if (*total > ASSET_MAX_DECODED_PIXELS) {
        return diag_error(diag, NULL, "the asset unpacks to more than the limit of %ld pixels",
                          ASSET_MAX_DECODED_PIXELS);
    }
    return true;
}
