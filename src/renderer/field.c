/* Text fields. An update walks the old and the new text side by side, and repaints the ink of each
 * run of glyphs that differ in character or in place. */
#include <glcd/field.h>

#include "bus.h"
#include "clip.h"
#include "line_of_text.h"
#include "render.h"

static void make_line(struct glcd_line *line, const glcd_field *field, const char *text)
{
    line->string.next = text;
    line->string.in_flash = false;
    line->end = NULL;
    line->x = field->x;
    line->y = field->y;
}

static void draw(glcd_display *display, const glcd_field *field, uint8_t mode)
{
    struct glcd_text_style style;
    struct glcd_line line;
    if (!field->style.font) {
        glcd_fail(display, GLCD_ERROR_ASSET);
        return;
    }
    make_line(&line, field, field->text);
    line.mode = mode;
    style = display->text;
    display->text = field->style;
    glcd_draw_any_line(display, &line);
    display->text = style;
}

void glcd_init_field(glcd_field *field, const glcd_display *display, int16_t x, int16_t y,
                     char *text, uint8_t size)
{
    field->style = display->text;
    field->x = x;
    field->y = (int16_t)(field->style.font ? glcd_line_top(&field->style, y) : y);
    field->text = field->storage = text;
    field->size = size;
}

void glcd_draw_field(glcd_display *display, const glcd_field *field)
{
    draw(display, field, GLCD_OR);
}

static void field_alone(glcd_display *display, void *field) GLCD_REENTRANT
{
    glcd_draw_field(display, (const glcd_field *)field);
}

/* One of the two texts. */
struct side {
    struct glcd_pen pen;
    int16_t start;
    bool has_glyph;
};

struct update {
    glcd_display *display;
    glcd_field *field;
    glcd_scene scene;
    void *context;
    struct glcd_box bounds;  /* what may be repainted */
    struct glcd_box changed; /* so far, in this run of glyphs */
};

static void start_side(struct side *side, const glcd_field *field, const char *text)
{
    struct glcd_line line;
    make_line(&line, field, text);
    side->start = field->x;
    if (field->style.anchor & (GLCD_CENTER | GLCD_RIGHT)) {
        side->start =
            glcd_line_start(field->style.anchor, field->x, glcd_measure(&field->style, &line));
    }
    glcd_start_pen(&side->pen, &field->style, &line);
    side->has_glyph = glcd_can_show(side->start) && glcd_next_glyph(&side->pen);
}

static int16_t position(const struct side *side)
{
    return (int16_t)(side->has_glyph ? side->start + side->pen.x : INT16_MAX);
}

/* Adds the ink of a side's glyph to what has changed, and moves on. */
static void pass_changed(struct update *update, struct side *side)
{
    const struct glcd_glyph *glyph = &side->pen.glyph;
    uint8_t scale = side->pen.scale;
    struct glcd_box *changed = &update->changed;
    struct glcd_box ink;
    glcd_intersect(&ink, &update->bounds, (int16_t)(position(side) + glyph->left * scale),
                   glcd_end(update->field->y, (int16_t)(glyph->top * scale)),
                   (int16_t)(glyph->width * scale), (int16_t)(glyph->height * scale));
    if (glcd_is_empty(changed)) {
        *changed = ink;
    } else if (!glcd_is_empty(&ink)) {
        changed->left = glcd_min(changed->left, ink.left);
        changed->top = glcd_min(changed->top, ink.top);
        changed->right = glcd_max(changed->right, ink.right);
        changed->bottom = glcd_max(changed->bottom, ink.bottom);
    }
    side->has_glyph = glcd_next_glyph(&side->pen);
}

static void repaint_changed(struct update *update)
{
    glcd_display *display = update->display;
    struct glcd_box *changed = &update->changed;
    if (glcd_is_empty(changed)) {
        return;
    }
    if (!display->flush) {
        /* A byte that goes to the panel must have all of the text that lies in it. */
        glcd_widen_to_bytes(display, changed);
    }
    if (glcd_is_strip(display)) {
        glcd_repaint(display, changed, update->scene, update->context);
    } else {
        glcd_narrow(&display->clip, changed);
        draw(display, update->field, GLCD_OR | GLCD_RESTORE);
        display->clip = update->bounds;
    }
    changed->right = changed->left;
}

static void repaint_differences(struct update *update, const char *text)
{
    struct side before;
    struct side after;
    start_side(&before, update->field, update->field->storage);
    start_side(&after, update->field, text);
    while (before.has_glyph || after.has_glyph) {
        int16_t x_before = position(&before);
        int16_t x_after = position(&after);
        if (x_before == x_after && before.pen.code == after.pen.code) {
            repaint_changed(update);
            before.has_glyph = glcd_next_glyph(&before.pen);
            after.has_glyph = glcd_next_glyph(&after.pen);
            continue;
        }
        if (x_before <= x_after) {
            pass_changed(update, &before);
        }
        if (x_after <= x_before) {
            pass_changed(update, &after);
        }
    }
    repaint_changed(update);
}

glcd_status glcd_update_field(glcd_display *display, glcd_field *field, const char *text,
                              glcd_scene scene, void *context)
{
    uint8_t length = 0;
    while (length < field->size && text[length]) {
        length++;
    }
    if (length == field->size) {
        return GLCD_ERROR_BUFFER;
    }
    if (!field->style.font) {
        return GLCD_ERROR_ASSET;
    }
    struct update update;
    update.display = display;
    update.field = field;
    update.scene = scene;
    update.context = context;
    if (!scene) {
        update.scene = field_alone;
        update.context = field;
    }
    update.bounds = display->clip;
    if (glcd_is_strip(display)) {
        glcd_whole_screen(display, &update.bounds);
    }
    update.changed = update.bounds;
    update.changed.right = update.changed.left;

    /* What is repainted shows the new text, while the old one is still being compared. */
    field->text = text;
    repaint_differences(&update, text);
    field->text = field->storage;
    do {
        field->storage[length] = text[length];
    } while (length--);
    return glcd_flush(display);
}
