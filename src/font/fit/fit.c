#include "font/fit.h"

#include "font/line.h"
#include "font/style.h"

static bool fits(const struct font *font, const struct fit_request *request)
{
    if (request->baseline == 0) {
        return font->height <= request->rows;
    }
    return font->baseline <= request->baseline &&
           font->height - font->baseline <= request->rows - request->baseline;
}

static void apply_style(struct font *font, const struct fit_request *request)
{
    for (size_t i = 0; request->bold && i < font->glyph_count; i++) {
        glyph_embolden(&font->glyphs[i]);
    }
    if (request->equal_digits) {
        font_equalise_digits(font);
    }
    if (request->mono) {
        font_make_mono(font);
    }
}

bool font_fit(struct face *face, const struct fit_request *request, struct font *font, double *em,
              struct diag *diag)
{
    int size = request->rows * 3 / 2 + 1;
    do {
        font_free(font);
        size--;
        if (!face_set_size(face, size, diag) ||
            !face_render(face, request->codes, request->code_count, font, diag)) {
            return false;
        }
    } while (size > 1 && !fits(font, request));

    int below = font->height - font->baseline;
    int above = request->baseline ? request->baseline : request->rows - below;
    font_set_line(font, above, request->rows - above);
    font_clip_to_line(font, diag);
    apply_style(font, request);
    *em = size;
    return true;
}
