#include "font/fit.h"

#include "font/fit/plain.h"
#include "font/fit/search.h"
#include "font/fit/spacing.h"
#include "font/fit/tiles.h"
#include "font/fit/twins.h"
#include "font/style.h"
#include "support/progress.h"

/* The survey has loaded every outline once, so that cannot fail here. */
static struct glyph draw_glyph(struct face *face, const struct plan *plan, uint32_t code)
{
    struct glyph glyph = {.code = code};
    load_outline(face, code);
    const FT_Glyph_Metrics *metrics = &face->ft->glyph->metrics;
    if (metrics->width > 0 && metrics->height > 0) {
        struct master master = master_draw(face, plan->dots_per_unit);
        search_glyph(&master, plan, spacing_room(plan, metrics, code), (struct taken){0}, &glyph);
        master_free(&master);
    }
    spacing_apply(plan, metrics, &glyph);
    return glyph;
}

/* Returns the em, in pixels. */
static double redraw_face(struct face *face, const struct fit_request *request,
                          const struct survey *survey, struct font *font, struct diag *diag)
{
    struct plan plans[KIND_COUNT];
    const struct plan *leading = &plans[KIND_LETTER];
    for (int kind = KIND_COUNT - 1; kind >= 0; kind--) {
        plans[kind] = plan_make(survey, request, (enum kind)kind);
        leading = survey->extents[kind].any ? &plans[kind] : leading;
    }
    font->height = request->rows;
    font->baseline = request->baseline ? request->baseline : leading->baseline;

    struct progress progress = progress_start(diag, "glyphs", request->code_count);
    for (size_t i = 0; i < request->code_count; i++) {
        uint32_t code = request->codes[i];
        const struct plan *plan = &plans[kind_of(code)];
        font_add_glyph(font, plan->kind == KIND_TILE ? tile_draw(face, survey, plan, code)
                                                     : draw_glyph(face, plan, code));
        progress_update(&progress, i + 1);
    }
    progress_end(&progress);
    separate_twins(face, &plans[KIND_LETTER], font);
    font_finish(font);
    return leading->scale[AXIS_X] * survey->em;
}

bool font_fit(struct face *face, const struct fit_request *request, struct font *font, double *em,
              struct diag *diag)
{
    struct survey survey;
    if (!survey_face(face, request, &survey, diag)) {
        return false;
    }
    int size = face->hinting == HINTING_DEFAULT ? plain_pixel_size(face, request, &survey)
                                                : request->rows * 3 / 2;
    if (size > 0) {
        if (!plain_fit(face, request, &size, font, diag)) {
            return false;
        }
        *em = size;
    } else {
        *em = redraw_face(face, request, &survey, font, diag);
    }
    if (request->equal_digits) {
        font_equalise_digits(font);
    }
    if (request->mono) {
        font_make_mono(font);
    }
    return true;
}
