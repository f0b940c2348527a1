/* Pair kerning from an OpenType GPOS table, which FreeType does not read and which is all that most
 * newer fonts have. */
#ifndef FONT_FACE_GPOS_H
#define FONT_FACE_GPOS_H

#include <stdbool.h>

#include "font/face/sfnt.h"

enum {
    GPOS_MOST_SUBTABLES = 512 /* further ones are ignored */
};

struct gpos_subtable {
    struct sfnt data;
    unsigned lookup;
};

/* The pair adjustments of the `kern` feature. It borrows the table's bytes. */
struct gpos {
    struct gpos_subtable subtables[GPOS_MOST_SUBTABLES];
    size_t count;
};

/* Any bytes will do: what makes no sense gives no kerning. */
void gpos_read(struct gpos *gpos, struct sfnt table);

/* Sets amounts[i] to the change in the advance of glyph `left` before glyph rights[i], in font
 * units. */
void gpos_kern_row(const struct gpos *gpos, unsigned left, const unsigned *rights, size_t count,
                   int *amounts);

#endif
