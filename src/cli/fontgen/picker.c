#include "cli/fontgen/picker.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum {
    NOTED_LENGTH = 24 /* bytes, after which a note's list of characters is cut short */
};

static void add_all(struct code_set *set, const struct code_set *more)
{
    FOR_EACH_CODE (code, more) {
        code_set_add(set, code);
    }
}

static bool keep_code(struct picker *picker, uint32_t code, struct diag *diag)
{
    if (code_set_has(&picker->settled, code)) {
        return diag_error(diag, "give each picture and each moved range codes of its own",
                          "two glyphs are given the code U+%04X", code);
    }
    code_set_add(&picker->settled, code);
    return true;
}

bool picker_start(struct picker *picker, const struct settings *settings, struct diag *diag)
{
    *picker = (struct picker){.uses_defaults = true};
    bool ok = true;
    for (size_t i = 0; ok && i < settings->picture_count; i++) {
        ok = keep_code(picker, settings->pictures[i].code, diag);
    }
    for (size_t i = 0; i < settings->font_count; i++) {
        const struct selection *selection = &settings->fonts[i].selection;
        FOR_EACH_CODE (code, &selection->targets) {
            ok = ok && keep_code(picker, code, diag);
        }
        add_all(&picker->named.codes, &selection->codes);
        picker->named.all |= selection->all;
        bool only_moves =
            selection->remap_count > 0 && selection->codes.count == 0 && !selection->all;
        picker->uses_defaults &= !settings->fonts[i].selects || only_moves;
    }
    add_all(&picker->wanted, &picker->named.codes);
    return ok;
}

void picker_free(struct picker *picker)
{
    selection_free(&picker->named);
    code_set_free(&picker->wanted);
    code_set_free(&picker->settled);
}

static void add_pick(struct picks *picks, uint32_t source, uint32_t target)
{
    picks->items = reserve(picks->items, &picks->capacity, picks->count + 1, sizeof *picks->items);
    picks->items[picks->count++] = (struct pick){source, target};
    code_set_add(&picks->sources, source);
}

static void offer_selection(struct picker *picker, const struct selection *selection,
                            const struct input *input, struct picks *picks)
{
    struct code_set all = {0};
    if (selection->all) {
        input_list_codes(input, &all);
    }
    const struct code_set *offered = selection->all ? &all : &selection->codes;
    FOR_EACH_CODE (code, offered) {
        if (!code_set_has(&picker->settled, code) && input_has(input, code)) {
            code_set_add(&picker->settled, code);
            add_pick(picks, code, code);
        }
    }
    code_set_free(&all);
}

/* A font that a person put together keeps every glyph, so that a conversion loses nothing. */
static void offer_defaults(struct picker *picker, const struct input *input, struct picks *picks)
{
    struct selection defaults = {.all = !input->face.ft};
    if (!defaults.all) {
        code_set_add_range(&defaults.codes, ' ', '~');
        add_all(&picker->wanted, &defaults.codes);
    }
    offer_selection(picker, &defaults, input, picks);
    selection_free(&defaults);
}

static void warn_of_missing(const struct code_set *missing, const char *hint, struct diag *diag)
{
    if (missing->count > 0) {
        struct buffer list = {0};
        code_set_describe(missing, &list);
        diag_warning(diag, hint, "%zu character%s missing: %s", missing->count,
                     missing->count == 1 ? " is" : "s are", buffer_text(&list));
        buffer_free(&list);
    }
}

static void pick_moved(const struct selection *selection, const struct input *input,
                       struct picks *picks, struct diag *diag)
{
    struct code_set missing = {0};
    for (size_t i = 0; i < selection->remap_count; i++) {
        const struct remap *remap = &selection->remaps[i];
        for (uint32_t code = remap->first; code <= remap->last; code++) {
            if (input_has(input, code)) {
                add_pick(picks, code, remap->target + (code - remap->first));
            } else {
                code_set_add(&missing, code);
            }
        }
    }
    warn_of_missing(&missing, "a range with '=' takes its glyphs from the FONT before it", diag);
    code_set_free(&missing);
}

/* Nobody expects all of a font of outlines, but one of pixels may be meant to come whole. */
static void note_left_out(const struct picker *picker, const struct input *input, struct diag *diag)
{
    struct code_set all = {0};
    struct code_set left_out = {0};
    input_list_codes(input, &all);
    FOR_EACH_CODE (code, &all) {
        if (!code_set_has(&picker->settled, code) && !code_is_control(code)) {
            code_set_add(&left_out, code);
        }
    }
    if (left_out.count > 0) {
        struct buffer list = {0};
        code_set_describe(&left_out, &list);
        const char *text = buffer_text(&list);
        const char *cut = list.size > NOTED_LENGTH ? strstr(text + NOTED_LENGTH, ", U+") : NULL;
        diag_note(diag, "%zu character%s left out (%.*s%s); --range all after the font keeps all",
                  left_out.count, left_out.count == 1 ? " is" : "s are",
                  cut ? (int)(cut - text) : (int)list.size, text, cut ? ", ..." : "");
        buffer_free(&list);
    }
    code_set_free(&all);
    code_set_free(&left_out);
}

void picker_pick(struct picker *picker, const struct font_choice *choice, const struct input *input,
                 struct picks *picks, struct diag *diag)
{
    bool is_first = picker->font_count++ == 0;
    if (choice->selects) {
        offer_selection(picker, &choice->selection, input, picks);
        pick_moved(&choice->selection, input, picks, diag);
        return;
    }
    if (!picker->uses_defaults) {
        offer_selection(picker, &picker->named, input, picks);
    }
    /* A first font that has none of what is named is the one that those are to be added to. */
    if (picker->uses_defaults || (is_first && picks->count == 0)) {
        offer_defaults(picker, input, picks);
    }
    if ((picker->uses_defaults || is_first) && !input_is_scalable(input)) {
        note_left_out(picker, input, diag);
    }
}

void picks_free(struct picks *picks)
{
    free(picks->items);
    code_set_free(&picks->sources);
}

static bool refuse_empty(const struct picker *picker, struct diag *diag)
{
    if (picker->wanted.count == 0) {
        return diag_error(diag, "choose characters that the font has, or another font",
                          "no glyph was taken, so the font would be empty");
    }
    struct buffer list = {0};
    code_set_describe(&picker->wanted, &list);
    diag_report_error(diag, "choose others, or another font; --range all takes every one it has",
                      "the font has none of the characters asked for: %s", buffer_text(&list));
    buffer_free(&list);
    return false;
}

bool picker_report(const struct picker *picker, bool empty, struct diag *diag)
{
    if (empty) {
        return refuse_empty(picker, diag);
    }
    struct code_set missing = {0};
    FOR_EACH_CODE (code, &picker->wanted) {
        /* A range such as 32-255 does not mean the controls in it. */
        if (!code_set_has(&picker->settled, code) && !code_is_control(code)) {
            code_set_add(&missing, code);
        }
    }
    warn_of_missing(&missing, "add a FONT that has them as a fallback, or leave them out", diag);
    code_set_free(&missing);
    return true;
}
