/* The renderer draws a compressed asset as the reference draws what the host's decoder makes of it.
 * A test's number in Check's output is its seed. */
#include <glcd/format.h>

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "support/random_assets.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"
#include "support/utf8.h"

enum {
    SEEDS = 24,
    WIDTH = 128,
    HEIGHT = 64
};

static struct random generator;
static struct diag diag;

static int16_t between(int least, int most)
{
    return (int16_t)random_between(&generator, least, most);
}

static struct bitmap render(enum surface surface, struct shape shape, const struct bitmap *ground)
{
    struct rig rig;
    rig_open(&rig, (struct rig_plan){.surface = surface, .strip_size = (size_t)between(16, 300)});
    rig_set_background(&rig, ground);
    ck_assert_int_eq(glcd_render(&rig.display, scene_draw, &(struct scene){&shape, 1}), GLCD_OK);
    struct bitmap screen = rig_screen(&rig);
    rig_close(&rig);
    return screen;
}

static void check_every_surface(struct shape shape)
{
    shape.clipped = between(0, 2) == 0;
    shape.clip = (struct rect){between(0, 40), between(0, 20), between(1, 90), between(1, 50)};
    struct bitmap ground = random_bitmap(&generator, WIDTH, HEIGHT);
    struct bitmap expected = reference_render(&(struct scene){&shape, 1}, &ground, WIDTH, HEIGHT);
    for (enum surface surface = 0; surface < SURFACES; surface++) {
        struct bitmap screen = render(surface, shape, &ground);
        ck_assert_msg(bitmap_equal(&screen, &expected), "surface %d, mode %d", surface, shape.mode);
        bitmap_free(&screen);
    }
    bitmap_free(&expected);
    bitmap_free(&ground);
}

static struct buffer compressed_font(void)
{
    struct buffer asset = {0};
    do {
        buffer_free(&asset);
        struct font font = random_asset_font(&generator);
        ck_assert(font_asset_encode(&font, true, &asset, &diag));
        font_free(&font);
    } while (asset.bytes[GLCD_KIND_AT] != GLCD_KIND_COMPRESSED_FONT);
    return asset;
}

static struct buffer compressed_sprite(void)
{
    struct buffer asset = {0};
    do {
        buffer_free(&asset);
        struct sprite sprite = random_asset_sprite(&generator);
        ck_assert(sprite_asset_encode(&sprite, true, &asset, &diag));
        sprite_free(&sprite);
    } while (asset.bytes[GLCD_KIND_AT] != GLCD_KIND_COMPRESSED_SPRITE);
    return asset;
}

START_TEST(text_matches_the_reference)
{
    generator = (struct random){(uint64_t)_i};
    struct buffer asset = compressed_font();
    struct font font = {0};
    ck_assert(font_asset_decode(asset.bytes, asset.size, &font, &diag));
    for (int mode = GLCD_OR; mode <= GLCD_COPY; mode++) {
        struct buffer text = {0};
        for (int i = 0; i < 16; i++) {
            utf8_add(&text, font.glyphs[between(0, (int)font.glyph_count - 1)].code);
        }
        struct shape shape = {SHAPE_TEXT, .mode = (glcd_mode)mode, .text = buffer_text(&text),
                              .font = &font, .asset = asset.bytes};
        shape.values[0] = between(-30, 30);
        shape.values[1] = between(1 - font.height, HEIGHT - 1);
        shape.values[3] = (int16_t)(between(0, 4) ? 1 : 3);
        check_every_surface(shape);
        buffer_free(&text);
    }
    font_free(&font);
    buffer_free(&asset);
}

START_TEST(sprites_match_the_reference)
{
    generator = (struct random){(uint64_t)_i};
    struct buffer asset = compressed_sprite();
    struct sprite sprite = {0};
    ck_assert(sprite_asset_decode(asset.bytes, asset.size, &sprite, &diag));
    for (int mode = GLCD_OR; mode <= GLCD_COPY; mode++) {
        struct shape shape = {SHAPE_SPRITE, .mode = (glcd_mode)mode, .sprite = &sprite,
                              .asset = asset.bytes};
        shape.values[0] = between(1 - sprite.frames[0].ink.width, WIDTH - 1);
        shape.values[1] = between(1 - sprite.frames[0].ink.height, HEIGHT - 1);
        shape.values[2] = between(0, (int)sprite.frame_count - 1);
        check_every_surface(shape);
    }
    sprite_free(&sprite);
    buffer_free(&asset);
}

static int width_of(glcd_display *display, uint32_t code)
{
    struct buffer text = {0};
    utf8_add(&text, code);
    int width = glcd_text_width(display, buffer_text(&text));
    buffer_free(&text);
    return width;
}

/* Each glyph is known by its advance, and the stand-in by one that no glyph has. */
START_TEST(each_of_20000_glyphs_is_found_and_none_between_them)
{
    enum {
        LEAST_ADVANCE = 30
    };
    const uint32_t first = 0xE000;
    bool sparse = _i & 1;
    bool compress = _i & 2;
    generator = (struct random){(uint64_t)_i};
    struct font font = {.height = 8, .baseline = 8};
    for (uint32_t code = first; font.glyph_count < 20000; code++) {
        font_add_glyph(&font, (struct glyph){code, between(LEAST_ADVANCE, 99), 0, 0,
                                             random_figure(&generator, 6, 8)});
        int widest_gap = between(0, 200) ? 3 * sparse : 9000;
        code += (uint32_t)random_between(&generator, 0, widest_gap);
    }
    font_finish(&font);
    struct buffer asset = {0};
    ck_assert(font_asset_encode(&font, compress, &asset, &diag));
    ck_assert_int_eq(asset.bytes[GLCD_KIND_AT],
                     compress ? GLCD_KIND_COMPRESSED_FONT : GLCD_KIND_FONT);
    ck_assert_uint_gt(asset.size, UINT16_MAX);

    struct rig rig;
    rig_open(&rig, (struct rig_plan){0});
    ck_assert_int_eq(glcd_set_compressed_font(&rig.display, asset.bytes), GLCD_OK);
    int stand_in = width_of(&rig.display, first - 0x1000);
    ck_assert_int_lt(stand_in, LEAST_ADVANCE);
    size_t wrong = 0;
    for (size_t i = 0; i < font.glyph_count; i++) {
        const uint32_t code = font.glyphs[i].code;
        const struct glyph *next = font_find(&font, code + 1);
        const struct glyph *far = font_find(&font, code + 256);
        wrong += width_of(&rig.display, code) != font.glyphs[i].advance;
        wrong += !next && width_of(&rig.display, code + 1) != stand_in;
        wrong += !far && width_of(&rig.display, code + 256) != stand_in;
    }
    ck_assert_uint_eq(wrong, 0);
    rig_close(&rig);
    font_free(&font);
    buffer_free(&asset);
}

START_TEST(only_the_calls_that_link_the_decoder_take_a_compressed_asset)
{
    struct buffer font = compressed_font();
    struct buffer sprite = compressed_sprite();
    struct rig rig;
    rig_open(&rig, (struct rig_plan){0});
    glcd_display *display = &rig.display;
    ck_assert_int_eq(glcd_set_font(display, font.bytes), GLCD_ERROR_ASSET);
    ck_assert_int_eq(glcd_set_compressed_font(display, sprite.bytes), GLCD_ERROR_ASSET);
    glcd_draw_sprite(display, 0, 0, sprite.bytes, 0, GLCD_OR);
    ck_assert_int_eq(glcd_flush(display), GLCD_ERROR_ASSET);
    glcd_draw_compressed_sprite(display, 0, 0, sprite.bytes, glcd_sprite_frames(sprite.bytes),
                                GLCD_OR);
    ck_assert_int_eq(glcd_flush(display), GLCD_ERROR_ASSET);

    font.bytes[GLCD_VERSION_AT]++;
    sprite.bytes[GLCD_VERSION_AT]++;
    ck_assert_int_eq(glcd_set_compressed_font(display, font.bytes), GLCD_ERROR_VERSION);
    glcd_draw_compressed_sprite(display, 0, 0, sprite.bytes, 0, GLCD_OR);
    ck_assert_int_eq(glcd_flush(display), GLCD_ERROR_VERSION);
    assert_corner(&rig, ".\n");
    rig_close(&rig);
    buffer_free(&font);
    buffer_free(&sprite);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "compressed assets");
    tcase_add_loop_test(tests, text_matches_the_reference, 0, SEEDS);
    tcase_add_loop_test(tests, sprites_match_the_reference, 0, SEEDS);
    tcase_add_loop_test(tests, each_of_20000_glyphs_is_found_and_none_between_them, 0, 4);
    tcase_add_test(tests, only_the_calls_that_link_the_decoder_take_a_compressed_asset);
    return suite;
}
