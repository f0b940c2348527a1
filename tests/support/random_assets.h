/* Seeded fonts and sprites that an asset can hold. Their pictures have enough structure for
 * compression to pay, most of the time. */
#ifndef TESTS_SUPPORT_RANDOM_ASSETS_H
#define TESTS_SUPPORT_RANDOM_ASSETS_H

#include "font/font.h"
#include "image/sprite.h"
#include "support/random.h"

/* Boxes that overlap, with some noise. */
struct bitmap random_figure(struct random *random, int width, int height);

/* A finished font: of cells, of fixed width or proportional; with sparse codes or dense ones. */
struct font random_asset_font(struct random *random);

struct sprite random_asset_sprite(struct random *random);

bool fonts_equal(const struct font *a, const struct font *b);
bool sprites_equal(const struct sprite *a, const struct sprite *b);

#endif
