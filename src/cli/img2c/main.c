/* glcd-img2c: images to arrays. */
#include "cli/gallery.h"
#include "cli/img2c/names.h"
#include "cli/img2c/settings.h"
#include "cli/preview.h"
#include "export/image_c.h"
#include "support/extension.h"
#include "support/file.h"

struct run {
    const struct settings *settings;
    struct diag *diag;
    struct outputs outputs;
    struct buffer *output; /* NULL when only a preview is wanted */
    struct c_source c;
    struct gallery gallery;
    size_t flash_size;
};

static bool writes_c(const struct settings *settings)
{
    return settings->format != FORMAT_BIN && settings->format != FORMAT_XBM;
}

/* The option that last changed the height, which is then not the one that the user knows. */
static const char *cause_of_height(const struct recipe *recipe)
{
    if (recipe->fit.width > 0) {
        return " after --fit";
    }
    if (recipe->orientation.transpose) {
        return " after --rotate";
    }
    if (recipe->trim) {
        return " after --trim";
    }
    return recipe->cell.width > 0 ? " of a frame" : "";
}

static bool refuse_height(const struct recipe *recipe, int height, struct diag *diag)
{
    char hint[96];
    snprintf(hint, sizeof hint, "make it %d high, or add --pad to fill the last page with blanks",
             (height + 7) / 8 * 8);
    return diag_error(diag, hint, "the height%s, %d, is not a multiple of 8, the rows of a page",
                      cause_of_height(recipe), height);
}

static bool check_shape(const struct run *run, const struct sprite *sprite)
{
    const struct settings *settings = run->settings;
    int height = sprite->frames[0].ink.height;
    if (height % 8 != 0 && !settings->pad && settings->encoding.packing.layout != LAYOUT_ROWS) {
        return refuse_height(&settings->recipe, height, run->diag);
    }
    if (settings->format == FORMAT_XBM && sprite->frame_count > 1) {
        return diag_error(run->diag, "--layout rows --bit-order lsb packs every frame as XBM does",
                          "the format xbm holds one frame, but this has %zu", sprite->frame_count);
    }
    return true;
}

static void report_cost(struct run *run, const struct image_data *data)
{
    const struct settings *settings = run->settings;
    size_t size = data->bytes.size + data->masks.size;
    run->flash_size += size;
    if (settings->encoding.compress && !data->is_compressed) {
        diag_note(run->diag, "left plain, because compression would not make it smaller");
    }
    if (settings->stats && data->is_compressed) {
        diag_note(run->diag, "%zu bytes of flash, %zu%% of the %zu without --compress", size,
                  (size * 100 + data->uncompressed_size / 2) / data->uncompressed_size,
                  data->uncompressed_size);
    } else if (settings->stats) {
        diag_note(run->diag, "%zu byte%s of flash", size, size == 1 ? "" : "s");
    }
}

static void add_data(struct run *run, const char *name, const struct image_data *data)
{
    const struct settings *settings = run->settings;
    if (writes_c(settings)) {
        struct image_c_style style = {settings->two_dimensions, settings->encoding.compress};
        image_c_add(&run->c, name, data, style);
    } else if (settings->format == FORMAT_XBM) {
        image_xbm_add(run->output, name, data);
    } else {
        buffer_add(run->output, data->bytes.bytes, data->bytes.size);
        buffer_add(run->output, data->masks.bytes, data->masks.size);
    }
}

static bool add_image(struct run *run, const char *path, const char *name)
{
    const struct settings *settings = run->settings;
    struct sprite sprite = {0};
    struct image_data data = {0};
    outputs_note_input(&run->outputs, path);
    FILE *file = file_open(path, run->diag);
    bool ok = file && image_convert(file, &settings->recipe, &sprite, run->diag) &&
              (!run->output || check_shape(run, &sprite)) &&
              (!settings->common.preview || gallery_add(&run->gallery, &sprite, run->diag)) &&
              image_data_encode(&sprite, settings->encoding, &data, run->diag);
    file_close(file);
    sprite_free(&sprite);
    if (ok) {
        report_cost(run, &data);
    }
    if (ok && run->output) {
        add_data(run, name, &data);
    }
    image_data_free(&data);
    return ok;
}

static void finish_c(struct run *run, const char *name)
{
    const struct settings *settings = run->settings;
    struct buffer call = {0};
    for (size_t i = 0; i < settings->input_count; i++) {
        buffer_printf(&call, settings->input_count > 3 ? "\n    %s" : " %s",
                      path_base(settings->inputs[i]));
    }
    settings_describe(&call, settings);
    c_source_summary(&run->c, "Made by glcd-img2c%s", buffer_text(&call));
    c_source_finish(&run->c, name, run->output,
                    settings->source ? outputs_add(&run->outputs, settings->source) : NULL);
    buffer_free(&call);
    const char *output = settings->common.output;
    if (output && !settings->source && path_has_extension(output, "c cpp")) {
        diag_note(run->diag,
                  "%s is a header, to be included; for a file to compile and link, "
                  "use -o FILE.h --source FILE.c",
                  output);
    }
}

static bool convert_all(struct run *run, char *const *names)
{
    const struct settings *settings = run->settings;
    const struct common_options *common = &settings->common;
    if (!preview_is_alone(common)) {
        run->output = outputs_add(&run->outputs, common->output);
        if (!names_are_distinct(names, settings, run->diag) ||
            (settings->format == FORMAT_BIN && !output_takes_binary(common->output, run->diag))) {
            return false;
        }
    }
    for (size_t i = 0; i < settings->input_count; i++) {
        if (!add_image(run, settings->inputs[i], names[i])) {
            return false;
        }
    }
    diag_about(run->diag, NULL);
    if (settings->stats && settings->input_count > 1) {
        diag_note(run->diag, "%zu bytes of flash in all", run->flash_size);
    }
    if (run->output && writes_c(settings)) {
        finish_c(run, names[0]);
    }
    if (settings->depfile) {
        outputs_add_depfile(&run->outputs, settings->depfile, common->output);
    }
    struct bitmap picture = gallery_draw(&run->gallery);
    preview_add(&run->outputs, common, &picture);
    bitmap_free(&picture);
    return options_allow_output(common, run->diag) && outputs_write(&run->outputs, run->diag);
}

int main(int argc, char **argv)
{
    struct settings settings;
    struct diag diag;
    int status;
    if (settings_parse(&settings, argc, argv, &diag, &status)) {
        struct run run = {
            .settings = &settings,
            .diag = &diag,
            .c.split = settings.source != NULL,
            .gallery.is_for_file = settings.common.preview_file != NULL,
        };
        char **names = names_choose(&settings);
        status = convert_all(&run, names) ? EXIT_OK : EXIT_WORK_FAILED;
        names_free(names);
        gallery_free(&run.gallery);
        c_source_free(&run.c);
        outputs_free(&run.outputs);
    }
    settings_free(&settings);
    return status;
}
