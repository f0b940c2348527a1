/* The one in-memory form of a font. Every reader makes one and every writer takes one. */
#ifndef FONT_FONT_H
#define FONT_FONT_H

#include <stddef.h>
#include <stdint.h>

#include "image/bitmap.h"

/* The heights that can be asked for: --small, --big, and the last for --height. */
enum {
    FONT_SMALL_ROWS = 8,
    FONT_BIG_ROWS = 16,
    FONT_MOST_ROWS = 255
};

/* Of what is read or drawn. Each output format has limits of its own. */
#define FONT_MOST_GLYPHS     200000
#define FONT_MOST_MEGAPIXELS 200 /* of all the glyphs that FreeType draws */

/* All in pixels. x runs right from the pen, y down from the top of the line. */
struct glyph {
    uint32_t code;
    int advance; /* how far the pen moves */
    int left;    /* x of the ink's first column; may be negative */
    int top;     /* y of the ink's first row */
    struct bitmap ink;
};

struct kerning_pair {
    uint32_t left; /* code points */
    uint32_t right;
    int adjustment; /* added to the left glyph's advance */
};

/* A zeroed font is empty. Writers need a finished one: see font_finish. */
struct font {
    int height;      /* rows of a line; writers need all ink to lie within them */
    int baseline;    /* rows above the baseline: a capital's last row is baseline - 1 */
    char *family;    /* or NULL */
    char *copyright; /* or NULL; carried into outputs that have a place for it */
    struct glyph *glyphs;
    size_t glyph_count;
    size_t glyph_capacity;
    struct kerning_pair *kerning;
    size_t kerning_count;
    size_t kerning_capacity;
};

void font_free(struct font *font);

/* Takes over the glyph's bitmap. Any order will do. */
void font_add_glyph(struct font *font, struct glyph glyph);
void font_add_kerning(struct font *font, struct kerning_pair pair);

/* Sorts glyphs and pairs by code, keeps the first one added for each code, trims every glyph, and
 * drops pairs that are zero or lack a glyph. */
void font_finish(struct font *font);

/* In a finished font. NULL or 0 if there is none. */
struct glyph *font_find(const struct font *font, uint32_t code);
int font_kerning(const struct font *font, uint32_t left, uint32_t right);

/* The advance that all glyphs have, or 0 if they differ. */
int font_common_advance(const struct font *font);

/* Cuts the bitmap down to its ink. A blank glyph ends as 0x0 at 0, 0. */
void glyph_trim(struct glyph *glyph);

#endif
