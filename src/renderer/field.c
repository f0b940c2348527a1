/* Text fields. An update walks the old and the new text side by side, and repaints the ink of each
 * run of glyphs that differ in character or in place. */
#include <glcd/field.h>

#include "buffer.h"
#include "clip.h"
#include "line_of_text.h"
#include "render.h"

GLCD_INLINE void make_line(struct glcd_line *line, const glcd_field *field, const char *text)
{
    line->style = &field->style;
    line->string.next = text;
    line->string.in_flash = false;
    line->end = NULL;
    line->x = field->x;
    line->y = field->y;
    line->mode = GLCD_OR;
    glcd_align(line);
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
    struct glcd_line line;
    if (!field->style.font) {
        glcd_fail(display, GLCD_ERROR_ASSET);
    } else if (GLCD_REACHES_ROWS(&field->style, field->y, &display->clip)) {
        make_line(&line, field, field->text);
        field->style.draw_line(display, &line);
    }
}

static void field_alone(glcd_display *display, void *field) GLCD_REENTRANT
{
    glcd_draw_field(display, (const glcd_field *)field);
}

/* One of the two texts. */
struct side {
    struct glcd_pen pen;
    int16_t start;
    bool ended;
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
    glcd_start_pen(&side->pen, &line);
    side->start = line.x;
    side->ended = !glcd_can_show(line.x);
}

GLCD_INLINE bool step(struct side *side)
{
    side->ended = side->ended || !glcd_next_glyph(&side->pen);
    return !side->ended;
}

/* Adds the ink of a side's glyph to what has changed. */
static void add_glyph(struct update *update, const struct side *side)
{
    GLCD_IN_BASE_REGISTER(side);
    const struct glcd_glyph *glyph = &side->pen.glyph;
    uint8_t scale = side->pen.scale;
    int16_t x = (int16_t)(side->start + side->pen.x + glyph->left * scale);
    int16_t y = (int16_t)(update->field->y + glyph->top * scale);
    int16_t right = (int16_t)(x + glyph->width * scale);
    int16_t bottom = (int16_t)(y + glyph->height * scale);
    struct glcd_box *changed = &update->changed;
    struct glcd_box ink;
    ink.left = glcd_clip_start(x, update->bounds.left);
    ink.top = glcd_clip_start(y, update->bounds.top);
    ink.right = glcd_clip_end(right, update->bounds.right);
    ink.bottom = glcd_clip_end(bottom, update->bounds.bottom);
    if (ink.left < ink.right && ink.top < ink.bottom) {
        changed->left = glcd_min(changed->left, ink.left);
        changed->top = glcd_min(changed->top, ink.top);
        changed->right = glcd_max(changed->right, ink.right);
        changed->bottom = glcd_max(changed->bottom, ink.bottom);
    }
}

GLCD_INLINE void forget_changes(struct glcd_box *changed)
{
    changed->left = changed->top = UINT8_MAX;
    changed->right = changed->bottom = 0;
}

/* The box is sent at once, which spares the frame noting its bytes and finding them again. The text
 * goes quickest into whole pages, and all that it adds beyond the box is there already. */
GLCD_INLINE void repaint_on_frame(struct update *update)
{
    glcd_display *display = update->display;
    bool sends_all = display->sends_all;
    display->sends_all = true;
    glcd_wipe(display, &update->changed, GLCD_RESTORE);
    glcd_widen_to_bytes(display, &update->changed);
    glcd_narrow(&display->clip, &update->changed);
    glcd_draw_field(display, update->field);
    display->sends_all = sends_all;
    if (!sends_all) {
        glcd_send_box(display, &update->changed);
    }
}

/* Each byte goes out once. Where it cannot be read, it gets all of the text that lies in it. */
static GLCD_OUTLINE void repaint_on_panel(struct update *update)
{
    glcd_display *display = update->display;
    struct glcd_line line;
    if (!display->port.read_data) {
        glcd_widen_to_bytes(display, &update->changed);
    }
    glcd_narrow(&display->clip, &update->changed);
    make_line(&line, update->field, update->field->text);
    line.mode = GLCD_OR | GLCD_RESTORE;
    glcd_draw_any_line(display, &line);
}

/* The other surfaces call no scene, so here too it leaves the display's text style alone. */
static GLCD_OUTLINE void repaint_on_strip(struct update *update)
{
    glcd_display *display = update->display;
    struct glcd_text_style style;
    style = display->text;
    glcd_widen_to_bytes(display, &update->changed);
    glcd_repaint(display, &update->changed, update->scene, update->context);
    display->text = style;
}

static void repaint_changed(struct update *update)
{
    glcd_display *display = update->display;
    if (update->changed.right == 0) {
        return;
    }
    if (glcd_is_strip(display)) {
        repaint_on_strip(update);
    } else {
        if (display->buffer) {
            repaint_on_frame(update);
        } else {
            repaint_on_panel(update);
        }
        display->clip = update->bounds;
    }
    forget_changes(&update->changed);
}

/* The bytes of the whole characters that two texts start with alike. */
static uint8_t common_length(const char *one, const char *other)
{
    uint8_t length = 0;
    for (; *one == *other && *one; one++, other++) {
        length++;
    }
    for (; length && ((*one & 0xC0) == 0x80 || (*other & 0xC0) == 0x80); one--, other--) {
        length--;
    }
    return length;
}

/* Finding glyphs is most of the work, so a common start is walked once for both sides. */
GLCD_INLINE void skip_common_start(struct side *before, struct side *after)
{
    const char *text = after->pen.string.next;
    after->pen.end = text + common_length(before->pen.string.next, text);
    glcd_skip_glyphs(&after->pen);
    before->ended = after->ended = after->pen.string.next != after->pen.end;
    after->pen.end = NULL;
    before->pen.string.next += after->pen.string.next - text;
    before->pen.after = after->pen.after;
    before->pen.glyph.number = after->pen.glyph.number;
}

/* With kerning, where the rest goes also depends on the glyph before it. */
GLCD_INLINE bool rest_is_alike(const struct side *before, const struct side *after)
{
    const char *one = before->pen.string.next;
    const char *other = after->pen.string.next;
    while (*one == *other && *one) {
        one++;
        other++;
    }
    return *one == *other &&
           (!after->pen.kerning_count || before->pen.glyph.number == after->pen.glyph.number);
}

static GLCD_OUTLINE void find_changes(struct update *update, const char *text)
{
    struct side before;
    struct side after;
    start_side(&before, update->field, update->field->storage);
    start_side(&after, update->field, text);
    if (before.start == after.start && !after.ended) {
        skip_common_start(&before, &after);
    }
    while (!before.ended || !after.ended) {
        int16_t lead = 0; /* of the old text over the new */
        if (!before.ended && !after.ended) {
            lead = (int16_t)((before.start + before.pen.after) - (after.start + after.pen.after));
            if (lead == 0 && rest_is_alike(&before, &after)) {
                return;
            }
        }
        bool has_old = lead <= 0 && step(&before);
        bool has_new = lead >= 0 && step(&after);
        if (has_old && has_new && before.pen.code == after.pen.code &&
            before.start + before.pen.x == after.start + after.pen.x) {
            repaint_changed(update);
            continue;
        }
        if (has_old) {
            add_glyph(update, &before);
        }
        if (has_new) {
            add_glyph(update, &after);
        }
    }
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
    if (text == field->storage) {
        return GLCD_ERROR_UNSUPPORTED; /* the old value, which is on the screen, is lost */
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
    forget_changes(&update.changed);

    /* What is repainted shows the new text, while the old one is still being compared. */
    field->text = text;
    if (GLCD_REACHES_ROWS(&field->style, field->y, &update.bounds)) {
        find_changes(&update, text);
        repaint_changed(&update);
    }
    char *stored = field->storage;
    field->text = stored;
    while ((*stored++ = *text++) != '\0') {
    }
    return glcd_flush(display);
}
