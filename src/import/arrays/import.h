/* What the readers of fonts in C share. A new one is a file here and a row in c_font.c. */
#ifndef IMPORT_ARRAYS_IMPORT_H
#define IMPORT_ARRAYS_IMPORT_H

#include "csource/csource.h"
#include "font/font.h"

#define IMPORT_PIXEL_LIMIT 128000000 /* of all glyphs, since a few bytes can stand for many */

struct import {
    const struct csource *source;
    const struct c_array *array;
    struct buffer bytes; /* the low byte of each value, and a string's last NUL */
    const char *format;
    struct font *font;
    struct diag *diag;
    size_t pixel_count;
};

enum import_match {
    IMPORT_NO,
    IMPORT_PERHAPS, /* counts only in a file that has nothing better */
    IMPORT_TABLE,
    IMPORT_FITS,    /* its header agrees with its length */
    IMPORT_DECLARED /* with the library's own type or macro, or valid in every byte */
};

struct import_format {
    const char *name;
    enum import_match (*match)(const struct import *import);
    bool (*read)(struct import *import);
};

extern const struct import_format import_gfx, import_u8g2, import_u8x8, import_glcdfc, import_mikro,
    import_table;

/* Reports that the array is not what its format demands, and is false. */
bool import_refuse(const struct import *import, const char *fault);

/* Takes over the glyph's bitmap. False past a limit. */
bool import_add_glyph(struct import *import, struct glyph glyph);

/* The same for formats that must store every code of a range: a blank is a gap, unless a space. */
bool import_add_cell(struct import *import, uint32_t code, int advance, struct bitmap cell);

/* For formats that have no baseline: puts it below the capitals or digits. */
void import_set_cell_height(struct font *font, int height);

#endif
