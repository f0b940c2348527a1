/* The formats that a font can be written in. */
#ifndef EXPORT_FONT_WRITERS_H
#define EXPORT_FONT_WRITERS_H

#include "font/font.h"
#include "support/diag.h"

struct font_output {
    const char *name;   /* a valid C identifier */
    const char *origin; /* for an opening comment: the tool, its inputs and options; any text */
    bool compress;
    int columns; /* of a table's glyphs; 0 for as many as the ink needs */
    struct buffer *file;
    struct buffer *source; /* the .c file that takes the data, or NULL to keep it in `file` */
    size_t flash_size;     /* set by a writer whose output goes into firmware */
};

enum font_writer_trait {
    FONT_WRITER_BINARY = 1 << 0,     /* not for a terminal */
    FONT_WRITER_SPLITS = 1 << 1,     /* heeds `source` */
    FONT_WRITER_COMPRESSES = 1 << 2, /* heeds `compress` */
    FONT_WRITER_MONOSPACED = 1 << 3  /* has one cell for all glyphs, so it implies --mono */
};

struct font_writer {
    const char *name;
    const char *extensions; /* that choose it without -f: lower case, with spaces between */
    unsigned traits;
    /* Takes a finished font of one glyph or more, with all ink inside its line. Fails, naming the
     * limit, for what the format cannot hold. */
    bool (*write)(const struct font *font, struct font_output *output, struct diag *diag);
};

/* A new format is a row here. The first is the default, and a zeroed row ends the table. */
extern const struct font_writer font_writers[];

/* Ends with NULL. */
const char *const *font_writer_names(void);

/* NULL if there is none. */
const struct font_writer *font_writer_named(const char *name);
const struct font_writer *font_writer_for_path(const char *path);

#endif
