#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "support/random_assets.h"
#include "support/test.h"

#define ROUNDS 120

/* Returns the asset's size. */
static size_t send_font_round(const struct font *font, bool compress)
{
    struct diag diag = {0};
    struct buffer asset = {0};
    struct font copy = {0};
    ck_assert_msg(font_asset_encode(font, compress, &asset, &diag), "%s", diag.message);
    ck_assert(font_asset_recognise(asset.bytes, asset.size));
    ck_assert(!sprite_asset_recognise(asset.bytes, asset.size));
    ck_assert(!font_asset_decode(asset.bytes, asset.size - 1, &copy, &diag));
    ck_assert_msg(font_asset_decode(asset.bytes, asset.size, &copy, &diag), "%s", diag.message);
    ck_assert(fonts_equal(font, &copy));
    size_t size = asset.size;
    font_free(&copy);
    buffer_free(&asset);
    return size;
}

static size_t send_sprite_round(const struct sprite *sprite, bool compress)
{
    struct diag diag = {0};
    struct buffer asset = {0};
    struct sprite copy = {0};
    ck_assert_msg(sprite_asset_encode(sprite, compress, &asset, &diag), "%s", diag.message);
    ck_assert(sprite_asset_recognise(asset.bytes, asset.size));
    ck_assert(!font_asset_recognise(asset.bytes, asset.size));
    ck_assert(!sprite_asset_decode(asset.bytes, asset.size - 1, &copy, &diag));
    ck_assert_msg(sprite_asset_decode(asset.bytes, asset.size, &copy, &diag), "%s", diag.message);
    ck_assert(sprites_equal(sprite, &copy));
    size_t size = asset.size;
    sprite_free(&copy);
    buffer_free(&asset);
    return size;
}

START_TEST(fonts_survive_and_never_grow)
{
    struct random random = {1};
    for (int i = 0; i < ROUNDS; i++) {
        struct font font = random_asset_font(&random);
        ck_assert_uint_le(send_font_round(&font, true), send_font_round(&font, false));
        font_free(&font);
    }
}

START_TEST(sprites_survive_and_never_grow)
{
    struct random random = {2};
    for (int i = 0; i < ROUNDS; i++) {
        struct sprite sprite = random_asset_sprite(&random);
        ck_assert_uint_le(send_sprite_round(&sprite, true), send_sprite_round(&sprite, false));
        sprite_free(&sprite);
    }
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "asset round trips");
    tcase_add_test(tests, fonts_survive_and_never_grow);
    tcase_add_test(tests, sprites_survive_and_never_grow);
    return suite;
}
