#include "font/fit/plain.h"

#include "font/line.h"
#include "font/style.h"

enum {
    FINEST_GRID = 64,
    GRID_SAMPLES = 32
};

static bool is_on_grid(const FT_Outline *outline, double step)
{
    for (int i = 0; i < outline->n_points; i++) {
        /* Where the grid does not divide the em, its lines were rounded to whole units. */
        double tolerance = fmin(1, step / 32);
        if (FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON ||
            fabs(remainder((double)outline->points[i].x, step)) > tolerance ||
            fabs(remainder((double)outline->points[i].y, step)) > tolerance) {
            return false;
        }
    }
    return true;
}

/* Looks beyond the glyphs asked for: a lone H or hyphen is on some grid in any face. */
static bool face_is_on_grid(struct face *face, double step)
{
    int samples = 0;
    FT_UInt index;
    for (FT_ULong code = FT_Get_Next_Char(face->ft, ' ', &index); index && samples < GRID_SAMPLES;
         code = FT_Get_Next_Char(face->ft, code, &index)) {
        if (FT_Load_Glyph(face->ft, index, FT_LOAD_NO_SCALE) != 0 ||
            !is_on_grid(&face->ft->glyph->outline, step)) {
            return false;
        }
        samples += face->ft->glyph->outline.n_points > 0;
    }
    return samples > 0;
}

int plain_pixel_size(struct face *face, const struct fit_request *request,
                     const struct survey *survey)
{
    int grid = 1;
    while (!face_is_on_grid(face, survey->em / grid)) {
        if (++grid > FINEST_GRID) {
            return 0;
        }
    }
    int above = 0;
    int below = 0;
    for (int kind = 0; kind < KIND_COUNT; kind++) {
        above = larger(above, nearest(survey->extents[kind].top * grid / survey->em));
        below = larger(below, nearest(-survey->extents[kind].bottom * grid / survey->em));
    }
    /* A few short glyphs are not blown up beyond the size that the whole face would have. */
    int times = smaller(request->rows / larger(above + below, 1),
                        larger(request->rows / larger(grid * 7 / 8, 1), 1));
    return times * grid;
}

static bool fits(const struct font *font, const struct fit_request *request, bool exact)
{
    if (request->baseline == 0 || exact) {
        return font->height <= request->rows;
    }
    return font->baseline <= request->baseline &&
           font->height - font->baseline <= request->rows - request->baseline;
}

bool plain_fit(struct face *face, const struct fit_request *request, int *size, struct font *font,
               struct diag *diag)
{
    for (;; --*size) {
        font_free(font);
        if (!face_set_size(face, *size, diag) ||
            !face_render(face, request->codes, request->code_count, font, diag)) {
            return false;
        }
        if (*size == 1 || fits(font, request, face->on_grid)) {
            break;
        }
    }
    /* A pixel font would rather stand a row off the common baseline than lose its shape. */
    int lowest = request->rows - (font->height - font->baseline);
    int above = request->baseline ? clamp(request->baseline, font->baseline, lowest) : lowest;
    font_set_line(font, above, request->rows - above);
    font->baseline = request->baseline ? request->baseline : above;
    font_clip_to_line(font, diag);
    for (size_t i = 0; request->bold && i < font->glyph_count; i++) {
        glyph_embolden(&font->glyphs[i]);
    }
    return true;
}
