/* u8x8: first code, last code, tiles across and down, and the tiles. Before 2019 each glyph was one
 * tile, and the header had only the codes. */
#include "import/arrays/import.h"

struct header {
    size_t size; /* 0 if neither kind agrees with the array's length */
    unsigned first;
    unsigned last;
    int width;
    int height;
};

static struct header read_header(const struct import *import)
{
    const uint8_t *bytes = import->bytes.bytes;
    size_t size = import->array->count;
    if (size < 4 || bytes[0] > bytes[1]) {
        return (struct header){0};
    }
    const struct header kinds[] = {{4, bytes[0], bytes[1], 8 * bytes[2], 8 * bytes[3]},
                                   {2, bytes[0], bytes[1], 8, 8}};
    for (int i = 0; i < 2; i++) {
        size_t count = kinds[i].last - kinds[i].first + 1;
        size_t needed = kinds[i].size + count * bitmap_page_size(kinds[i].width, kinds[i].height);
        /* A string's NUL may be the last byte, or one more. */
        if (needed > kinds[i].size && (needed == size || needed == import->bytes.size)) {
            return kinds[i];
        }
    }
    return (struct header){0};
}

static enum import_match match(const struct import *import)
{
    if (c_array_declares(import->array, "U8X8_FONT_SECTION")) {
        return IMPORT_DECLARED;
    }
    return import->array->dimension_count < 2 && read_header(import).size ? IMPORT_FITS : IMPORT_NO;
}

static bool read(struct import *import)
{
    struct header header = read_header(import);
    if (header.size == 0) {
        return import_refuse(import, "is not as long as its header says");
    }
    const uint8_t *next = import->bytes.bytes + header.size;
    for (unsigned code = header.first; code <= header.last; code++) {
        if (!import_add_cell(import, code, header.width,
                             bitmap_from_pages(next, header.width, header.height))) {
            return false;
        }
        next += bitmap_page_size(header.width, header.height);
    }
    import_set_cell_height(import->font, header.height);
    return true;
}

const struct import_format import_u8x8 = {"u8x8", match, read};
