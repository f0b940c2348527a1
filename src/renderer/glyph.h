/* Glyphs, whatever kind of font they come from. */
#ifndef GLCD_RENDERER_GLYPH_H
#define GLCD_RENDERER_GLYPH_H

#include "asset.h"
#include "pass.h"

struct glcd_pen;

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

    /* Moves a pen with no kerning past what glyphs it quickly can, perhaps none. May be NULL. */
    void (*hurry)(struct glcd_pen *pen) GLCD_REENTRANT;

    /* The quickest way to draw a line at its own size. NULL for cell fonts, which have two. */
    glcd_line_drawer_ draw_line;
};

extern const struct glcd_decoder glcd_cell_decoder;

/* The paint function of the kinds that are not compressed. */
void glcd_paint_plain_glyph(glcd_pass *pass, const struct glcd_glyph *glyph, int16_t x, int16_t y)
    GLCD_REENTRANT;

/* Checks that a font is of a kind, and makes it the display's. */
GLCD_INLINE glcd_status glcd_choose_font(glcd_display *display, glcd_asset font, uint8_t kind,
                                         const struct glcd_decoder *decoder,
                                         glcd_line_drawer_ draw_line)
{
    glcd_status status = glcd_check_asset(font, kind);
    display->text.font = status == GLCD_OK ? font : GLCD_NO_ASSET;
    display->text.decoder = decoder;
    if (display->text.scale == 1) {
        display->text.draw_line = draw_line;
    }
    return status;
}

#endif
