#include "cli/fontgen/compose.h"

#include <stdlib.h>
#include <string.h>

#include "cli/fontgen/picker.h"
#include "font/line.h"
#include "font/style.h"
#include "image/convert.h"
#include "support/file.h"
#include "support/memory.h"

static int first_size_given(const struct settings *settings)
{
    for (size_t i = 0; i < settings->font_count; i++) {
        if (settings->fonts[i].size) {
            return settings->fonts[i].size;
        }
    }
    return 0;
}

/* The first font to give a glyph sets the line, and those after it are made to match. */
static struct sizing choose_sizing(const struct settings *settings,
                                   const struct font_choice *choice, const struct font *so_far)
{
    bool is_first = so_far->height == 0;
    struct sizing sizing = {.size = choice->size,
                            .rows = is_first ? settings->rows : so_far->height,
                            .baseline = so_far->baseline,
                            .optional = !choice->size && (!is_first || !settings->rows)};
    if (!sizing.size && !settings->rows) {
        sizing.size = first_size_given(settings);
    }
    return sizing;
}

static bool add_picks(const struct settings *settings, const struct font_choice *choice,
                      struct input *input, struct picks *picks, struct font *font,
                      struct diag *diag)
{
    if (font->glyph_count + picks->count > FONT_MOST_GLYPHS) {
        return diag_error(diag, "choose fewer characters",
                          "%zu glyphs are chosen, and the limit is %d",
                          font->glyph_count + picks->count, FONT_MOST_GLYPHS);
    }
    struct sizing sizing = choose_sizing(settings, choice, font);
    struct font part = {0};
    if (!input_take(input, &picks->sources, &sizing, settings, &part, diag)) {
        font_free(&part);
        return false;
    }
    if (font->height == 0 && settings->rows) {
        font_force_rows(&part, settings->rows);
    }
    font_merge(font, &part, picks->items, picks->count);
    return true;
}

/* A later FONT that cannot be opened may never have been meant as one. */
static void note_slip(const struct settings *settings, const char *operand, struct diag *diag)
{
    for (size_t i = 0; i < settings->text_file_count; i++) {
        if (strcmp(path_extension(settings->text_files[i].path), path_extension(operand)) == 0) {
            diag_note(diag, "this is taken as a FONT; each text file needs a --chars-from");
            return;
        }
    }
    if (!settings->common.output && font_writer_for_path(operand)) {
        diag_note(diag, "this is taken as a FONT; to write to it, put -o before it");
    }
}

static bool add_font(const struct settings *settings, size_t index, struct picker *picker,
                     struct composition *composition, struct diag *diag)
{
    const struct font_choice *choice = &settings->fonts[index];
    struct input input;
    struct picks picks = {0};
    bool ok = input_open(&input, choice, settings->hinting, diag);
    if (ok) {
        composition->font_paths[index] = copy_string(input.path);
        composition->starts_scalable |= index == 0 && input_is_scalable(&input);
        picker_pick(picker, choice, &input, &picks, diag);
    } else if (index > 0) {
        note_slip(settings, choice->operand, diag);
    }
    if (ok && picks.count > 0) {
        ok = add_picks(settings, choice, &input, &picks, &composition->font, diag);
    } else if (ok && settings->font_count > 1) {
        diag_note(diag, "no glyph is taken from this font");
    }
    diag_about(diag, NULL);
    picks_free(&picks);
    input_close(&input);
    return ok;
}

static bool add_pictures(const struct settings *settings, struct font *font, struct diag *diag)
{
    for (size_t i = 0; i < settings->picture_count; i++) {
        struct bitmap picture = {0};
        if (!image_read_bitmap(settings->pictures[i].path, &picture, diag)) {
            return false;
        }
        if (font->height == 0) {
            font_set_line(font, settings->rows ? settings->rows : picture.height, 0);
        }
        font_add_picture(font, settings->pictures[i].code, picture);
    }
    return true;
}

static void finish(const struct settings *settings, struct font *font, struct diag *diag)
{
    font_finish(font);
    if (settings->rows) {
        font_clip_to_line(font, diag);
    } else {
        font_extend_line(font);
    }
    if (settings->equal_digits) {
        font_equalise_digits(font);
    }
    if (settings->mono) {
        font_make_mono(font);
    }
    font_add_spacing(font, settings->spacing);
    if (settings->kern && font->kerning_count == 0) {
        diag_note(diag, "no pair of these characters is kerned by a whole pixel");
    }
}

bool compose(const struct settings *settings, struct composition *composition, struct diag *diag)
{
    struct font *font = &composition->font;
    struct picker picker;
    diag_about(diag, NULL);
    bool ok = picker_start(&picker, settings, diag);
    for (size_t i = 0; ok && i < settings->font_count; i++) {
        ok = add_font(settings, i, &picker, composition, diag);
    }
    ok = ok && add_pictures(settings, font, diag);
    diag_about(diag, settings->font_count == 1 ? settings->fonts[0].operand : NULL);
    ok = ok && picker_report(&picker, font->glyph_count == 0, diag);
    if (ok) {
        finish(settings, font, diag);
    }
    picker_free(&picker);
    return ok;
}

void composition_free(struct composition *composition)
{
    font_free(&composition->font);
    for (size_t i = 0; i < MOST_FONTS; i++) {
        free(composition->font_paths[i]);
    }
}
