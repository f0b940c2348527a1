#include "asset/stand_in.h"

/* The least side of a box with a hole in it. */
#define LEAST_SIDE 3

static int clamp(int value, int least, int most)
{
    value = value < least ? least : value;
    return value > most ? most : value;
}

int font_ink_reach(const struct font *font)
{
    int reach = 1;
    for (size_t i = 0; i < font->glyph_count; i++) {
        int right = font->glyphs[i].left + font->glyphs[i].ink.width;
        reach = right > reach ? right : reach;
    }
    return reach;
}

static int capital_height(const struct font *font)
{
    for (const char *model = "HE0"; *model; model++) {
        const struct glyph *glyph = font_find(font, (uint32_t)*model);
        if (glyph && glyph->ink.height >= LEAST_SIDE) {
            return glyph->ink.height;
        }
    }
    return font->baseline - font->baseline / 5;
}

static struct bitmap hollow_box(int width, int height)
{
    struct bitmap box = bitmap_new(width, height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            bitmap_set(&box, x, y, x == 0 || y == 0 || x == width - 1 || y == height - 1);
        }
    }
    return box;
}

struct glyph stand_in_for(const struct font *font)
{
    int height = clamp(capital_height(font), LEAST_SIDE, font->height);
    int width = clamp((2 * height + 1) / 3, LEAST_SIDE, UINT8_MAX);
    struct glyph glyph = {
        .advance = font_common_advance(font),
        .left = height / 10,
        .top = clamp(font->baseline - height, 0, font->height - height),
    };
    if (glyph.advance > 0) {
        int room = clamp(font_ink_reach(font), 1, glyph.advance);
        width = clamp(clamp(width, 1, glyph.advance - 1), LEAST_SIDE, room);
        glyph.left = (room - width) / 2;
    } else {
        glyph.advance = glyph.left + width + 1 + height / 20;
    }
    glyph.ink = hollow_box(width, height);
    return glyph;
}
