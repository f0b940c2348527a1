/* Assets of format version 1, kept as the first release wrote them. Every later release must draw
 * them and read them, so never make the files in assets/ again: only add to them.
 *
 * NAME.txt is the top left corner of the screen that NAME.bin gives here. */
#include <glcd/validate.h>

#include "asset/font_asset.h"
#include "asset/sprite_asset.h"
#include "support/art.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"

enum {
    MOST_SHAPES = 8
};

static const struct {
    const char *name;
    const char *lines[MOST_SHAPES];
} fonts[] = {
    {"cell_font",
     {" !\"#$%&'()*+,-./01234", "56789:;<=>?@ABCDEFGHI", "JKLMNOPQRSTUVWXYZ[\\]^",
      "_`abcdefghijklmnopqrs", "tuvwxyz{|}~°±µΩ←↑→↓"}},
    /* Kerning, a glyph that hangs to the left, and a code past U+FFFF. */
    {"plain_font", {"To AVA LT 019", "e\u0301gj°→\U0001F314"}},
    {"compressed_font", {"To AVA LT 019", "e\u0301gj°→\U0001F314 @~"}},
    /* Offsets of three bytes. */
    {"far_font", {"019"}},
    /* Compressed, with sparse ranges and a unit above 1. */
    {"sparse_font", {"0BZbz8°Ω←→", "\uE000"}},
};

static const struct {
    const char *name;
    size_t frames;
    int delays[3];
} sprites[] = {
    {"compressed_picture", 1, {0}},
    {"sprite", 3, {100, 300, 50}},            /* with masks */
    {"compressed_sprite", 3, {100, 300, 50}}, /* with masks, and two tiles wide */
};

static struct diag diag;
static struct buffer asset;
static struct buffer art;
static struct shape shapes[MOST_SHAPES];

static void read_file(const char *name, const char *extension, struct buffer *content)
{
    struct buffer path = {0};
    buffer_printf(&path, "tests/compatibility/assets/%s.%s", name, extension);
    ck_assert_msg(file_read(buffer_text(&path), content, &diag), "%s", diag.message);
    buffer_free(&path);
    diag_about(&diag, name);
}

static void load(const char *name)
{
    read_file(name, "bin", &asset);
    read_file(name, "txt", &art);
}

static void forget(void)
{
    buffer_free(&asset);
    buffer_free(&art);
}

static void check_renderer(size_t shape_count)
{
    for (enum surface surface = 0; surface < SURFACE_WRITE_ONLY; surface++) {
        struct rig rig;
        rig_open(&rig, (struct rig_plan){.surface = surface});
        ck_assert_int_eq(
            glcd_render(&rig.display, scene_draw, &(struct scene){shapes, shape_count}), GLCD_OK);
        assert_corner(&rig, buffer_text(&art));
        rig_close(&rig);
    }
}

/* The reference draws what the tools read. Only the first rows of the picture are compared. */
static void check_reader(size_t shape_count, int rows)
{
    struct bitmap whole = art_to_bitmap(buffer_text(&art));
    struct bitmap expected = bitmap_crop(&whole, (struct rect){0, 0, 128, rows});
    struct bitmap actual =
        reference_render(&(struct scene){shapes, shape_count}, &(struct bitmap){0}, 128, rows);
    ck_assert(bitmap_equal(&actual, &expected));
    bitmap_free(&actual);
    bitmap_free(&expected);
    bitmap_free(&whole);
}

START_TEST(a_font_is_drawn_and_read)
{
    load(fonts[_i].name);
    ck_assert_int_eq(glcd_validate(asset.bytes, (uint32_t)asset.size), GLCD_OK);
    struct font font = {0};
    ck_assert_msg(font_asset_decode(asset.bytes, asset.size, &font, &diag), "%s", diag.message);
    size_t count = 0;
    for (const char *line = ""; line; count++) {
        line = fonts[_i].lines[count];
        /* The last line is the stand-in, which the tools do not read. */
        shapes[count] = (struct shape){SHAPE_TEXT,
                                       {0, (int16_t)((int)count * font.height)},
                                       .text = line ? line : "Ж",
                                       .font = &font,
                                       .asset = asset.bytes};
    }
    check_renderer(count);
    check_reader(count - 1, shapes[count - 1].values[1]);
    font_free(&font);
}

/* Each frame is copied onto a black box, so that its mask shows, and ends on the screen. */
START_TEST(a_sprite_is_drawn_and_read)
{
    load(sprites[_i].name);
    ck_assert_int_eq(glcd_validate(asset.bytes, (uint32_t)asset.size), GLCD_OK);
    struct sprite sprite = {0};
    ck_assert_msg(sprite_asset_decode(asset.bytes, asset.size, &sprite, &diag), "%s", diag.message);
    ck_assert_uint_eq(sprite.frame_count, sprites[_i].frames);
    int16_t width = glcd_sprite_width(asset.bytes);
    int16_t height = glcd_sprite_height(asset.bytes);
    int16_t x = (int16_t)(width > 128 ? 128 - width : 0);
    size_t count = 0;
    for (int i = 0; i < (int)sprite.frame_count; i++) {
        ck_assert_int_eq(glcd_sprite_delay(asset.bytes, (uint16_t)i), sprites[_i].delays[i]);
        ck_assert_int_eq(sprite.frames[i].delay_ms, sprites[_i].delays[i]);
        int16_t y = (int16_t)(i * height);
        shapes[count++] = (struct shape){SHAPE_RECT, {x, y, width, height}, .filled = true};
        shapes[count++] = (struct shape){
            SHAPE_SPRITE, {x, y, (int16_t)i}, GLCD_COPY, .sprite = &sprite, .asset = asset.bytes};
    }
    check_renderer(count);
    check_reader(count, 64);
    sprite_free(&sprite);
}

START_TEST(a_plain_image_is_drawn)
{
    load("image");
    struct rig rig;
    rig_open(&rig, (struct rig_plan){.surface = SURFACE_WRITE_ONLY});
    glcd_draw_image(&rig.display, 0, 0, 84, 48, asset.bytes, GLCD_OR);
    assert_corner(&rig, buffer_text(&art));
    rig_close(&rig);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "assets of version 1");
    tcase_add_checked_fixture(tests, NULL, forget);
    tcase_add_loop_test(tests, a_font_is_drawn_and_read, 0, COUNT_OF(fonts));
    tcase_add_loop_test(tests, a_sprite_is_drawn_and_read, 0, COUNT_OF(sprites));
    tcase_add_test(tests, a_plain_image_is_drawn);
    return suite;
}
