/* glcd-fontgen: fonts of any kind in, one bitmap font out. */
#include <stdlib.h>
#include <string.h>

#include "asset/font_asset.h"
#include "cli/fontgen/chars_from.h"
#include "cli/fontgen/compose.h"
#include "cli/preview.h"
#include "export/c_identifier.h"
#include "export/specimen.h"
#include "support/extension.h"
#include "support/file.h"
#include "support/memory.h"

enum {
    TERMINAL_SHEET_WIDTH = 78, /* 80 columns with the frame */
    PNG_SHEET_WIDTH = 512
};

static void note_inputs(const struct settings *settings, const struct composition *composition,
                        struct outputs *outputs)
{
    for (size_t i = 0; i < settings->font_count; i++) {
        outputs_note_input(outputs, composition->font_paths[i]);
    }
    for (size_t i = 0; i < settings->text_file_count; i++) {
        outputs_note_input(outputs, settings->text_files[i].path);
    }
    for (size_t i = 0; i < settings->picture_count; i++) {
        outputs_note_input(outputs, settings->pictures[i].path);
    }
}

/* The size is part of the name, so that two sizes of one font can share a program. */
static char *choose_name(const struct settings *settings, const struct composition *composition)
{
    if (settings->common.name) {
        return copy_string(settings->common.name);
    }
    char *path = copy_string(settings->font_count ? settings->fonts[0].operand : "icons");
    if (path_has_extension(path, "gz")) {
        path[strlen(path) - strlen(".gz")] = '\0';
    }
    char *stem = c_identifier_from_path(path, "font");
    struct buffer name = {0};
    buffer_add_text(&name, stem);
    if (settings->fonts[0].size) {
        buffer_printf(&name, "_%dpx", settings->fonts[0].size);
    } else if (composition->starts_scalable) {
        buffer_printf(&name, "_%d", composition->font.height);
    }
    free(stem);
    free(path);
    return (char *)name.bytes;
}

static size_t size_as_asset(const struct font *font, bool compress)
{
    struct buffer asset = {0};
    size_t size = font_asset_encode(font, compress, &asset, &(struct diag){0}) ? asset.size : 0;
    buffer_free(&asset);
    return size;
}

static void report_cost(const struct settings *settings, const struct font *font,
                        const struct font_output *output, struct diag *diag)
{
    struct buffer line = {0};
    buffer_printf(&line, "%s: %zu glyph%s, %d rows", output->name, font->glyph_count,
                  font->glyph_count == 1 ? "" : "s", font->height);
    if (font->kerning_count > 0) {
        buffer_printf(&line, ", %zu kerning pair%s", font->kerning_count,
                      font->kerning_count == 1 ? "" : "s");
    }
    size_t size = output->flash_size ? output->flash_size : size_as_asset(font, false);
    if (size > 0) {
        buffer_printf(&line, ": %zu bytes of flash%s", size,
                      output->flash_size ? "" : " with -f c");
    }
    bool has_choice = settings->writer->traits & FONT_WRITER_COMPRESSES;
    size_t other = has_choice ? size_as_asset(font, !settings->compress) : 0;
    if (other > 0) {
        buffer_printf(&line, " (%zu %s --compress)", other,
                      settings->compress ? "without" : "with");
    }
    diag_about(diag, NULL);
    diag_note(diag, "%s", buffer_text(&line));
    buffer_free(&line);
}

static bool add_font_outputs(const struct settings *settings, const struct composition *composition,
                             struct outputs *outputs, struct diag *diag)
{
    /* With only a preview to show, the font is still written, to find what would go wrong. */
    struct buffer unused = {0};
    struct buffer origin = {0};
    bool is_wanted = !preview_is_alone(&settings->common);
    char *name = choose_name(settings, composition);
    buffer_printf(&origin, "Made by glcd-fontgen%s", buffer_text(&settings->recipe));
    struct font_output output = {.name = name,
                                 .origin = buffer_text(&origin),
                                 .compress = settings->compress,
                                 .columns = settings->columns,
                                 .file = is_wanted ? outputs_add(outputs, settings->common.output)
                                                   : &unused};
    output.source = settings->source ? outputs_add(outputs, settings->source) : NULL;
    bool ok = settings->writer->write(&composition->font, &output, diag);
    if (ok && settings->stats) {
        report_cost(settings, &composition->font, &output, diag);
    }
    free(name);
    buffer_free(&origin);
    buffer_free(&unused);
    return ok;
}

static bool add_preview(const struct settings *settings, const struct font *font,
                        struct outputs *outputs, struct diag *diag)
{
    struct specimen specimen = {.compress = settings->compress,
                                .text = settings->sample,
                                .panel = settings->panel,
                                .width = settings->common.preview_file ? PNG_SHEET_WIDTH
                                                                       : TERMINAL_SHEET_WIDTH};
    struct bitmap picture = {0};
    bool ok = specimen_draw(font, &specimen, &picture, diag);
    preview_add(outputs, &settings->common, &picture);
    bitmap_free(&picture);
    return ok;
}

static bool run(const struct settings *settings, struct diag *diag)
{
    if ((settings->writer->traits & FONT_WRITER_BINARY) &&
        !output_takes_binary(settings->common.output, diag)) {
        return false;
    }
    struct composition composition = {0};
    struct outputs outputs = {0};
    bool ok =
        chars_from_files(settings, diag) && compose(settings, &composition, diag) &&
        add_font_outputs(settings, &composition, &outputs, diag) &&
        (!settings->common.preview || add_preview(settings, &composition.font, &outputs, diag)) &&
        options_allow_output(&settings->common, diag);
    if (ok) {
        note_inputs(settings, &composition, &outputs);
        if (settings->depfile) {
            outputs_add_depfile(&outputs, settings->depfile, settings->common.output);
        }
        ok = outputs_write(&outputs, diag);
    }
    outputs_free(&outputs);
    composition_free(&composition);
    return ok;
}

int main(int argc, char **argv)
{
    struct settings *settings = allocate(1, sizeof *settings);
    struct diag diag;
    int status;
    if (settings_parse(settings, argc, argv, &diag, &status)) {
        status = run(settings, &diag) ? EXIT_OK : EXIT_WORK_FAILED;
    }
    settings_free(settings);
    free(settings);
    return status;
}
