/* On an AVR, where an int has 16 bits, random scenes give the reference renderer's pixels: with the
 * assembly kernels, with the portable C, and with assets on both sides of the 64 KiB mark. A test's
 * number in Check's output is its seed. */
#include <glcd/format.h>

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "firmware/player.h"
#include "support/memory.h"
#include "support/random_assets.h"
#include "support/random_scene.h"
#include "support/reference.h"
#include "support/test.h"
#include "support/utf8.h"

#ifndef SEEDS
#define SEEDS 24
#endif

enum {
    SCENES = 6,
    LARGEST_ASSET = 4000
};

enum {
    ASSEMBLY,
    PORTABLE,
    FAR,
    BUILDS
};

static struct player players[BUILDS];
static struct random generator;
static struct diag diag;
static struct rig_plan plan;
static int width;
static int height;

static struct stock stock;
static struct bitmap background;
static struct buffer background_asset;

/* The stock is noise, which does not compress, and its fonts have few glyphs. */
static struct large_font {
    struct font font;
    struct buffer asset;
    struct buffer text;
} plain, compressed;
static struct sprite compressed_sprite;
static struct buffer compressed_sprite_asset;

static int between(int least, int most)
{
    return random_between(&generator, least, most);
}

static bool suits(const struct buffer *asset, uint8_t kind)
{
    return asset->size > 0 && asset->size <= LARGEST_ASSET && asset->bytes[GLCD_KIND_AT] == kind;
}

static void invent_font(struct large_font *large, uint8_t kind)
{
    while (!suits(&large->asset, kind)) {
        font_free(&large->font);
        buffer_free(&large->asset);
        large->font = random_asset_font(&generator);
        ck_assert(font_asset_encode(&large->font, kind != GLCD_KIND_FONT, &large->asset, &diag));
    }
    for (int i = 0; i < 12; i++) {
        utf8_add(&large->text,
                 large->font.glyphs[between(0, (int)large->font.glyph_count - 1)].code);
    }
}

static void invent_sprite(void)
{
    while (!suits(&compressed_sprite_asset, GLCD_KIND_COMPRESSED_SPRITE)) {
        sprite_free(&compressed_sprite);
        buffer_free(&compressed_sprite_asset);
        compressed_sprite = random_asset_sprite(&generator);
        ck_assert(sprite_asset_encode(&compressed_sprite, true, &compressed_sprite_asset, &diag));
    }
}

static void invent(int seed)
{
    generator = (struct random){(uint64_t)seed};
    plan =
        seed % 4 == 2
            ? (struct rig_plan){.panel = &glcd_pcd8544_84x48, .module = &glcd_sim_pcd8544_84x48}
            : (struct rig_plan){.panel = &glcd_ssd1306_128x64, .module = &glcd_sim_ssd1306_128x64};
    plan.degrees = seed % 5 == 4 ? 90 * (seed / 5 % 3 + 1) : 0;
    width = plan.degrees % 180 ? plan.module->height : plan.module->width;
    height = plan.degrees % 180 ? plan.module->width : plan.module->height;

    stock_fill(&stock, &generator);
    invent_font(&plain, GLCD_KIND_FONT);
    invent_font(&compressed, GLCD_KIND_COMPRESSED_FONT);
    invent_sprite();
    if (between(0, 2)) {
        background = random_bitmap(&generator, width, height);
        bitmap_add_pages(&background_asset, &background);
    }
}

static void store_assets(int seed)
{
    const struct buffer *assets[] = {
        &stock.font_assets[0],    &stock.font_assets[1],   &stock.font_assets[2], &stock.image,
        &stock.sprite_assets[0],  &stock.sprite_assets[1], &plain.asset,          &compressed.asset,
        &compressed_sprite_asset, &background_asset};
    /* Each in its turn comes first, and lies across the mark. */
    size_t first = (size_t)seed % COUNT_OF(assets);
    players[FAR].next_asset_at = 0x10000 - (uint32_t)assets[first]->size / 2;
    for (size_t i = 0; i < COUNT_OF(assets); i++) {
        const struct buffer *asset = assets[(first + i) % COUNT_OF(assets)];
        for (int build = 0; asset->size > 0 && build < BUILDS; build++) {
            player_store(&players[build], asset);
        }
    }
}

static struct shape invent_shape(void)
{
    struct shape shape = random_shape(&generator, &stock, width, height);
    if (shape.kind == SHAPE_TEXT && between(0, 1)) {
        struct large_font *large = between(0, 2) ? &compressed : &plain;
        shape.font = &large->font;
        shape.asset = large->asset.bytes;
        shape.text = buffer_text(&large->text);
    } else if (shape.kind == SHAPE_SPRITE && between(0, 1)) {
        shape.sprite = &compressed_sprite;
        shape.asset = compressed_sprite_asset.bytes;
        shape.values[2] = (int16_t)between(0, (int)compressed_sprite.frame_count - 1);
    }
    return shape;
}

static void check_every_build(enum surface surface, enum script_action action,
                              const struct scene *scene, const struct bitmap *expected)
{
    static const char *const surfaces[] = {"frame", "strip", "direct, read back", "direct"};
    plan.surface = surface;
    struct rig rig;
    rig_open(&rig, plan);
    for (struct player *player = players; player < players + BUILDS; player++) {
        player_play(player, &rig, &plan, background_asset.bytes, action, scene);
        struct bitmap screen = rig_screen(&rig);
        if (!bitmap_equal(&screen, expected)) {
            fprintf(stderr, "The %s build is wrong (%s), in shapes of the kinds", player->name,
                    surfaces[surface]);
            for (size_t i = 0; i < scene->count; i++) {
                fprintf(stderr, " %d", scene->shapes[i].kind);
            }
            fputs(".\n", stderr);
            assert_screen(&rig, expected);
        }
        bitmap_free(&screen);
    }
    rig_close(&rig);
}

static void check_exact_surfaces(enum script_action action, const struct scene *scene,
                                 const struct bitmap *expected)
{
    check_every_build(SURFACE_FRAME, action, scene, expected);
    check_every_build(SURFACE_STRIP, action, scene, expected);
    if (plan.module != &glcd_sim_pcd8544_84x48) {
        check_every_build(SURFACE_READ_BACK, action, scene, expected);
    }
}

/* The reference knows no word wrap, so the PC's renderer stands in: wrap_test.c checks that. */
static struct bitmap wrap_on_pc(const struct shape *text)
{
    struct rig rig;
    plan.surface = SURFACE_FRAME;
    rig_open(&rig, plan);
    glcd_set_background(&rig.display, background_asset.bytes);
    glcd_clear(&rig.display);
    shape_draw_wrapped(&rig.display, text);
    ck_assert_int_eq(glcd_flush(&rig.display), GLCD_OK);
    struct bitmap screen = rig_screen(&rig);
    rig_close(&rig);
    return screen;
}

static void check_wrap_and_field(void)
{
    struct shape texts[2];
    do {
        texts[0] = invent_shape();
    } while (texts[0].kind != SHAPE_TEXT || strlen(texts[0].text) < 4);
    struct bitmap expected = wrap_on_pc(texts);
    check_exact_surfaces(SCRIPT_WRAP, &(struct scene){texts, 1}, &expected);
    bitmap_free(&expected);

    /* The old value lacks the second character, and has one more at its end. */
    const char *cut = texts[0].text;
    utf8_next(&cut);
    struct buffer old = {0};
    buffer_add(&old, texts[0].text, (size_t)(cut - texts[0].text));
    if (*cut) {
        utf8_next(&cut);
    }
    buffer_printf(&old, "%s?", cut);
    texts[0].mode = GLCD_OR;
    texts[0].clipped = false;
    texts[1] = texts[0];
    texts[1].text = buffer_text(&old);
    expected = reference_render(&(struct scene){texts, 1}, &background, width, height);
    check_exact_surfaces(SCRIPT_UPDATE, &(struct scene){texts, 2}, &expected);
    check_every_build(SURFACE_WRITE_ONLY, SCRIPT_UPDATE, &(struct scene){texts, 2}, &expected);
    bitmap_free(&expected);
    buffer_free(&old);
}

START_TEST(every_build_draws_as_the_reference_does)
{
    invent(_i);
    store_assets(_i);
    for (int round = 0; round < SCENES; round++) {
        struct shape shapes[SCRIPT_SHAPES];
        for (size_t i = 0; i < COUNT_OF(shapes); i++) {
            shapes[i] = invent_shape();
        }
        struct scene scene = {shapes, COUNT_OF(shapes)};
        struct bitmap expected = reference_render(&scene, &background, width, height);
        plan.strip_size = (size_t)(round % 2 ? 128 : between(GLCD_STRIP_MIN_SIZE, 400));
        check_exact_surfaces(SCRIPT_DRAW, &scene, &expected);
        bitmap_free(&expected);

        /* Without reading, only a shape on its own is exact. */
        scene.count = 1;
        expected = reference_render(&scene, &background, width, height);
        check_every_build(SURFACE_WRITE_ONLY, SCRIPT_DRAW, &scene, &expected);
        bitmap_free(&expected);
    }
    check_wrap_and_field();
}

START_TEST(the_portable_build_is_other_code)
{
    ck_assert(memcmp(players[ASSEMBLY].machine.avr->flash, players[PORTABLE].machine.avr->flash,
                     SCRIPT_AT) != 0);
}

/* The ATmega644 runs the ATmega328P's code, and has room for the whole renderer and the assets. */
static void load_players(void)
{
    player_load(&players[ASSEMBLY], "assembly", "atmega644");
    player_load(&players[PORTABLE], "portable", "atmega644");
    player_load(&players[FAR], "far", "atmega2560");
}

static void forget(void)
{
    for (int build = 0; build < BUILDS; build++) {
        player_free(&players[build]);
    }
    stock_free(&stock);
    bitmap_free(&background);
    buffer_free(&background_asset);
    struct large_font *fonts[] = {&plain, &compressed};
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        font_free(&fonts[i]->font);
        buffer_free(&fonts[i]->asset);
        buffer_free(&fonts[i]->text);
    }
    sprite_free(&compressed_sprite);
    buffer_free(&compressed_sprite_asset);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "random scenes on AVRs");
    tcase_add_checked_fixture(tests, load_players, forget);
    tcase_add_test(tests, the_portable_build_is_other_code);
    tcase_add_loop_test(tests, every_build_draws_as_the_reference_does, 0, SEEDS);
    return suite;
}
