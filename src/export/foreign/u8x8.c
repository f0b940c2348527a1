/* u8x8: every code of a range as the same number of 8x8 tiles. */
#include "export/foreign/common.h"
#include "export/foreign/writers.h"

enum {
    TILE = 8,
    HEADER_SIZE = 4,
    LARGEST = 512 /* well within a byte of tiles, whatever the bearings */
};

static const struct foreign_limits limits = {"u8x8", UINT8_MAX, LARGEST, LARGEST - 1, LARGEST};

bool u8x8_write(const struct font *font, struct font_output *output, struct diag *diag)
{
    if (!foreign_check(font, &limits, diag)) {
        return false;
    }
    uint32_t first = font->glyphs[0].code;
    uint32_t last = font->glyphs[font->glyph_count - 1].code;
    struct rect cell = foreign_common_cell(font);
    cell.width = (cell.width + TILE - 1) / TILE * TILE;
    cell.height = (cell.height + TILE - 1) / TILE * TILE;
    size_t size = HEADER_SIZE + (last - first + 1) * bitmap_page_size(cell.width, cell.height);
    if (size > UINT16_MAX) {
        return diag_error(diag, FOREIGN_SHRINK_HINT,
                          "codes %u to %u at %dx%d take %zu bytes, and u8x8 holds up to %d", first,
                          last, cell.width, cell.height, size, UINT16_MAX);
    }
    struct buffer bytes = {0};
    buffer_add_byte(&bytes, first);
    buffer_add_byte(&bytes, last);
    buffer_add_byte(&bytes, (unsigned)cell.width / TILE);
    buffer_add_byte(&bytes, (unsigned)cell.height / TILE);
    for (uint32_t code = first; code <= last; code++) {
        foreign_add_cell(&bytes, font_find(font, code), cell);
    }
    foreign_write_section(font, output, "u8x8's format", "U8X8_FONT_SECTION", &bytes);
    buffer_free(&bytes);
    return true;
}
