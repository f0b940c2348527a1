#include "cli/fontedit/dialogs.h"

#include <stdlib.h>
#include <string.h>

#include "cli/fontedit/prompt.h"
#include "editor/edits.h"
#include "support/character.h"
#include "support/file.h"

static bool ask_for_character(struct workspace *work, const char *label, uint32_t *code)
{
    struct prompt prompt = {.label = label, .advice = "A character, or a code such as U+00B0"};
    bool ok = prompt_for_text(work, &prompt) && prompt.text.size > 0;
    if (ok && !character_parse(buffer_text(&prompt.text), code)) {
        work->is_fault = true;
        ok = diag_error(&work->message, "give one, or a code such as U+00B0",
                        "'%.20s' is not a character", buffer_text(&prompt.text));
    }
    buffer_free(&prompt.text);
    return ok;
}

void dialog_go_to(struct workspace *work)
{
    uint32_t code;
    if (ask_for_character(work, "Go to: ", &code) && !editor_select_code(&work->editor, code) &&
        prompt_for_letter(work, "The font has no such glyph. Add it?", " y add   n cancel ",
                          "yn") == 'y') {
        edit_add(&work->editor, code, &work->message);
    }
}

void dialog_add(struct workspace *work)
{
    uint32_t code;
    if (ask_for_character(work, "Add: ", &code)) {
        edit_add(&work->editor, code, &work->message);
    }
}

static bool follow_sample(struct workspace *work, const char *text, void *context)
{
    (void)context;
    buffer_truncate(&work->sample, 0);
    buffer_add_text(&work->sample, text);
    return true;
}

void dialog_sample(struct workspace *work)
{
    struct buffer before = {0};
    struct prompt prompt = {.label = "Sample: ",
                            .advice = "With no text, the sample follows the glyph",
                            .is_suggestion = true,
                            .follow = follow_sample};
    buffer_add_text(&before, buffer_text(&work->sample));
    buffer_add_text(&prompt.text, buffer_text(&work->sample));
    if (!prompt_for_text(work, &prompt)) {
        follow_sample(work, buffer_text(&before), NULL);
    }
    buffer_free(&before);
    buffer_free(&prompt.text);
}

static bool follow_hex(struct workspace *work, const char *text, void *context)
{
    (void)context;
    struct bitmap picture;
    if (!hex_parse(text, work->editor.font.height, work->hex_order, &picture, &work->message)) {
        return false;
    }
    editor_drop_draft(&work->editor);
    edit_set_picture(&work->editor, picture);
    return true;
}

void dialog_hex(struct workspace *work, const char *typed)
{
    struct prompt prompt = {.label = "Hex: ",
                            .advice = "Bytes such as 7C 12 or 0x7C, 0x12",
                            .is_suggestion = !typed,
                            .follow = follow_hex};
    /* After an erasure the grid may be wider than the glyph, and the bytes would not match it. */
    editor_select(&work->editor, (long)work->editor.selected);
    if (typed) {
        buffer_add_text(&prompt.text, typed);
    } else {
        struct bitmap picture = editor_picture(&work->editor);
        hex_add(&prompt.text, &picture, work->hex_order);
        bitmap_free(&picture);
    }
    editor_begin_draft(&work->editor);
    if (!prompt_for_text(work, &prompt)) {
        editor_drop_draft(&work->editor);
    }
    editor_end_draft(&work->editor);
    buffer_free(&prompt.text);
}

void dialog_pasted_hex(struct workspace *work, const char *pasted)
{
    if (follow_hex(work, pasted, NULL)) {
        prompt_say(work, "Pasted the bytes; u undoes it.");
    } else {
        dialog_hex(work, pasted);
    }
}

static bool ask_for_path(struct workspace *work, struct buffer *path)
{
    struct prompt prompt = {.label = "Save as: ",
                            .advice = "The extension gives the format; .txt keeps all",
                            .text = *path,
                            .is_suggestion = true};
    bool ok = prompt_for_text(work, &prompt) && prompt.text.size > 0;
    *path = prompt.text;
    const char *home = getenv("HOME");
    if (home && strncmp(buffer_text(path), "~/", 2) == 0) {
        *path = (struct buffer){0};
        buffer_printf(path, "%s%s", home, buffer_text(&prompt.text) + 1);
        buffer_free(&prompt.text);
    }
    return ok;
}

/* Asks until the path is one that may be written, or the user backs out. */
static bool settle_path(struct workspace *work, bool ask_for_name, struct buffer *path)
{
    int answer = ask_for_name ? 'n' : 0;
    do {
        if (answer == 'n' && !ask_for_path(work, path)) {
            return false;
        }
        const char *objection = document_objection(&work->document, buffer_text(path));
        if (!objection) {
            return true;
        }
        struct buffer question = {0};
        buffer_printf(&question, "%s %s. Replace it?", path_base(buffer_text(path)), objection);
        answer = prompt_for_letter(work, buffer_text(&question),
                                   " y replace   n another name   Esc cancel ", "yn");
        buffer_free(&question);
    } while (answer == 'n');
    return answer == 'y';
}

static bool save_to(struct workspace *work, const char *path)
{
    struct font font = editor_result(&work->editor);
    struct diag diag = {.quiet = true};
    const char *format = document_format(&work->document, path)->name;
    bool ok = document_save(&work->document, path, &font, &diag);
    font_free(&font);
    if (ok) {
        editor_mark_saved(&work->editor);
        prompt_say(work, "Saved %s as %s%s%s", path, format, diag.warnings ? ", but " : ".",
                   diag.message);
    } else {
        prompt_say(work, "Not saved: %s%s%s. S saves elsewhere.", diag.message,
                   *diag.hint ? "; " : "", diag.hint);
    }
    work->is_fault = !ok || diag.warnings > 0;
    return ok;
}

bool dialog_save(struct workspace *work, bool ask_for_name)
{
    struct buffer path = {0};
    if (work->document.path) {
        buffer_add_text(&path, work->document.path);
    } else {
        document_suggest_path(&work->document, &path);
    }
    bool ok = settle_path(work, ask_for_name || !work->document.path, &path) &&
              save_to(work, buffer_text(&path));
    buffer_free(&path);
    return ok;
}

void dialog_quit(struct workspace *work)
{
    int answer = 'n';
    if (editor_is_modified(&work->editor)) {
        answer = prompt_for_letter(work, "Save the changes before quitting?",
                                   " y save   n drop them   Esc go back ", "yn");
    }
    /* After a warning the editor stays, so that it is read while the font can still be kept. */
    work->is_finished =
        answer == 'n' || (answer == 'y' && dialog_save(work, false) && !work->is_fault);
}
