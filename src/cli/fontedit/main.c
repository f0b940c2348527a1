/* glcd-fontedit: draws and edits a font in the terminal. */
#include "cli/fontedit/commands.h"
#include "cli/fontedit/prompt.h"
#include "cli/fontedit/view.h"
#include "cli/option_values.h"
#include "cli/preview.h"
#include "export/c_identifier.h"
#include "export/specimen.h"
#include "font/face.h"

enum {
    OPTION_SMALL = OPTION_FIRST_OF_TOOL,
    OPTION_BIG,
    OPTION_HEIGHT,
    OPTION_FACE,
    OPTION_SAMPLE
};

enum {
    PNG_WIDTH = 1024,
    TERMINAL_WIDTH = 78
};

struct settings {
    struct document_request request;
    const char *sample;
};

static const struct option_spec options[] = {
    {.help = "The size of a new font, or of one made from outlines"},
    {OPTION_SMALL, "small", NULL, "8 rows (the default for a new font)"},
    {OPTION_BIG, "big", NULL, "16 rows (the default for outlines)"},
    {OPTION_HEIGHT, "height", "ROWS", "any other number of rows"},
    {.help = "What to show"},
    {OPTION_FACE, "face", "N", "which font of a file that holds several, from 0"},
    {OPTION_SAMPLE, "sample", "TEXT", "the sample text"},
    {0},
};

static bool take(void *context, const struct option_spec *option, const char *value,
                 struct diag *diag)
{
    struct settings *settings = context;
    struct document_request *request = &settings->request;
    int rows = 0;
    switch (option->id) {
    case OPTION_SMALL:
    case OPTION_BIG:
        return option_rows(option->id == OPTION_BIG ? FONT_BIG_ROWS : FONT_SMALL_ROWS,
                           &request->rows, diag);
    case OPTION_HEIGHT:
        return option_number(option, value, 1, FONT_MOST_ROWS, &rows, diag) &&
               option_rows(rows, &request->rows, diag);
    case OPTION_FACE:
        return option_number(option, value, 0, FACE_LAST_INDEX, &request->face, diag);
    case OPTION_SAMPLE:
        settings->sample = value;
        return true;
    default:
        if (request->path) {
            return diag_error(diag, "glcd-fontgen merges fonts; -o names the file to save to",
                              "only one font can be edited at a time");
        }
        request->path = value;
        return true;
    }
}

static bool read_command_line(int argc, char **argv, struct common_options *common,
                              struct settings *settings, struct diag *diag, int *status)
{
    const struct command command = {
        .program = "glcd-fontedit",
        .operands = "FONT",
        .summary = "Draws and edits a font in the terminal; there, ? lists the keys.\n"
                   "FONT is any file that glcd-fontgen reads, or the name of a new one.",
        .name_help = "the array's name, when saving as C",
        .output_help = "save to FILE (default: FONT if it is text art;\notherwise the editor asks)",
        .formats = font_writer_names(),
        .options = options,
        .examples = "  glcd-fontedit --big mine.txt                   start a font of 16 rows\n"
                    "  glcd-fontedit old_font.h -o mine.txt           edit a font from firmware\n"
                    "  glcd-fontedit DejaVuSans.ttf --small -o a.txt  touch up a fitted font\n",
        .take = take,
    };
    if (!options_parse(&command, argc, argv, common, settings, diag, status)) {
        return false;
    }
    *status = EXIT_WRONG_CALL;
    if (!settings->request.path || !*settings->request.path) {
        return diag_error(diag, "to start a new one: glcd-fontedit --small mine.txt",
                          "name a font to edit");
    }
    return !common->name || c_identifier_check(common->name, diag);
}

static bool write_preview(const struct workspace *work, struct diag *diag)
{
    struct common_options common = *work->document.common;
    common.output = common.format = NULL;
    struct specimen specimen = {.text = work->sample.size ? buffer_text(&work->sample) : NULL,
                                .width = common.preview_file ? PNG_WIDTH : TERMINAL_WIDTH};
    struct font font = editor_result(&work->editor);
    struct bitmap picture = {0};
    struct outputs outputs = {0};
    outputs_note_input(&outputs, work->document.source);
    if (work->document.path) {
        outputs_note_input(&outputs, work->document.path);
    }
    bool ok = specimen_draw(&font, &specimen, &picture, diag);
    if (ok) {
        preview_add(&outputs, &common, &picture);
        ok = outputs_write(&outputs, diag);
    }
    outputs_free(&outputs);
    bitmap_free(&picture);
    font_free(&font);
    return ok;
}

static bool edit(struct workspace *work, struct diag *diag)
{
    if (diag->warnings > 0 && !diag->quiet) {
        prompt_say(work, "Warning: %s", diag->message);
    } else if (work->document.is_new) {
        prompt_say(work, "A new font. Draw with the arrows and Space, or with the mouse.");
    }
    view_start();
    bool has_quit = commands_run(work);
    input_stop();
    if (has_quit) {
        return !work->document.common->preview || write_preview(work, diag);
    }
    if (editor_is_modified(&work->editor)) {
        struct font font = editor_result(&work->editor);
        document_rescue(&work->document, &font, diag);
        font_free(&font);
    }
    return false;
}

int main(int argc, char **argv)
{
    struct common_options common;
    struct settings settings = {.sample = ""};
    struct diag diag;
    int status;
    if (!read_command_line(argc, argv, &common, &settings, &diag, &status)) {
        return status;
    }
    struct workspace work = {0};
    struct font font = {0};
    bool ok = document_open(&work.document, &settings.request, &common, &font, &diag) &&
              options_allow_output(&common, &diag) && input_start(&diag);
    if (ok) {
        editor_open(&work.editor, font);
        buffer_add_text(&work.sample, settings.sample);
        ok = edit(&work, &diag);
        editor_free(&work.editor);
    } else {
        font_free(&font);
    }
    document_free(&work.document);
    buffer_free(&work.sample);
    bitmap_free(&work.clipboard.ink);
    return ok ? EXIT_OK : EXIT_WORK_FAILED;
}
