/* Pictures of a font, drawn by the renderer from the bytes that firmware would hold, so that they
 * cannot differ from the glass. */
#ifndef EXPORT_SPECIMEN_H
#define EXPORT_SPECIMEN_H

#include <glcd/panel.h>

#include "font/font.h"
#include "support/diag.h"

struct specimen {
    bool compress;
    const char *text;        /* UTF-8; NULL for every glyph */
    const glcd_panel *panel; /* to wrap the text on; or NULL */
    int width;               /* without a panel, the pixels after which a row of glyphs ends */
};

/* Takes a font as the writers do. What does not fit the panel, or a picture of 16 million pixels,
 * is left out with a note. */
bool specimen_draw(const struct font *font, const struct specimen *specimen, struct bitmap *picture,
                   struct diag *diag);

#endif
