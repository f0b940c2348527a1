#include "support/reference.h"

#include "support/reference_geometry.h"
#include "support/utf8.h"

static void mark_rect(struct bitmap *bitmap, struct rect rect)
{
    for (int y = rect.y > 0 ? rect.y : 0; y < rect.y + rect.height && y < bitmap->height; y++) {
        for (int x = rect.x > 0 ? rect.x : 0; x < rect.x + rect.width && x < bitmap->width; x++) {
            bitmap_set(bitmap, x, y, true);
        }
    }
}

static void mark_glyph(struct bitmap *ink, const struct glyph *glyph, int x, int y, int scale)
{
    for (int row = 0; row < glyph->ink.height; row++) {
        for (int column = 0; column < glyph->ink.width; column++) {
            if (bitmap_get(&glyph->ink, column, row)) {
                mark_rect(ink, (struct rect){x + (glyph->left + column) * scale,
                                             y + (glyph->top + row) * scale, scale, scale});
            }
        }
    }
}

/* Returns the width. The font must have every character of the text. */
static int set_text(struct bitmap *ink, const struct shape *shape, int x, int y, int scale)
{
    int pen = 0;
    uint32_t before = 0;
    for (const char *text = shape->text; *text;) {
        const struct glyph *glyph = font_find(shape->font, utf8_next(&text));
        pen += font_kerning(shape->font, before, glyph->code) * scale;
        mark_glyph(ink, glyph, x + pen, y, scale);
        pen += glyph->advance * scale;
        before = glyph->code;
    }
    return pen;
}

static struct rect mark_text(struct bitmap *ink, const struct shape *shape)
{
    struct bitmap nowhere = {0};
    int anchor = shape->values[2];
    int scale = shape->values[3] ? shape->values[3] : 1;
    struct rect box = {shape->values[0], shape->values[1], set_text(&nowhere, shape, 0, 0, scale),
                       shape->font->height * scale};
    box.x -= anchor & GLCD_CENTER ? box.width / 2 : 0;
    box.x -= anchor & GLCD_RIGHT ? box.width : 0;
    box.y -= anchor & GLCD_BASELINE ? shape->font->baseline * scale : 0;
    set_text(ink, shape, box.x, box.y, scale);
    return box;
}

static void mark_image(struct imprint *imprint, const struct shape *shape)
{
    const int16_t *v = shape->values;
    const struct frame *frame = &shape->sprite->frames[shape->kind == SHAPE_SPRITE ? v[2] : 0];
    struct rect part = {0, 0, frame->ink.width, frame->ink.height};
    if (shape->kind == SHAPE_IMAGE_PART) {
        part = (struct rect){v[4], v[5], v[2], v[3]};
    }
    bool masked = shape->kind == SHAPE_SPRITE && sprite_has_mask(shape->sprite);
    for (int y = 0; y < part.height; y++) {
        for (int x = 0; x < part.width; x++) {
            bitmap_set(&imprint->ink, v[0] + x, v[1] + y,
                       bitmap_get(&frame->ink, part.x + x, part.y + y));
            bitmap_set(&imprint->cover, v[0] + x, v[1] + y,
                       !masked || bitmap_get(&frame->mask, x, y));
        }
    }
}

struct imprint reference_imprint(const struct shape *shape, int width, int height)
{
    struct rect screen = {0, 0, width, height};
    struct imprint imprint = {bitmap_new(width, height), bitmap_new(width, height), shape->mode};
    if (shape->kind == SHAPE_CLEAR) {
        imprint.mode = GLCD_CLEAR;
        mark_rect(&imprint.ink, screen);
    } else if (shape->kind == SHAPE_TEXT) {
        mark_rect(&imprint.cover, mark_text(&imprint.ink, shape));
    } else if (shape->kind >= SHAPE_IMAGE) {
        mark_image(&imprint, shape);
    } else {
        mark_rect(&imprint.cover, reference_geometry(shape, &imprint.ink));
    }

    struct bitmap shown = bitmap_new(width, height);
    mark_rect(&shown, shape->clipped ? shape->clip : screen);
    for (int i = 0; i < width * height; i++) {
        imprint.ink.pixels[i] &= shown.pixels[i];
        imprint.cover.pixels[i] &= shown.pixels[i] && imprint.mode == GLCD_COPY;
    }
    bitmap_free(&shown);
    return imprint;
}

void imprint_free(struct imprint *imprint)
{
    bitmap_free(&imprint->ink);
    bitmap_free(&imprint->cover);
}

static bool inked(glcd_mode mode, bool before, bool background)
{
    switch (mode) {
    case GLCD_XOR:
        return !before;
    case GLCD_CLEAR:
        return background;
    case GLCD_ERASE:
        return false;
    default:
        return true;
    }
}

void reference_apply(struct bitmap *screen, const struct bitmap *background,
                     const struct imprint *imprint)
{
    for (int i = 0; i < screen->width * screen->height; i++) {
        if (imprint->ink.pixels[i]) {
            screen->pixels[i] = inked(imprint->mode, screen->pixels[i],
                                      bitmap_get(background, i % screen->width, i / screen->width));
        } else if (imprint->cover.pixels[i]) {
            screen->pixels[i] = 0;
        }
    }
}

struct bitmap reference_render(const struct scene *scene, const struct bitmap *background,
                               int width, int height)
{
    struct bitmap screen = bitmap_crop(background, (struct rect){0, 0, width, height});
    for (size_t i = 0; i < scene->count; i++) {
        struct imprint imprint = reference_imprint(&scene->shapes[i], width, height);
        reference_apply(&screen, background, &imprint);
        imprint_free(&imprint);
    }
    return screen;
}
