/* A font file opened by FreeType. The same file gives the same pixels in every environment:
 * FREETYPE_PROPERTIES is never read. */
#ifndef FONT_FACE_H
#define FONT_FACE_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include "font/characters/code_set.h"
#include "font/font.h"
#include "support/diag.h"

enum hinting {
    HINTING_DEFAULT, /* no choice was made: native, but none where outlines follow the pixels */
    HINTING_NATIVE,  /* the font's own instructions; automatic if it has none */
    HINTING_AUTO,    /* FreeType's auto-hinter, in both directions */
    HINTING_LIGHT,   /* the auto-hinter, vertically only */
    HINTING_NONE
};

enum {
    FACE_LAST_INDEX = 65535 /* FreeType gives the higher bits another meaning */
};

struct face_settings {
    int index;       /* in a collection */
    int weight;      /* of a variable font; 0 for its default */
    bool any_weight; /* a font of one weight ignores `weight`, instead of failing */
    enum hinting hinting;
};

struct face {
    FT_Library library;
    FT_Face ft;
    enum hinting hinting; /* as the user chose it */
    bool on_grid;         /* at the current size, the outlines run along the edges of pixels */
    uint16_t *recoded; /* glyph numbers for U+0000 to U+FFFF, if the font is in another encoding */
};

/* Whether the bytes start as a kind of file that FreeType reads. */
bool face_recognise(const uint8_t *bytes, size_t size);

/* The bytes are borrowed. A note says which weight of a variable font is used.
 * Call face_close after a failure too. */
bool face_open(struct face *face, const uint8_t *bytes, size_t size,
               const struct face_settings *settings, struct diag *diag);
void face_close(struct face *face);

/* Copies the family name and the copyright notice, where the face has them. */
void face_name_font(const struct face *face, struct font *font);

/* FreeType's number for the glyph of a Unicode character; 0 if there is none. */
unsigned face_glyph_index(const struct face *face, uint32_t code);

/* Adds the characters that the face has. */
void face_list_codes(const struct face *face, struct code_set *codes);

/* For FT_Load_Glyph, with 1-bit output in mind. */
FT_Int32 face_load_flags(enum hinting hinting);

/* Sets the em of a scalable face, in pixels. */
bool face_set_size(struct face *face, int pixels, struct diag *diag);

/* Rasterizes what FT_Load_Glyph left in the face's slot, and sets all of `glyph` but its code. The
 * ink is trimmed, and `top` counts from the baseline, so it is negative for a capital. Returns
 * FreeType's error, or 0. */
FT_Error face_take_glyph(struct face *face, struct glyph *glyph);

/* FreeType's plain output at the current size, for codes that the face has. Fills and finishes an
 * empty font, whose line is exactly as high as its ink. */
bool face_render(struct face *face, const uint32_t *codes, size_t count, struct font *font,
                 struct diag *diag);

#endif
