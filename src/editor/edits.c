#include "editor/edits.h"

#include <stdlib.h>

#include "font/glyph_box.h"
#include "import/text_art.h"

/* What the text format holds, so that work can always be saved. */
#define MAX_PIXELS TEXT_ART_MAX_PIXELS

bool edit_cursor_is_ink(const struct editor *editor)
{
    const struct glyph *glyph = editor_glyph(editor);
    return bitmap_get(&glyph->ink, editor->box.x + editor->x - glyph->left, editor->y - glyph->top);
}

void edit_set_picture(struct editor *editor, struct bitmap picture)
{
    const struct glyph *old = editor_glyph(editor);
    int advance = picture.width > editor->box.width ? editor->box.x + picture.width : old->advance;
    editor_put(editor, (struct glyph){old->code, advance, editor->box.x, 0, picture});
}

void edit_paint_to(struct editor *editor, int x, int y, bool ink)
{
    struct rect box = editor->box;
    struct bitmap picture = editor_picture(editor);
    int across = x - editor->x;
    int down = y - editor->y;
    int steps = abs(across) > abs(down) ? abs(across) : abs(down);
    for (int step = 0; step < steps; step++) {
        bitmap_set(&picture, editor->x + across * step / steps, editor->y + down * step / steps,
                   ink);
    }
    bitmap_set(&picture, x, y, ink);
    edit_set_picture(editor, picture);
    editor->box = box;
    editor_move_to(editor, x, y);
}

bool edit_add(struct editor *editor, uint32_t code, struct diag *diag)
{
    if (editor_select_code(editor, code)) {
        return diag_error(diag, NULL, "the font has U+%04X already: here it is", code);
    }
    editor_put(editor, (struct glyph){.code = code, .advance = editor_glyph(editor)->advance});
    return true;
}

void edit_copy_from(struct editor *editor, const struct glyph *source)
{
    struct glyph glyph = glyph_copy(source);
    glyph.code = editor_glyph(editor)->code;
    editor_put(editor, glyph);
}

bool edit_widen(struct editor *editor, int columns, struct diag *diag)
{
    struct glyph glyph = *editor_glyph(editor);
    glyph.advance += columns;
    if (glyph.advance < 0 || glyph.advance > MAX_PIXELS) {
        return diag_error(diag, NULL, "a glyph is from 0 to %d pixels wide", MAX_PIXELS);
    }
    edit_copy_from(editor, &glyph);
    return true;
}

bool edit_shift(struct editor *editor, int right, int down, struct diag *diag)
{
    struct glyph glyph = *editor_glyph(editor);
    glyph.left += right;
    glyph.top += down;
    if (glyph.ink.width == 0) {
        return diag_error(diag, NULL, "there is no ink to shift");
    }
    if (glyph.top < 0 || glyph.top + glyph.ink.height > editor->font.height) {
        return diag_error(diag, "erase that row first", "the ink is at the %s already",
                          down < 0 ? "top" : "bottom");
    }
    if (glyph.left < -MAX_PIXELS || glyph.left + glyph.ink.width > MAX_PIXELS) {
        return diag_error(diag, NULL, "ink lies within %d pixels of the pen", MAX_PIXELS);
    }
    edit_copy_from(editor, &glyph);
    return true;
}

void edit_erase(struct editor *editor)
{
    edit_copy_from(editor, &(struct glyph){.advance = editor_glyph(editor)->advance});
}

void edit_invert(struct editor *editor)
{
    struct bitmap picture = editor_picture(editor);
    for (int i = 0; i < picture.width * picture.height; i++) {
        picture.pixels[i] = !picture.pixels[i];
    }
    edit_set_picture(editor, picture);
}

void edit_mirror(struct editor *editor, bool upside_down)
{
    const struct bitmap *ink = &editor_glyph(editor)->ink;
    struct glyph glyph = glyph_copy(editor_glyph(editor));
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            bitmap_set(&glyph.ink, upside_down ? x : ink->width - 1 - x,
                       upside_down ? ink->height - 1 - y : y, bitmap_get(ink, x, y));
        }
    }
    editor_put(editor, glyph);
}
