/* Seeded random shapes, on and off the screen, with random fonts and images to draw. */
#ifndef TESTS_SUPPORT_RANDOM_SCENE_H
#define TESTS_SUPPORT_RANDOM_SCENE_H

#include "support/random.h"
#include "support/scene.h"

enum {
    STOCK_FONTS = 3,   /* a cell font; one with bearings; one with kerning as well */
    STOCK_SPRITES = 2, /* without and with masks */
    STOCK_TEXTS = 8
};

struct stock {
    struct font fonts[STOCK_FONTS];
    struct buffer font_assets[STOCK_FONTS];
    struct sprite sprites[STOCK_SPRITES];
    struct buffer sprite_assets[STOCK_SPRITES];
    struct buffer image; /* the first frame of the first sprite */
    struct buffer texts[STOCK_TEXTS];
};

void stock_fill(struct stock *stock, struct random *random);
void stock_free(struct stock *stock);

struct shape random_shape(struct random *random, const struct stock *stock, int width, int height);

#endif
