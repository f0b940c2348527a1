#include "cli/fontgen/input.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "font/face/family.h"
#include "font/face/kerning.h"
#include "font/face/strike.h"
#include "font/fit.h"
#include "font/style.h"
#include "import/read.h"
#include "support/extension.h"
#include "support/file.h"
#include "support/memory.h"

static bool is_family(const char *operand)
{
    return *operand && strcmp(operand, "-") != 0 && !strchr(operand, '/') &&
           access(operand, F_OK) != 0 &&
           !path_has_extension(operand,
                               "ttf otf ttc otc otb woff woff2 bdf pcf gz txt bin png c h");
}

static bool locate(struct input *input, const struct font_choice *choice,
                   struct face_settings *settings, struct diag *diag)
{
    diag_about(diag, choice->operand);
    if (!is_family(choice->operand)) {
        input->path = copy_string(choice->operand);
        return true;
    }
    input->path = family_find(choice->operand, choice->weight, &settings->index, diag);
    settings->any_weight = true;
    if (input->path) {
        diag_note(diag, "using %s", input->path);
    }
    return input->path != NULL;
}

bool input_open(struct input *input, const struct font_choice *choice, enum hinting hinting,
                struct diag *diag)
{
    *input = (struct input){0};
    struct face_settings settings = {
        .index = choice->face, .weight = choice->weight, .hinting = hinting};
    if (!locate(input, choice, &settings, diag) || !file_read(input->path, &input->content, diag) ||
        !font_unpack(&input->content, diag)) {
        return false;
    }
    const struct font_input file = {input->content.bytes, input->content.size, choice->face};
    if (face_recognise(file.bytes, file.size)) {
        return face_open(&input->face, file.bytes, file.size, &settings, diag);
    }
    if (choice->weight) {
        return diag_error(diag, "--bold thickens any font", "--weight needs a variable font");
    }
    return font_read(&file, &input->drawn, diag);
}

void input_close(struct input *input)
{
    face_close(&input->face);
    font_free(&input->drawn);
    buffer_free(&input->content);
    free(input->path);
}

bool input_has(const struct input *input, uint32_t code)
{
    return input->face.ft ? face_glyph_index(&input->face, code) != 0
                          : font_find(&input->drawn, code) != NULL;
}

void input_list_codes(const struct input *input, struct code_set *codes)
{
    if (input->face.ft) {
        face_list_codes(&input->face, codes);
    }
    for (size_t i = 0; i < input->drawn.glyph_count; i++) {
        code_set_add(codes, input->drawn.glyphs[i].code);
    }
}

bool input_is_scalable(const struct input *input)
{
    return input->face.ft && FT_IS_SCALABLE(input->face.ft);
}

static bool take_drawn(struct input *input, const struct code_set *codes,
                       const struct sizing *sizing, struct font *font, struct diag *diag)
{
    *font = input->drawn;
    input->drawn = (struct font){0};
    int wanted = sizing->size ? sizing->size : sizing->rows;
    if (wanted && wanted != font->height && !sizing->optional) {
        return diag_error(diag, "leave out the size option, or use a font with outlines",
                          "a bitmap font cannot be scaled to %d %s; its one size is %d rows",
                          wanted, sizing->size ? "px" : "rows", font->height);
    }
    size_t kept = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (code_set_has(codes, font->glyphs[i].code)) {
            font->glyphs[kept++] = font->glyphs[i];
        } else {
            bitmap_free(&font->glyphs[i].ink);
        }
    }
    font->glyph_count = kept;
    font_finish(font);
    return true;
}

static bool take_strike(struct face *face, const struct fit_request *request,
                        const struct sizing *sizing, struct font *font, struct diag *diag)
{
    struct diag unheard = {0};
    bool selected = strike_select(face, sizing->size, sizing->size ? 0 : sizing->rows,
                                  sizing->optional ? &unheard : diag);
    if (!selected && !(sizing->optional && strike_select(face, 0, 0, diag))) {
        return false;
    }
    return strike_read(face, request->codes, request->code_count, font, diag);
}

static bool take_outlines(struct face *face, const struct fit_request *request, int size, bool kern,
                          struct font *font, struct diag *diag)
{
    double em = size;
    /* Fitting is too slow to find out by trying, so each glyph counts as a square. */
    if (!size &&
        (double)request->code_count * request->rows * request->rows > FONT_MOST_MEGAPIXELS * 1e6) {
        return diag_error(diag, "choose fewer characters or fewer rows",
                          "%zu glyphs of %d rows are over the limit of %d million pixels",
                          request->code_count, request->rows, FONT_MOST_MEGAPIXELS);
    }
    bool ok = size ? face_set_size(face, size, diag) &&
                         face_render(face, request->codes, request->code_count, font, diag)
                   : font_fit(face, request, font, &em, diag);
    ok = ok && (!kern || kerning_add(face, em, font, diag));
    font_finish(font);
    return ok;
}

static bool take_from_face(struct input *input, const struct code_set *codes,
                           const struct sizing *sizing, const struct settings *settings,
                           struct font *font, struct diag *diag)
{
    uint32_t *list = code_set_list(codes);
    struct fit_request request = {.codes = list,
                                  .code_count = codes->count,
                                  .rows = sizing->rows ? sizing->rows : FONT_BIG_ROWS,
                                  .baseline = sizing->baseline,
                                  .mono = settings->mono,
                                  .equal_digits = settings->equal_digits,
                                  .bold = settings->bold};
    bool ok = input_is_scalable(input)
                  ? take_outlines(&input->face, &request, sizing->size, settings->kern, font, diag)
                  : take_strike(&input->face, &request, sizing, font, diag);
    free(list);
    face_name_font(&input->face, font);
    return ok;
}

bool input_take(struct input *input, const struct code_set *codes, const struct sizing *sizing,
                const struct settings *settings, struct font *font, struct diag *diag)
{
    bool ok = input->face.ft ? take_from_face(input, codes, sizing, settings, font, diag)
                             : take_drawn(input, codes, sizing, font, diag);
    bool was_fitted = input_is_scalable(input) && !sizing->size;
    for (size_t i = 0; settings->bold && !was_fitted && i < font->glyph_count; i++) {
        glyph_embolden(&font->glyphs[i]);
    }
    return ok;
}
