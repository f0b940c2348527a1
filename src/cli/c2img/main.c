/* glcd-c2img: arrays back to images. */
#include <string.h>
#include <unistd.h>

#include "cli/c2img/input.h"
#include "cli/c2img/report.h"
#include "cli/c2img/settings.h"
#include "cli/gallery.h"
#include "cli/preview.h"
#include "export/sprite_sheet.h"
#include "export/terminal.h"

enum {
    NAME_COLUMNS = 24,
    MOST_SHOWN = 100
};

struct run {
    const struct settings *settings;
    struct diag *diag;
    struct input input;
    struct outputs outputs;
};

static bool draw_frames(const struct sprite *sprite, bool is_for_file, struct bitmap *picture,
                        struct diag *diag)
{
    struct gallery gallery = {.is_for_file = is_for_file};
    bool ok = gallery_add(&gallery, sprite, diag);
    *picture = ok ? gallery_draw(&gallery) : (struct bitmap){0};
    gallery_free(&gallery);
    return ok;
}

static bool add_text(struct buffer *out, const struct sprite *sprite, struct diag *diag)
{
    struct bitmap picture;
    bool ok = draw_frames(sprite, false, &picture, diag);
    if (ok) {
        terminal_add_bitmap(out, &picture);
    }
    bitmap_free(&picture);
    return ok;
}

/* A line for each array, and perhaps its picture. What is wrong with one does not hide the rest. */
static void add_survey(struct run *run, bool with_pictures)
{
    const struct input *input = &run->input;
    struct buffer *out = outputs_add(&run->outputs, run->settings->common.output);
    size_t count = with_pictures && input->count > MOST_SHOWN ? MOST_SHOWN : input->count;
    for (size_t i = 0; i < count; i++) {
        const char *name = *input_name(input, i) ? input_name(input, i) : "(no name)";
        struct recovery recovery;
        struct diag silent = {0};
        buffer_printf(out, "%-*s  ", with_pictures ? 0 : NAME_COLUMNS, name);
        bool ok = input_recover(input, i, &run->settings->given, &recovery, &silent);
        if (ok) {
            report_add_summary(out, &recovery);
        }
        buffer_printf(out, "%s%s\n", ok && *silent.message ? "; " : "", silent.message);
        if (with_pictures && (!ok || !add_text(out, &recovery.sprite, &silent))) {
            diag_warning(run->diag, silent.hint, "%s is not shown: %s", name, silent.message);
        } else if (with_pictures) {
            report_guesses(name, &recovery, run->diag);
        }
        sprite_free(&recovery.sprite);
    }
    if (count < input->count) {
        diag_note(run->diag, "these are the first %zu of %zu arrays; --list names them all", count,
                  input->count);
    }
}

static size_t choose_largest(struct run *run)
{
    const struct input *input = &run->input;
    size_t largest = 0;
    for (size_t i = 1; i < input->count; i++) {
        largest = input->arrays[i]->count > input->arrays[largest]->count ? i : largest;
    }
    if (input->count > 1) {
        diag_warning(run->diag, "--list shows them all, and --name chooses one",
                     "there are %zu arrays; took '%s', the largest", input->count,
                     input_name(input, largest));
    }
    return largest;
}

static bool add_picture(struct run *run, const struct sprite *sprite)
{
    const struct common_options *common = &run->settings->common;
    enum format format = run->settings->format;
    if (preview_is_alone(common)) {
        return true;
    }
    struct buffer *out = outputs_add(&run->outputs, common->output);
    if (format == FORMAT_TEXT) {
        return add_text(out, sprite, run->diag);
    }
    if (sprite->frame_count > 1) {
        diag_note(run->diag, "%zu frames of %dx%d, side by side", sprite->frame_count,
                  sprite->frames[0].ink.width, sprite->frames[0].ink.height);
    }
    return format == FORMAT_PNG ? sprite_sheet_add_png(out, sprite, run->diag)
                                : sprite_sheet_add_bmp(out, sprite, run->diag);
}

static bool add_preview(struct run *run, const struct sprite *sprite)
{
    const struct common_options *common = &run->settings->common;
    struct bitmap picture = {0};
    bool ok =
        !common->preview || draw_frames(sprite, common->preview_file != NULL, &picture, run->diag);
    if (ok) {
        preview_add(&run->outputs, common, &picture);
    }
    bitmap_free(&picture);
    return ok;
}

static bool add_one(struct run *run)
{
    size_t index = choose_largest(run);
    struct recovery recovery;
    bool ok = input_recover(&run->input, index, &run->settings->given, &recovery, run->diag);
    if (ok) {
        report_guesses(input_name(&run->input, index), &recovery, run->diag);
        ok = add_picture(run, &recovery.sprite) && add_preview(run, &recovery.sprite);
    }
    sprite_free(&recovery.sprite);
    return ok;
}

static bool convert(struct run *run)
{
    const struct settings *settings = run->settings;
    const struct common_options *common = &settings->common;
    if (settings->format != FORMAT_TEXT && !output_takes_binary(common->output, run->diag)) {
        return false;
    }
    if (strcmp(settings->input, "-") == 0 && isatty(STDIN_FILENO)) {
        diag_note(run->diag, "paste the array, then press Enter and Ctrl-D");
    }
    outputs_note_input(&run->outputs, settings->input);
    if (!input_read(&run->input, settings->input, common->name, &settings->given, run->diag)) {
        return false;
    }
    bool is_all_text = settings->format == FORMAT_TEXT &&
                       (!common->preview || (preview_is_alone(common) && !common->preview_file));
    if (settings->list || (is_all_text && run->input.count > 1)) {
        add_survey(run, !settings->list);
    } else if (!add_one(run)) {
        return false;
    }
    return options_allow_output(common, run->diag) && outputs_write(&run->outputs, run->diag);
}

int main(int argc, char **argv)
{
    struct settings settings;
    struct diag diag;
    int status;
    if (settings_parse(&settings, argc, argv, &diag, &status)) {
        struct run run = {.settings = &settings, .diag = &diag};
        status = convert(&run) ? EXIT_OK : EXIT_WORK_FAILED;
        input_free(&run.input);
        outputs_free(&run.outputs);
    }
    return status;
}
