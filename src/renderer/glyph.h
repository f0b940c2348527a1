/* Glyphs, whatever kind of font they come from. */
#ifndef GLCD_RENDERER_GLYPH_H
#define GLCD_RENDERER_GLYPH_H

#include "asset.h"
#include "pass.h"

struct glcd_glyph {
    glcd_asset font;
    glcd_asset bytes; /* the decoder's own to use */
    uint8_t bit;      /* likewise */
    uint16_t number;  /* its place in the font, for kerning */
    uint8_t advance;
    uint8_t width; /* of the ink's box */
    uint8_t height;
    int8_t left; /* from the pen */
    uint8_t top; /* from the top of the line */
};

/* One for each kind of font. */
struct glcd_decoder {
    /* Fills in all but `font`, which is given. A code that the font lacks finds the stand-in. */
    void (*find)(struct glcd_glyph *glyph, uint32_t code) GLCD_REENTRANT;

    /* x, y is the corner of the ink's box, which is known to reach the pass's area. Only the
     * painters' members of the pass may be used. */
    void (*paint)(glcd_pass *pass, const struct glcd_glyph *glyph, int16_t x, int16_t y)
        GLCD_REENTRANT;
};

extern const struct glcd_decoder glcd_cell_decoder;

/* The bytes of a glyph of a cell font. */
glcd_asset glcd_find_cell(glcd_asset font, uint32_t code);

/* The paint function of the kinds that are not compressed. */
void glcd_paint_plain_glyph(glcd_pass *pass, const struct glcd_glyph *glyph, int16_t x, int16_t y)
    GLCD_REENTRANT;

/* Checks that a font is of the kind that the decoder reads, and makes it the display's. */
glcd_status glcd_use_font(glcd_display *display, glcd_asset font, uint8_t kind,
                          const struct glcd_decoder *decoder);

#endif
