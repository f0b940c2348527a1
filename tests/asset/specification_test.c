/* docs/asset-format.md, by way of the decoder that follows it: it reads what the tools write, and
 * the page's examples are what the page says they are. */
#include <glcd/format.h>
#include <glcd/validate.h>

#include <ctype.h>
#include <stdlib.h>

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "support/art.h"
#include "support/file.h"
#include "support/random_assets.h"
#include "support/second_decoder.h"
#include "support/test.h"

#define ROUNDS 60

static struct diag diag;

static struct font decode_font(const uint8_t *asset, const struct font *model)
{
    struct font font = {.height = asset[2], .baseline = asset[3]};
    for (size_t i = 0; i < model->glyph_count; i++) {
        struct glyph glyph = second_decoder_glyph(asset, model->glyphs[i].code);
        glyph.code = model->glyphs[i].code;
        font_add_glyph(&font, glyph);
    }
    for (size_t i = 0; i < model->kerning_count; i++) {
        struct kerning_pair pair = model->kerning[i];
        pair.adjustment = second_decoder_kerning(asset, pair.left, pair.right);
        font_add_kerning(&font, pair);
    }
    font_finish(&font);
    return font;
}

START_TEST(fonts_of_every_kind_are_as_specified)
{
    struct random random = {3};
    unsigned kinds = 0;
    for (int i = 0; i < 2 * ROUNDS; i++) {
        struct font font = random_asset_font(&random);
        struct buffer asset = {0};
        ck_assert(font_asset_encode(&font, i % 2, &asset, &diag));
        kinds |= 1U << asset.bytes[GLCD_KIND_AT];
        struct font copy = decode_font(asset.bytes, &font);
        ck_assert_msg(fonts_equal(&font, &copy), "round %d", i);
        font_free(&copy);
        font_free(&font);
        buffer_free(&asset);
    }
    ck_assert_uint_eq(kinds, 1 << GLCD_KIND_CELL_FONT | 1 << GLCD_KIND_FONT |
                                 1 << GLCD_KIND_COMPRESSED_FONT);
}

START_TEST(sprites_of_both_kinds_are_as_specified)
{
    struct random random = {4};
    unsigned kinds = 0;
    for (int i = 0; i < ROUNDS; i++) {
        struct sprite sprite = random_asset_sprite(&random);
        struct buffer asset = {0};
        ck_assert(sprite_asset_encode(&sprite, i % 4, &asset, &diag));
        kinds |= 1U << asset.bytes[GLCD_KIND_AT];
        struct sprite copy = second_decoder_sprite(asset.bytes);
        ck_assert_msg(sprites_equal(&sprite, &copy), "round %d", i);
        sprite_free(&copy);
        sprite_free(&sprite);
        buffer_free(&asset);
    }
    ck_assert_uint_eq(kinds, 1 << GLCD_KIND_SPRITE | 1 << GLCD_KIND_COMPRESSED_SPRITE);
}

/* The text of a block of the page, counted from 0 after a heading. */
static struct buffer read_block(const char *heading, int number)
{
    static const char opening[] = "```text\n";
    struct buffer page = {0};
    ck_assert(file_read("docs/asset-format.md", &page, &diag));
    const char *at = strstr(buffer_text(&page), heading);
    for (int i = 0; at && i <= number; i++) {
        at = strstr(at + 1, opening);
    }
    ck_assert_ptr_nonnull(at);
    at += strlen(opening);
    struct buffer block = {0};
    buffer_add(&block, at, strcspn(at, "`"));
    buffer_free(&page);
    return block;
}

/* Each line is bytes in hex, and then perhaps a wider gap and a comment. */
static struct buffer read_example(const char *heading, int number)
{
    struct buffer block = read_block(heading, number);
    struct buffer asset = {0};
    for (const char *at = buffer_text(&block); *at; at = strchr(at, '\n') + 1) {
        do {
            char *end;
            buffer_add_byte(&asset, (unsigned)strtoul(at, &end, 16));
            at = end;
        } while (*at == ' ' && isxdigit((unsigned char)at[1]));
    }
    buffer_free(&block);
    ck_assert_int_eq(glcd_validate(asset.bytes, (uint32_t)asset.size), GLCD_OK);
    ck_assert_int_eq(glcd_validate(asset.bytes, (uint32_t)asset.size - 1), GLCD_ERROR_ASSET);
    return asset;
}

START_TEST(the_example_fonts_draw_their_picture)
{
    static const char heading[] = "### A font in each kind";
    struct buffer art = read_block(heading, 0);
    struct buffer asset = read_example(heading, _i);
    ck_assert_int_eq(asset.bytes[GLCD_KIND_AT], _i);
    struct bitmap line = bitmap_new(8, 4);
    int pen = 0;
    for (const char *text = "T?"; *text; text++) {
        struct glyph glyph = second_decoder_glyph(asset.bytes, (uint32_t)*text);
        bitmap_paste(&line, &glyph.ink, pen + glyph.left, glyph.top);
        pen += glyph.advance;
        bitmap_free(&glyph.ink);
    }
    assert_art(&line, buffer_text(&art));
    bitmap_free(&line);
    buffer_free(&asset);
    buffer_free(&art);
}

START_TEST(the_example_sprite_draws_its_picture)
{
    static const char heading[] = "### A compressed sprite";
    struct buffer art = read_block(heading, 0);
    struct buffer asset = read_example(heading, 1);
    struct sprite sprite = second_decoder_sprite(asset.bytes);
    assert_art(&sprite.frames[0].ink, buffer_text(&art));
    sprite_free(&sprite);
    buffer_free(&asset);
    buffer_free(&art);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "asset specification");
    tcase_add_test(tests, fonts_of_every_kind_are_as_specified);
    tcase_add_test(tests, sprites_of_both_kinds_are_as_specified);
    tcase_add_loop_test(tests, the_example_fonts_draw_their_picture, GLCD_KIND_CELL_FONT,
                        GLCD_KIND_COMPRESSED_FONT + 1);
    tcase_add_test(tests, the_example_sprite_draws_its_picture);
    return suite;
}
