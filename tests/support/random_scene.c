#include "support/random_scene.h"

#include <stdlib.h>

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "support/memory.h"
#include "support/utf8.h"

/* The first four are the first range, for which there are short cuts. */
static const uint32_t codes[] = {' ', '!', '"',  '#',   'a',    'b',
                                 'c', 'x', 0xB0, 0x416, 0x2192, 0x1F314};

static struct glyph random_glyph(struct random *random, uint32_t code, int height)
{
    struct glyph glyph = {code,
                          random_between(random, 3, 14),
                          random_between(random, -3, 3),
                          random_between(random, 0, height - 1),
                          {0}};
    int width = random_between(random, 0, 9) ? random_between(random, 0, 13) : 40;
    glyph.ink = random_bitmap(random, width, random_between(random, 1, height - glyph.top));
    return glyph;
}

static void fill_font(struct font *font, struct random *random, int style)
{
    bool is_cell = style == 0;
    font->height = random_between(random, 1, is_cell ? 8 : 27);
    font->baseline = random_between(random, 0, font->height);
    int columns = random_between(random, 1, 9);
    int advance = columns + random_between(random, 0, 2);
    for (size_t i = 0; i < COUNT_OF(codes) - is_cell; i++) {
        font_add_glyph(font, is_cell ? (struct glyph){codes[i], advance, 0, 0,
                                                      random_bitmap(random, columns, font->height)}
                                     : random_glyph(random, codes[i], font->height));
    }
    for (int i = 0; style == 2 && i < 40; i++) {
        struct kerning_pair pair;
        pair.left = codes[random_between(random, 0, COUNT_OF(codes) - 1)];
        pair.right = codes[random_between(random, 0, COUNT_OF(codes) - 1)];
        pair.adjustment = random_between(random, -3, 3);
        font_add_kerning(font, pair);
    }
    font_finish(font);
}

static void fill_sprite(struct sprite *sprite, struct random *random, bool masked)
{
    int width = random_between(random, 1, 50);
    int height = random_between(random, 0, 1) ? random_between(random, 1, 30)
                                              : 8 * random_between(random, 1, 3);
    for (int i = 0; i < 3; i++) {
        struct frame frame = {random_bitmap(random, width, height), {0}, masked ? 100 : 0};
        if (masked) {
            frame.mask = random_bitmap(random, width, height);
            bitmap_paste(&frame.mask, &frame.ink, 0, 0);
        }
        sprite_add_frame(sprite, frame);
    }
}

void stock_fill(struct stock *stock, struct random *random)
{
    struct diag diag = {.stream = stderr, .program = "stock"};
    bool ok = true;
    *stock = (struct stock){0};
    for (int i = 0; i < STOCK_FONTS; i++) {
        fill_font(&stock->fonts[i], random, i);
        ok = ok && font_asset_encode(&stock->fonts[i], false, &stock->font_assets[i], &diag);
    }
    for (int i = 0; i < STOCK_SPRITES; i++) {
        fill_sprite(&stock->sprites[i], random, i);
        ok = ok && sprite_asset_encode(&stock->sprites[i], false, &stock->sprite_assets[i], &diag);
    }
    if (!ok) {
        abort();
    }
    bitmap_add_pages(&stock->image, &stock->sprites[0].frames[0].ink);
    /* Only the odd texts may have the last code, which the cell font lacks. */
    for (int i = 0; i < STOCK_TEXTS; i++) {
        for (int length = random_between(random, 0, 4 * i); length > 0; length--) {
            utf8_add(&stock->texts[i],
                     codes[random_between(random, 0, (int)COUNT_OF(codes) - 2 + i % 2)]);
        }
    }
}

void stock_free(struct stock *stock)
{
    for (int i = 0; i < STOCK_FONTS; i++) {
        font_free(&stock->fonts[i]);
        buffer_free(&stock->font_assets[i]);
    }
    for (int i = 0; i < STOCK_SPRITES; i++) {
        sprite_free(&stock->sprites[i]);
        buffer_free(&stock->sprite_assets[i]);
    }
    buffer_free(&stock->image);
    for (int i = 0; i < STOCK_TEXTS; i++) {
        buffer_free(&stock->texts[i]);
    }
}

/* Mostly on or just off a screen of this size; now and then further off, or at the limits. */
static int16_t coordinate(struct random *random, int size)
{
    switch (random_between(random, 0, 39)) {
    case 0:
        return (int16_t)(INT16_MIN + random_between(random, 0, 40));
    case 1:
        return (int16_t)(INT16_MAX - random_between(random, 0, 40));
    case 2:
    case 3:
        return (int16_t)random_between(random, -400, 400);
    default:
        return (int16_t)random_between(random, -size / 4, size + 4);
    }
}

static int16_t radius(struct random *random)
{
    return (int16_t)random_between(random, 0, random_between(random, 0, 9) ? 30 : 255);
}

static int16_t angle(struct random *random)
{
    return (int16_t)(random_between(random, 0, 3) ? random_between(random, -400, 800)
                                                  : 45 * random_between(random, -9, 17));
}

static void choose_image(struct shape *shape, struct random *random, const struct stock *stock)
{
    int16_t *v = shape->values;
    int index = shape->kind == SHAPE_SPRITE ? random_between(random, 0, STOCK_SPRITES - 1) : 0;
    shape->sprite = &stock->sprites[index];
    if (shape->kind == SHAPE_SPRITE) {
        shape->asset = stock->sprite_assets[index].bytes;
        v[2] = (int16_t)random_between(random, 0, 2);
        return;
    }
    const struct bitmap *ink = &shape->sprite->frames[0].ink;
    shape->asset = stock->image.bytes;
    v[4] = (int16_t)random_between(random, 0, ink->width);
    v[5] = (int16_t)random_between(random, 0, ink->height);
    v[2] = (int16_t)random_between(random, 0, ink->width - v[4]);
    v[3] = (int16_t)random_between(random, 0, ink->height - v[5]);
}

static void choose_text(struct shape *shape, struct random *random, const struct stock *stock)
{
    int font = random_between(random, 0, STOCK_FONTS - 1);
    int text = random_between(random, 0, STOCK_TEXTS - 1);
    shape->font = &stock->fonts[font];
    shape->asset = stock->font_assets[font].bytes;
    shape->text = buffer_text(&stock->texts[font == 0 ? text & ~1 : text]);
    shape->values[2] = (int16_t)random_between(random, GLCD_LEFT, GLCD_RIGHT);
    shape->values[2] |= random_between(random, 0, 1) ? GLCD_BASELINE : GLCD_TOP;
    shape->values[3] = (int16_t)(random_between(random, 0, 3) ? 1 : random_between(random, 2, 5));
}

struct shape random_shape(struct random *random, const struct stock *stock, int width, int height)
{
    /* Text has the most ways to go wrong, so it comes up the most. */
    int kind = random_between(random, 0, SHAPE_KINDS + 4);
    struct shape shape = {.kind = kind < SHAPE_KINDS ? (enum shape_kind)kind : SHAPE_TEXT};
    int16_t *v = shape.values;
    for (int i = 0; i < 6; i++) {
        v[i] = coordinate(random, i % 2 ? height : width);
        if (i >= 2 && random_between(random, 0, 9) == 0) {
            v[i] = v[i - 2]; /* for edges that are level or upright, and corners that meet */
        }
    }
    /* The short cuts want GLCD_OR, and a clip rectangle of whole pages. */
    shape.mode =
        (glcd_mode)(random_between(random, 0, 3) ? random_between(random, GLCD_OR, GLCD_COPY)
                                                 : GLCD_OR);
    shape.filled = random_between(random, 0, 1);
    shape.clipped = shape.kind == SHAPE_CLEAR || random_between(random, 0, 3) == 0;
    shape.clip.x = coordinate(random, width / 2);
    shape.clip.y = coordinate(random, height / 2);
    shape.clip.width = coordinate(random, width);
    shape.clip.height = coordinate(random, height);
    if (random_between(random, 0, 2) == 0) {
        shape.clip.y &= ~7;
        shape.clip.height &= ~7;
    }

    if (shape.kind == SHAPE_TEXT) {
        choose_text(&shape, random, stock);
    } else if (shape.kind >= SHAPE_IMAGE && shape.kind <= SHAPE_SPRITE) {
        choose_image(&shape, random, stock);
    } else if (shape.kind == SHAPE_ROUNDED_RECT) {
        v[4] = radius(random);
    } else if (shape.kind == SHAPE_CIRCLE || shape.kind == SHAPE_ELLIPSE ||
               shape.kind == SHAPE_ARC || shape.kind == SHAPE_NEEDLE) {
        v[2] = radius(random);
        v[3] = (int16_t)(shape.kind == SHAPE_ARC ? angle(random) : radius(random));
        v[4] = angle(random);
        if (random_between(random, 0, 3) == 0) {
            v[4] = (int16_t)(v[3] + 360 * random_between(random, -1, 1));
        }
    }
    return shape;
}
