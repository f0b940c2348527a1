#include "support/random_assets.h"

static bool one_in(struct random *random, int count)
{
    return random_between(random, 1, count) == 1;
}

struct bitmap random_figure(struct random *random, int width, int height)
{
    if (one_in(random, 8)) {
        return random_bitmap(random, width, height);
    }
    struct bitmap figure = bitmap_new(width, height);
    for (int boxes = random_between(random, 0, 5); boxes > 0; boxes--) {
        int left = random_between(random, -2, width);
        int top = random_between(random, -2, height);
        int right = random_between(random, left, width);
        int bottom = random_between(random, top, height);
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                bitmap_set(&figure, x, y, !bitmap_get(&figure, x, y));
            }
        }
    }
    return figure;
}

static struct glyph random_glyph(struct random *random, int line_height, int cell)
{
    int width = random_between(random, 0, cell ? cell : 20);
    int height = random_between(random, 0, line_height);
    return (struct glyph){
        .advance = cell ? cell : random_between(random, 0, 22),
        .left = cell ? random_between(random, 0, cell - width) : random_between(random, -4, 4),
        .top = random_between(random, 0, line_height - height),
        .ink = random_figure(random, width, height),
    };
}

static void kern_randomly(struct random *random, struct font *font)
{
    int last = (int)font->glyph_count - 1;
    for (int pairs = random_between(random, 1, 200); font->glyphs && pairs > 0; pairs--) {
        const struct glyph *left = &font->glyphs[random_between(random, 0, last)];
        const struct glyph *right = &font->glyphs[random_between(random, 0, last)];
        font_add_kerning(font, (struct kerning_pair){left->code, right->code,
                                                     random_between(random, -left->advance, 3)});
    }
}

struct font random_asset_font(struct random *random)
{
    struct font font = {.height = random_between(random, 1, one_in(random, 3) ? 8 : 40)};
    font.baseline = random_between(random, 0, font.height);
    int cell = one_in(random, 2) ? random_between(random, 1, 17) : 0;
    int gap_rate = one_in(random, 2) ? 2 : 50;
    int widest_gap = one_in(random, 3) ? 7000 : 9;
    uint32_t code = 32;
    for (int count = random_between(random, 1, 140); count > 0; count--) {
        struct glyph glyph = random_glyph(random, font.height, cell);
        glyph.code = code++;
        code += one_in(random, gap_rate) ? (uint32_t)random_between(random, 1, widest_gap) : 0;
        code = code >= 0xD800 && code < 0xE000 ? 0xE000 : code;
        font_add_glyph(&font, glyph);
    }
    if (one_in(random, 3)) {
        kern_randomly(random, &font);
    }
    font_finish(&font);
    return font;
}

struct sprite random_asset_sprite(struct random *random)
{
    struct sprite sprite = {0};
    int width = random_between(random, 1, one_in(random, 4) ? 400 : 60);
    int height = random_between(random, 1, one_in(random, 4) ? 150 : 40);
    bool masked = one_in(random, 2);
    bool timed = one_in(random, 2);
    for (int count = random_between(random, 1, 4); count > 0; count--) {
        struct frame frame = {.ink = random_figure(random, width, height)};
        if (masked) {
            frame.mask = random_figure(random, width, height);
            bitmap_paste(&frame.mask, &frame.ink, 0, 0);
        }
        frame.delay_ms = timed ? random_between(random, 0, UINT16_MAX) : 0;
        sprite_add_frame(&sprite, frame);
    }
    return sprite;
}

static bool glyphs_equal(const struct glyph *a, const struct glyph *b)
{
    return a->code == b->code && a->advance == b->advance && a->left == b->left &&
           a->top == b->top && bitmap_equal(&a->ink, &b->ink);
}

bool fonts_equal(const struct font *a, const struct font *b)
{
    bool equal = a->height == b->height && a->baseline == b->baseline &&
                 a->glyph_count == b->glyph_count && a->kerning_count == b->kerning_count;
    for (size_t i = 0; equal && i < a->glyph_count; i++) {
        equal = glyphs_equal(&a->glyphs[i], &b->glyphs[i]);
    }
    for (size_t i = 0; equal && i < a->kerning_count; i++) {
        struct kerning_pair pair = a->kerning[i];
        equal = font_kerning(b, pair.left, pair.right) == pair.adjustment;
    }
    return equal;
}

bool sprites_equal(const struct sprite *a, const struct sprite *b)
{
    bool equal = a->frame_count == b->frame_count;
    for (size_t i = 0; equal && i < a->frame_count; i++) {
        equal = bitmap_equal(&a->frames[i].ink, &b->frames[i].ink) &&
                bitmap_equal(&a->frames[i].mask, &b->frames[i].mask) &&
                a->frames[i].delay_ms == b->frames[i].delay_ms;
    }
    return equal;
}
