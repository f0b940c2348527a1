/* GLCDFontCreator, openGLCD and SSD1306Ascii. The length in the header is often wrong. */
#include "import/arrays/import.h"
#include "import/foreign_formats.h"

static unsigned kind_of(const uint8_t *bytes)
{
    return (unsigned)bytes[0] << 8 | bytes[1];
}

static bool is_proportional(const uint8_t *bytes)
{
    return kind_of(bytes) > GLCDFC_FIXED_NO_GAP;
}

static size_t glyphs_at(const uint8_t *bytes)
{
    return GLCDFC_HEADER_SIZE + (is_proportional(bytes) ? (size_t)bytes[GLCDFC_COUNT_AT] : 0);
}

static int width_of(const uint8_t *bytes, unsigned index)
{
    return bytes[is_proportional(bytes) ? GLCDFC_HEADER_SIZE + index : GLCDFC_WIDTH_AT];
}

/* SIZE_MAX if the array is too short to tell, or describes nothing. */
static size_t needed_size(const struct buffer *array)
{
    const uint8_t *bytes = array->bytes;
    if (array->size < GLCDFC_HEADER_SIZE || array->size < glyphs_at(bytes)) {
        return SIZE_MAX;
    }
    size_t size = 0;
    for (unsigned i = 0; i < bytes[GLCDFC_COUNT_AT]; i++) {
        size += bitmap_page_size(width_of(bytes, i), bytes[GLCDFC_HEIGHT_AT]);
    }
    return size > 0 ? glyphs_at(bytes) + size : SIZE_MAX;
}

static enum import_match match(const struct import *import)
{
    if (c_array_declares(import->array, "GLCDFONTDECL")) {
        return IMPORT_DECLARED;
    }
    bool fits =
        import->array->dimension_count < 2 && needed_size(&import->bytes) == import->array->count;
    return fits ? IMPORT_FITS : IMPORT_NO;
}

/* SSD1306Ascii draws a fixed font's whole pages, and some fonts have ink below their height. */
static int drawn_height(const struct buffer *array)
{
    const uint8_t *bytes = array->bytes;
    int height = bytes[GLCDFC_HEIGHT_AT];
    size_t width = bytes[GLCDFC_WIDTH_AT];
    size_t glyph_size = bitmap_page_size((int)width, height);
    unsigned last_pages = 0;
    for (size_t i = 0; !is_proportional(bytes) && i < bytes[GLCDFC_COUNT_AT] * width; i++) {
        last_pages |= bytes[GLCDFC_HEADER_SIZE + (i / width + 1) * glyph_size - 1 - i % width];
    }
    while (height % 8 != 0 && last_pages >> height % 8 != 0) {
        height++;
    }
    return height;
}

static bool read(struct import *import)
{
    if (needed_size(&import->bytes) > import->bytes.size) {
        return import_refuse(import, "is not as long as its header says");
    }
    uint8_t *bytes = import->bytes.bytes;
    uint8_t *next = bytes + glyphs_at(bytes);
    int height = drawn_height(&import->bytes);
    int gap = kind_of(bytes) != GLCDFC_FIXED_NO_GAP;
    for (unsigned i = 0; i < bytes[GLCDFC_COUNT_AT]; i++) {
        int width = width_of(bytes, i);
        uint8_t *end = next + bitmap_page_size(width, height);
        /* A proportional glyph's last row is in bit 7. */
        for (uint8_t *byte = end - width; is_proportional(bytes) && byte < end; byte++) {
            *byte = (uint8_t)(*byte >> (8 - height % 8) % 8);
        }
        if (width > 0 && !import_add_cell(import, bytes[GLCDFC_FIRST_AT] + i, width + gap,
                                          bitmap_from_pages(next, width, height))) {
            return false;
        }
        next = end;
    }
    import_set_cell_height(import->font, height);
    return true;
}

const struct import_format import_glcdfc = {"GLCDFontCreator", match, read};
