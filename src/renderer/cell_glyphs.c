/* A cell font glyph by glyph, for measuring, scaling and word wrap. */
#include "cell_font.h"

static void find_cell(struct glcd_glyph *glyph, uint32_t code) GLCD_REENTRANT
{
    glyph->bytes = glcd_find_cell(glyph->font, code > UINT16_MAX ? GLCD_MALFORMED : (uint16_t)code);
    glyph->number = 0;
    glyph->advance = glcd_read_u8(glyph->font + GLCD_CELL_ADVANCE_AT);
    glyph->width = glcd_read_u8(glyph->font + GLCD_CELL_COLUMNS_AT);
    glyph->height = glcd_read_u8(glyph->font + GLCD_FONT_HEIGHT_AT);
    glyph->left = 0;
    glyph->top = 0;
}

#ifndef GLCD_SMALL
static void hurry_cells(struct glcd_pen *pen) GLCD_REENTRANT
{
    GLCD_IN_BASE_REGISTER(pen);
    int16_t advance = (int16_t)(glcd_read_u8(pen->glyph.font + GLCD_CELL_ADVANCE_AT) * pen->scale);
    while (pen->string.next != pen->end && pen->after < GLCD_HURRIED_WIDTH &&
           (int8_t)glcd_string_byte(pen->string.next, pen->string.in_flash) > 0) {
        pen->string.next++;
        pen->after = (int16_t)(pen->after + advance);
    }
}
#endif

const struct glcd_decoder glcd_cell_decoder = {find_cell, glcd_paint_plain_glyph,
                                               GLCD_SHORT_CUT(hurry_cells, NULL), NULL};
