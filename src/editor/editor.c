#include "editor/editor.h"

#include <stdlib.h>
#include <string.h>

#include "font/glyph_box.h"
#include "support/memory.h"

#define NEVER SIZE_MAX

static long clamp(long value, long count)
{
    long capped = value < count ? value : count - 1;
    return capped < 0 ? 0 : capped;
}

void editor_open(struct editor *editor, struct font font)
{
    *editor = (struct editor){.font = font};
    if (!editor_select_code(editor, 'A')) {
        editor_select(editor, font.glyphs[0].code == ' ');
    }
}

static void forget_undone(struct editor *editor)
{
    while (editor->change_count > editor->done) {
        bitmap_free(&editor->changes[--editor->change_count].glyph.ink);
    }
    editor->saved = editor->saved > editor->done ? NEVER : editor->saved;
}

void editor_free(struct editor *editor)
{
    editor_end_draft(editor);
    editor->done = 0;
    forget_undone(editor);
    free(editor->changes);
    font_free(&editor->font);
}

struct font editor_blank_font(int height)
{
    /* 6x8 with one row for descenders, 9x16 with three, and in proportion for other heights. */
    struct font font = {.height = height, .baseline = height - height / 5};
    for (uint32_t code = ' '; code <= '~'; code++) {
        font_add_glyph(&font, (struct glyph){.code = code, .advance = 3 + height * 3 / 8});
    }
    return font;
}

struct font editor_result(const struct editor *editor)
{
    const struct font *font = &editor->font;
    struct font copy = {.height = font->height, .baseline = font->baseline};
    copy.family = font->family ? copy_string(font->family) : NULL;
    copy.copyright = font->copyright ? copy_string(font->copyright) : NULL;
    for (size_t i = 0; i < font->glyph_count; i++) {
        font_add_glyph(&copy, glyph_copy(&font->glyphs[i]));
    }
    for (size_t i = 0; i < font->kerning_count; i++) {
        font_add_kerning(&copy, font->kerning[i]);
    }
    font_finish(&copy);
    return copy;
}

void editor_mark_saved(struct editor *editor)
{
    editor_end_draft(editor);
    editor->saved = editor->done;
}

static bool same_glyph(const struct glyph *a, const struct glyph *b)
{
    return a->advance == b->advance && a->left == b->left && a->top == b->top &&
           bitmap_equal(&a->ink, &b->ink);
}

static bool draft_differs(const struct editor *editor)
{
    return editor->is_drafting && !same_glyph(editor_glyph(editor), &editor->before_draft.glyph);
}

bool editor_is_modified(const struct editor *editor)
{
    return editor->saved != editor->done || draft_differs(editor);
}

const struct glyph *editor_glyph(const struct editor *editor)
{
    return &editor->font.glyphs[editor->selected];
}

void editor_select(struct editor *editor, long index)
{
    editor->selected = (size_t)clamp(index, (long)editor->font.glyph_count);
    editor->box = glyph_box(editor_glyph(editor), editor->font.height);
    editor_move_to(editor, editor->x, editor->y);
}

void editor_move_to(struct editor *editor, int x, int y)
{
    editor->x = (int)clamp(x, editor->box.width);
    editor->y = (int)clamp(y, editor->box.height);
}

bool editor_select_code(struct editor *editor, uint32_t code)
{
    const struct glyph *glyph = font_find(&editor->font, code);
    if (glyph) {
        editor_select(editor, glyph - editor->font.glyphs);
    }
    return glyph != NULL;
}

struct bitmap editor_picture(const struct editor *editor)
{
    return glyph_picture(editor_glyph(editor), editor->box);
}

static void swap_in(struct editor *editor, struct change *change)
{
    struct font *font = &editor->font;
    struct change other = {.glyph.code = change->glyph.code, .baseline = font->baseline};
    size_t at = 0;
    while (at < font->glyph_count && font->glyphs[at].code < change->glyph.code) {
        at++;
    }
    other.exists = at < font->glyph_count && font->glyphs[at].code == change->glyph.code;
    if (other.exists) {
        other.glyph = font->glyphs[at];
        font->glyph_count--;
        memmove(font->glyphs + at, font->glyphs + at + 1,
                (font->glyph_count - at) * sizeof *font->glyphs);
    }
    if (change->exists) {
        font_add_glyph(font, change->glyph);
        memmove(font->glyphs + at + 1, font->glyphs + at,
                (font->glyph_count - 1 - at) * sizeof *font->glyphs);
        font->glyphs[at] = change->glyph;
    }
    font->baseline = change->baseline;
    *change = other;
    editor_select(editor, (long)at);
}

static void record(struct editor *editor, struct change change)
{
    forget_undone(editor);
    editor->changes =
        reserve(editor->changes, &editor->change_capacity, editor->done + 1, sizeof change);
    editor->changes[editor->done++] = change;
    editor->change_count = editor->done;
}

static void apply(struct editor *editor, struct change change)
{
    swap_in(editor, &change);
    if (editor->is_drafting) {
        bitmap_free(&change.glyph.ink);
    } else {
        record(editor, change);
    }
}

void editor_put(struct editor *editor, struct glyph glyph)
{
    glyph_trim(&glyph);
    if (editor_select_code(editor, glyph.code) && same_glyph(editor_glyph(editor), &glyph)) {
        bitmap_free(&glyph.ink);
    } else {
        apply(editor, (struct change){glyph, true, editor->font.baseline});
    }
}

bool editor_delete(struct editor *editor, struct diag *diag)
{
    if (editor->font.glyph_count == 1) {
        return diag_error(diag, "add another first", "a font needs one glyph");
    }
    struct glyph gone = {.code = editor_glyph(editor)->code};
    apply(editor, (struct change){gone, false, editor->font.baseline});
    return true;
}

void editor_set_baseline(struct editor *editor, int baseline)
{
    if (baseline != editor->font.baseline) {
        apply(editor, (struct change){glyph_copy(editor_glyph(editor)), true, baseline});
    }
}

void editor_begin_draft(struct editor *editor)
{
    editor_end_draft(editor);
    editor->before_draft =
        (struct change){glyph_copy(editor_glyph(editor)), true, editor->font.baseline};
    editor->is_drafting = true;
}

void editor_drop_draft(struct editor *editor)
{
    if (editor->is_drafting) {
        editor_put(editor, glyph_copy(&editor->before_draft.glyph));
    }
}

void editor_end_draft(struct editor *editor)
{
    if (draft_differs(editor)) {
        record(editor, editor->before_draft);
    } else if (editor->is_drafting) {
        bitmap_free(&editor->before_draft.glyph.ink);
    }
    editor->is_drafting = false;
}

bool editor_undo(struct editor *editor)
{
    editor_end_draft(editor);
    if (editor->done == 0) {
        return false;
    }
    swap_in(editor, &editor->changes[--editor->done]);
    return true;
}

bool editor_redo(struct editor *editor)
{
    editor_end_draft(editor);
    if (editor->done == editor->change_count) {
        return false;
    }
    swap_in(editor, &editor->changes[editor->done++]);
    return true;
}
