/* At the format's limits an asset is exact, and past them it is refused by name. */
#include <glcd/format.h>

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "support/memory.h"
#include "support/random_assets.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"
#include "support/utf8.h"

static struct random generator;
static struct diag diag;
static struct font font;
static struct sprite sprite;
static struct buffer asset;

static void forget(void)
{
    font_free(&font);
    sprite_free(&sprite);
    buffer_free(&asset);
}

static struct bitmap checkerboard(int width, int height)
{
    struct bitmap board = bitmap_new(width, height);
    for (int i = 0; i < width * height; i++) {
        board.pixels[i] = (i % width + i / width) % 2 == 0;
    }
    return board;
}

static void check_drawn(struct shape shape)
{
    struct scene scene = {&shape, 1};
    struct bitmap expected = reference_render(&scene, &(struct bitmap){0}, 128, 64);
    ck_assert_int_gt(bitmap_ink_bounds(&expected).width, 0);
    for (enum surface surface = 0; surface < SURFACES; surface++) {
        struct rig rig;
        rig_open(&rig, (struct rig_plan){.surface = surface});
        ck_assert_int_eq(glcd_render(&rig.display, scene_draw, &scene), GLCD_OK);
        assert_screen(&rig, &expected);
        rig_close(&rig);
    }
    bitmap_free(&expected);
}

/* The font comes back whole, and its last glyph draws right at both its corners. */
static void check_font(bool compress)
{
    font_finish(&font);
    ck_assert_msg(font_asset_encode(&font, compress, &asset, &diag), "%s", diag.message);
    ck_assert_int_eq(asset.bytes[GLCD_KIND_AT], GLCD_KIND_FONT + compress);
    struct font copy = {0};
    ck_assert_msg(font_asset_decode(asset.bytes, asset.size, &copy, &diag), "%s", diag.message);
    ck_assert(fonts_equal(&font, &copy));
    font_free(&copy);

    const struct glyph *last = &font.glyphs[font.glyph_count - 1];
    struct buffer text = {0};
    utf8_add(&text, last->code);
    struct shape shape = {SHAPE_TEXT,
                          {(int16_t)-last->left},
                          .text = buffer_text(&text),
                          .font = &font,
                          .asset = asset.bytes};
    check_drawn(shape);
    shape.values[0] = (int16_t)(127 - last->left - last->ink.width);
    shape.values[1] = (int16_t)(61 - font.height);
    check_drawn(shape);
    buffer_free(&text);
}

START_TEST(a_checkerboard_is_exact)
{
    font.height = _i / 2 ? 255 : 64;
    for (uint32_t code = 'A'; code <= 'B'; code++) {
        font_add_glyph(&font,
                       (struct glyph){code, font.height, code == 'B' ? -128 : 0, 0,
                                      checkerboard(font.height, font.height - (code == 'A'))});
    }
    check_font(_i % 2);
}

START_TEST(a_font_past_64_kib_is_exact)
{
    font.height = 40;
    for (uint32_t code = 0x4E00; code < 0x4E00 + 600; code++) {
        struct glyph glyph = {code, 60, 0, 0, checkerboard(60, 40)};
        struct bitmap noise = random_bitmap(&generator, 30, 40);
        bitmap_paste(&glyph.ink, &noise, 0, 0);
        bitmap_free(&noise);
        font_add_glyph(&font, glyph);
    }
    check_font(_i);
    ck_assert_uint_gt(asset.size, 66000);
}

/* Sixteen such glyphs are more than a block of the index can span. */
START_TEST(a_font_that_the_index_cannot_span_stays_plain)
{
    font.height = 200;
    for (uint32_t code = 'A'; code <= 'Z'; code++) {
        font_add_glyph(&font, (struct glyph){code, 200, 0, 0, random_bitmap(&generator, 200, 200)});
    }
    font_finish(&font);
    ck_assert(font_asset_encode(&font, true, &asset, &diag));
    ck_assert_int_eq(asset.bytes[GLCD_KIND_AT], GLCD_KIND_FONT);
}

START_TEST(a_sprite_past_64_kib_is_exact)
{
    for (int i = 0; i < 140; i++) {
        struct frame frame = {.ink = bitmap_new(200, 64)};
        struct bitmap noise = random_bitmap(&generator, 70, 64);
        bitmap_paste(&frame.ink, &noise, 100, 0);
        bitmap_free(&noise);
        sprite_add_frame(&sprite, frame);
    }
    ck_assert(sprite_asset_encode(&sprite, _i, &asset, &diag));
    ck_assert_int_eq(asset.bytes[GLCD_KIND_AT], GLCD_KIND_SPRITE + _i);
    ck_assert_uint_gt(asset.size, 75000);
    struct sprite copy = {0};
    ck_assert(sprite_asset_decode(asset.bytes, asset.size, &copy, &diag));
    ck_assert(sprites_equal(&sprite, &copy));
    sprite_free(&copy);
    check_drawn(
        (struct shape){SHAPE_SPRITE, {-60, 3, 139}, .sprite = &sprite, .asset = asset.bytes});
}

START_TEST(the_far_end_of_the_longest_sprite_is_exact)
{
    bool is_wide = _i / 2;
    sprite_add_frame(&sprite, (struct frame){.ink = checkerboard(is_wide ? INT16_MAX : 20,
                                                                 is_wide ? 9 : INT16_MAX)});
    ck_assert(sprite_asset_encode(&sprite, _i % 2, &asset, &diag));
    ck_assert_int_eq(asset.bytes[GLCD_KIND_AT], GLCD_KIND_SPRITE + _i % 2);
    struct shape shape = {SHAPE_SPRITE, .sprite = &sprite, .asset = asset.bytes};
    shape.values[!is_wide] = 50 - INT16_MAX;
    check_drawn(shape);
}

static const struct {
    int line_height;
    int width;
    int advance;
    int left;
    const char *message;
} too_large[] = {
    {8, 256, 10, 0, "U+0041 has a width of 256 pixels; a glcd font holds 0 to 255"},
    {8, 5, 256, 0, "U+0041 has an advance of 256 pixels; a glcd font holds 0 to 255"},
    {8, 5, 5, -129, "U+0041 has a left bearing of -129 pixels; a glcd font holds -128 to 127"},
    {8, 255, 1, 2, "U+0041 reaches 256 pixels past its advance; a glcd font holds up to 255"},
    {256, 5, 5, 0, "a line is 256 rows high; a glcd font holds 1 to 255"},
};

START_TEST(a_glyph_past_a_limit_is_refused)
{
    font.height = too_large[_i].line_height;
    font_add_glyph(&font, (struct glyph){'A', too_large[_i].advance, too_large[_i].left, 0,
                                         checkerboard(too_large[_i].width, 8)});
    font_finish(&font);
    ck_assert(!font_asset_encode(&font, true, &asset, &diag));
    assert_contains(diag.message, too_large[_i].message);
    ck_assert_uint_eq(asset.size, 0);
}

START_TEST(a_font_holds_65535_glyphs_and_no_more)
{
    font.height = 9;
    for (uint32_t i = 0; i < UINT16_MAX; i++) {
        font_add_glyph(&font, (struct glyph){0x10000 + i, 3, 0, 0, checkerboard(2, 9)});
    }
    check_font(_i);
    font_add_glyph(&font, (struct glyph){.code = 'A'});
    font_finish(&font);
    ck_assert(!font_asset_encode(&font, _i, &asset, &diag));
    assert_contains(diag.message, "there are 65536 glyphs; a glcd font holds up to 65535");
}

START_TEST(a_sprite_past_a_limit_is_refused)
{
    sprite_add_frame(&sprite, (struct frame){.ink = bitmap_new(INT16_MAX + _i, 1),
                                             .delay_ms = UINT16_MAX + !_i});
    ck_assert(!sprite_asset_encode(&sprite, true, &asset, &diag));
    assert_contains(diag.message, _i ? "32768x1; a glcd sprite holds 1 to 32767 pixels each way"
                                     : "65536 ms; a glcd sprite holds 0 to 65535");
}

/* 4,096 pages of 256 tiles, which all share one stream: a blank run. */
START_TEST(a_small_file_that_unpacks_to_too_much_is_not_read)
{
    static const uint8_t header[] = {1, 5, 0xFF, 0x7F, 0xFF, 0x7F, 1, 0, 0, 1, 7, 0, 0, 0, 1, 0xB5};
    buffer_add(&asset, header, sizeof header);
    buffer_extend(&asset, 4096 * 256);
    buffer_add(&asset, "\x7F\x80", 2);
    ck_assert(!sprite_asset_decode(asset.bytes, asset.size, &sprite, &diag));
    assert_contains(diag.message, "more than the limit of 268435456 pixels");
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "asset limits");
    tcase_add_checked_fixture(tests, NULL, forget);
    tcase_add_loop_test(tests, a_checkerboard_is_exact, 0, 4);
    tcase_add_loop_test(tests, a_font_past_64_kib_is_exact, 0, 2);
    tcase_add_test(tests, a_font_that_the_index_cannot_span_stays_plain);
    tcase_add_loop_test(tests, a_sprite_past_64_kib_is_exact, 0, 2);
    tcase_add_loop_test(tests, the_far_end_of_the_longest_sprite_is_exact, 0, 4);
    tcase_add_loop_test(tests, a_glyph_past_a_limit_is_refused, 0, COUNT_OF(too_large));
    tcase_add_loop_test(tests, a_font_holds_65535_glyphs_and_no_more, 0, 2);
    tcase_add_loop_test(tests, a_sprite_past_a_limit_is_refused, 0, 2);
    tcase_add_test(tests, a_small_file_that_unpacks_to_too_much_is_not_read);
    return suite;
}
