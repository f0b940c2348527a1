#include "font/face/strike.h"

#include <stdlib.h>

#include "font/line.h"

static int em_of(const FT_Bitmap_Size *strike)
{
    return strike->y_ppem > 0 ? (int)((strike->y_ppem + 32) >> 6) : strike->height;
}

static int find_strike(FT_Face ft, int pixels, int rows)
{
    const FT_Bitmap_Size *strikes = ft->available_sizes;
    for (int i = 0; i < ft->num_fixed_sizes; i++) {
        if (rows ? strikes[i].height == rows : pixels == 0 || em_of(&strikes[i]) == pixels) {
            return i;
        }
    }
    return -1;
}

bool strike_select(struct face *face, int pixels, int rows, struct diag *diag)
{
    int chosen = find_strike(face->ft, pixels, rows);
    if (chosen >= 0) {
        return FT_Select_Size(face->ft, chosen) == 0 ||
               diag_error(diag, "get a fresh copy of it", "the font's bitmaps are damaged");
    }
    struct buffer sizes = {0};
    for (int i = 0; i < face->ft->num_fixed_sizes; i++) {
        const FT_Bitmap_Size *strike = &face->ft->available_sizes[i];
        buffer_printf(&sizes, "%s%d px (%d rows)", i ? ", " : "", em_of(strike), strike->height);
    }
    diag_report_error(diag, "leave out the size option, or use a font with outlines",
                      "a bitmap font cannot be scaled to %d %s; the sizes it has: %s",
                      rows ? rows : pixels, rows ? "rows" : "px",
                      sizes.size ? buffer_text(&sizes) : "none");
    buffer_free(&sizes);
    return false;
}

bool strike_read(struct face *face, const uint32_t *codes, size_t count, struct font *font,
                 struct diag *diag)
{
    if (!face_render(face, codes, count, font, diag)) {
        return false;
    }
    int above = (int)(face->ft->size->metrics.ascender >> 6);
    int below = (int)(-face->ft->size->metrics.descender >> 6);
    font_set_line(font, above > 0 ? above : 0, below > 0 ? below : 0);
    font_extend_line(font);
    return true;
}

bool strike_read_all(struct face *face, struct font *font, struct diag *diag)
{
    if (FT_IS_SCALABLE(face->ft)) {
        return diag_error(diag, "make a bitmap font of it first: glcd-fontgen FONT --big -f text",
                          "this font has outlines, not pixels");
    }
    struct code_set codes = {0};
    face_list_codes(face, &codes);
    uint32_t *list = code_set_list(&codes);
    bool ok = strike_select(face, 0, 0, diag) && strike_read(face, list, codes.count, font, diag);
    free(list);
    code_set_free(&codes);
    return ok;
}
