/* Reads a font of any kind that has pixels of its own, recognised by its content. */
#ifndef IMPORT_READ_H
#define IMPORT_READ_H

#include "font/font.h"
#include "support/diag.h"

struct font_input {
    const uint8_t *bytes;
    size_t size;
    int face; /* which font of a file that holds several, from 0 */
};

/* Undoes gzip, and brings a BDF file to the plain text that FreeType expects. Other content is left
 * as it is. font_read does this itself. */
bool font_unpack(struct buffer *content, struct diag *diag);

/* Reads every glyph into an empty font and finishes it, with all ink inside the line. A font of
 * outlines is an error. The caller frees the font, also after a failure. */
bool font_read(const struct font_input *input, struct font *font, struct diag *diag);

#endif
