/* A font as every kind of asset stores it: within the format's limits, with its glyphs numbered and
 * a stand-in after them. */
#ifndef ASSET_STORED_FONT_H
#define ASSET_STORED_FONT_H

#include "font/font.h"
#include "support/diag.h"

struct stored_font {
    const struct font *font;
    struct glyph stand_in;
    struct buffer kerning; /* as the asset holds it */
    int overhang;
};

/* Fails, naming the limit, for a font that no asset can hold. Free `stored` either way. */
bool stored_font_make(const struct font *font, struct stored_font *stored, struct diag *diag);
void stored_font_free(struct stored_font *stored);

/* Numbers run up to the glyph count, which is the stand-in's. */
const struct glyph *stored_glyph(const struct stored_font *stored, size_t number);

/* Adds what a font of this kind starts with: but for a cell font, that includes the kerning. */
void stored_font_add_header(const struct stored_font *stored, unsigned kind, struct buffer *asset);

#endif
