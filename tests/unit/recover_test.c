#include <stdlib.h>

#include "export/image_c.h"
#include "export/sprite_sheet.h"
#include "image/convert.h"
#include "recover/recover.h"
#include "support/art.h"
#include "support/memory.h"
#include "support/random_assets.h"
#include "support/test.h"

enum {
    ROUNDS = 12
};

static struct csource source;
static struct recovery recovery;
static struct buffer text;
static struct diag diag;

static void clean_up(void)
{
    csource_free(&source);
    sprite_free(&recovery.sprite);
    buffer_free(&text);
    diag = (struct diag){0};
}

/* Reads the one picture that `c` must hold. */
static void recover(const char *c, struct known given)
{
    csource_free(&source);
    sprite_free(&recovery.sprite);
    ck_assert_msg(csource_parse(c, &source, &diag), "%s", diag.message);
    const struct c_array *picture = NULL;
    for (size_t i = 0; i < source.array_count; i++) {
        if (recover_is_candidate(&source, &source.arrays[i])) {
            ck_assert_msg(!picture, "two pictures in: %.2000s", c);
            picture = &source.arrays[i];
        }
    }
    ck_assert_msg(picture, "no picture in: %.2000s", c);
    ck_assert_msg(recover_array(&source, picture, &given, &recovery, &diag), "%s", diag.message);
}

static void forget_delays(struct sprite *sprite)
{
    for (size_t i = 0; i < sprite->frame_count; i++) {
        sprite->frames[i].delay_ms = 0;
    }
}

static struct sprite random_sprite(struct random *random, int largest)
{
    struct sprite sprite = random_asset_sprite(random);
    while (sprite.frames[0].ink.width > largest || sprite.frames[0].ink.height > largest) {
        sprite_free(&sprite);
        sprite = random_asset_sprite(random);
    }
    return sprite;
}

/* Half of them are noise, of which no guess can make anything. */
static struct sprite random_still(struct random *random)
{
    int width = random_between(random, 1, 40);
    int height = random_between(random, 1, 40);
    struct sprite sprite = {0};
    struct bitmap ink = (width % 2 ? random_bitmap : random_figure)(random, width, height);
    sprite_add_frame(&sprite, (struct frame){.ink = ink});
    return sprite;
}

static const struct image_encoding encodings[] = {
    {IMAGE_BARE, {LAYOUT_PAGES, BIT_ORDER_LSB}, false},
    {IMAGE_BARE, {LAYOUT_PAGES, BIT_ORDER_MSB}, false},
    {IMAGE_BARE, {LAYOUT_COLUMNS, BIT_ORDER_LSB}, false},
    {IMAGE_BARE, {LAYOUT_COLUMNS, BIT_ORDER_MSB}, false},
    {IMAGE_BARE, {LAYOUT_ROWS, BIT_ORDER_LSB}, false},
    {IMAGE_BARE, {LAYOUT_ROWS, BIT_ORDER_MSB}, false},
    {.form = IMAGE_SPRITE},
    {.form = IMAGE_SPRITE, .compress = true},
    {.form = IMAGE_ARDUBOY},
};

START_TEST(every_header_comes_back_with_no_options)
{
    struct random random = {(uint64_t)_i};
    for (int round = 0; round < 4 * ROUNDS; round++) {
        struct sprite sprite = round % 3 ? random_sprite(&random, 255) : random_still(&random);
        struct image_data data;
        ck_assert(image_data_encode(&sprite, encodings[_i], &data, &diag));
        struct c_source c = {.split = round & 1};
        struct buffer definitions = {0};
        image_c_add(&c, "art", &data, (struct image_c_style){round & 2, encodings[_i].compress});
        c_source_finish(&c, "art", &text, &definitions);

        recover(buffer_text(round & 1 ? &definitions : &text), (struct known){0});
        if (data.form != IMAGE_SPRITE) {
            forget_delays(&sprite);
        }
        ck_assert_msg(sprites_equal(&recovery.sprite, &sprite), "round %d", round);
        ck_assert(!recovery.is_size_guessed && !recovery.is_packing_guessed && !diag.warnings);
        buffer_free(&definitions);
        buffer_free(&text);
        image_data_free(&data);
        sprite_free(&sprite);
    }
}

START_TEST(every_bin_comes_back_with_what_it_does_not_hold)
{
    struct random random = {100 + (uint64_t)_i};
    for (int round = 0; round < ROUNDS; round++) {
        struct sprite sprite = encodings[_i].form == IMAGE_SPRITE ? random_sprite(&random, 400)
                                                                  : random_still(&random);
        struct image_data data;
        ck_assert(image_data_encode(&sprite, encodings[_i], &data, &diag));
        struct known given = {data.width, data.height, true, true, data.packing};
        given = data.form == IMAGE_SPRITE ? (struct known){0} : given;
        ck_assert(recover_bytes(data.bytes.bytes, data.bytes.size, &given, &recovery, &diag));
        if (data.form != IMAGE_SPRITE) {
            forget_delays(&sprite);
        }
        ck_assert_msg(sprites_equal(&recovery.sprite, &sprite), "round %d", round);
        sprite_free(&recovery.sprite);
        image_data_free(&data);
        sprite_free(&sprite);
    }
}

START_TEST(xbm_comes_back)
{
    struct random random = {200 + (uint64_t)_i};
    struct sprite sprite = random_still(&random);
    struct image_data data;
    ck_assert(image_data_encode(&sprite, encodings[4], &data, &diag));
    image_xbm_add(&text, "art", &data);
    recover(buffer_text(&text), (struct known){0});
    ck_assert(sprites_equal(&recovery.sprite, &sprite));
    ck_assert(!recovery.is_size_guessed && !recovery.is_packing_guessed);
    image_data_free(&data);
    sprite_free(&sprite);
}

START_TEST(a_saved_sheet_converts_to_the_same_sprite)
{
    struct random random = {300 + (uint64_t)_i};
    struct sprite sprite = random_sprite(&random, 100);
    forget_delays(&sprite);
    ck_assert((_i % 2 ? sprite_sheet_add_png : sprite_sheet_add_bmp)(&text, &sprite, &diag));
    struct recipe recipe = RECIPE_DEFAULT;
    recipe.cell = (struct size){sprite.frames[0].ink.width, sprite.frames[0].ink.height};
    recipe.rule.mask = sprite_has_mask(&sprite);
    FILE *file = fmemopen(text.bytes, text.size, "rb");
    ck_assert_msg(image_convert(file, &recipe, &recovery.sprite, &diag), "%s", diag.message);
    ck_assert(sprites_equal(&recovery.sprite, &sprite));
    fclose(file);
    sprite_free(&sprite);
}

static const char flag[] = "#.........\n"
                           "######....\n"
                           "##########\n"
                           "######....\n"
                           "#.........\n"
                           "#.........\n"
                           "#.........\n"
                           "##........\n";

#define PAGES "0xFF, 0x8E, 0x0E, 0x0E, 0x0E, 0x0E, 4, 4, 4, 4"
#define ROWS  "128,0, 252,0, 255,192, 252,0, 128,0, 128,0, 128,0, 192,0"
#define XBM   "1,0, 63,0, 255,3, 63,0, 1,0, 1,0, 1,0, 3,0"
#define CALL  "the call that draws it"

/* The source, and where its size is found; NULL where that is left to the guess. */
static const char *const flags[][2] = {
    {"#define FLAG_WIDTH 10\n#define FLAG_HEIGHT 8\nbyte flag_bmp[] = {" ROWS "};", "its macros"},
    {"const int flagW = 10, flagH = 8;\nbyte flag[] = {" ROWS "};", "its macros"},
    {"byte flag[] = {" PAGES "};\nenum { FLAG_W = 10, FLAG_H = 8 };", "its macros"},
    {"#define LCD_X 84\n#define LCD_Y 48\n#define ICON_W 10\n#define ICON_H 8\n"
     "byte flag[] = {" PAGES "};",
     "macros"},
    {"// 'flag', 10x8px\nconst unsigned char epd_bitmap_flag [] PROGMEM = {" ROWS "};",
     "a comment"},
    {"/* For the 128x64 screen. Width: 10, Height: 8 */ char code f[] = {" ROWS "};", "a comment"},
    {"char f[] = { /* 10 × 8 */\n" ROWS "};", "a comment"},
    {"char flag_10x8[] = {" ROWS "};", "its name"},
    {"byte f[] = {" ROWS "}; void g() { if (on) lcd.drawBitmap(at(1, 2), 0, f, 10, 8, WHITE); }",
     CALL},
    {"#define N 5\nbyte f[] = {" XBM "}; show(f, 16); u8g2_DrawXBM(&u, x, 9, 2 * N, 8, f);", CALL},
    {"byte f[] = {" PAGES "}; LcdImage(0, 0, 10, 8, (const byte *)&f[0]);", CALL},
    {"byte f[] = {" PAGES "}; Sprites::drawOverwrite(5, 16, f, 0);", NULL},
    {"byte f[] = {" PAGES "}; show(f, 2, 8);", NULL},
    {"byte f[] = {" PAGES "}; transmit(&bus, f, 10, 5);", NULL},
    {"char data[] = {" ROWS "};\nconst tImage flag = {data, 10, 8, 8};", "its structure"},
    {"#define f_width 10\n#define f_height 8\n#define f_x_hot 1\nstatic short f_bits[] = {\n"
     "1, 0x3f, 0x3ff, 0x3f, 1, 1, 1, 3};",
     "its macros"},
    {"bool f[][10] = {{1}, {1,1,1,1,1,1}, {1,1,1,1,1,1,1,1,1,1}, {1,1,1,1,1,1},\n"
     "{1}, {1}, {1}, {1,1}};",
     "its dimensions"},
    {"char f[1][10] = {{" PAGES "}};", NULL},
    {"char f[10 * 8 / 8] = {" PAGES "};", NULL},
    {"char f[] = {10, 8, " PAGES "};", NULL},
    {"char f[] = {0, 10, 0, 8, " ROWS "};", NULL},
    {"char *names[] = {\"a\", \"b\"}; char title[] = \"Flag\"; char f[] = {" PAGES "};", NULL},
    {"char screen[504] = {0}; char f[] = {" PAGES "};", NULL},
    {PAGES, NULL},
};

START_TEST(the_size_is_found_wherever_it_is_written)
{
    recover(flags[_i][0], (struct known){0});
    ck_assert_uint_eq(recovery.sprite.frame_count, 1);
    assert_art(&recovery.sprite.frames[0].ink, flag);
    ck_assert_pstr_eq(recovery.size_origin, flags[_i][1]);
    ck_assert_int_eq(recovery.is_size_guessed, !flags[_i][1]);
}

START_TEST(the_worked_example_of_plus_mask_is_read)
{
    recover("2, 10, 0x03, 0xFF, 0x0A, 0x0F, 0x02, 0x03, 0x01, 0x01",
            (struct known){.width = 2, .height = 10, .has_layout = true});
    assert_art(&recovery.sprite.frames[0].ink, "#.\n##\n..\n.#\n..\n..\n..\n..\n.#\n#.\n");
    assert_art(&recovery.sprite.frames[0].mask, "##\n##\n##\n##\n#.\n#.\n#.\n#.\n##\n#.\n");
}

START_TEST(a_call_can_give_the_packing_frames_and_a_width_in_bytes)
{
    recover("byte f[][16] = {{" XBM "}, {0}}; lcd.drawXBitmap(x, y, f[i], 10, 8, 1);",
            (struct known){0});
    ck_assert_uint_eq(recovery.sprite.frame_count, 2);
    assert_art(&recovery.sprite.frames[0].ink, flag);
    ck_assert(!recovery.is_size_guessed && !recovery.is_packing_guessed);

    recover("byte f[] = {" ROWS "}; u8g.drawBitmapP(0, 0, 2, 8, f);", (struct known){0});
    ck_assert_pstr_eq(recovery.size_origin, CALL);
    ck_assert_int_eq(recovery.sprite.frames[0].ink.width, 16);
}

START_TEST(options_override_the_comment)
{
    recover("/* f: 5x16, layout pages, bit order lsb, 10 bytes */ char f[] = {" PAGES "};",
            (struct known){.width = 10, .height = 8});
    assert_art(&recovery.sprite.frames[0].ink, flag);
}

/* A lit ball on a ground that darkens, dithered through a 4x4 matrix. */
static struct bitmap dithered_ball(int width, int height)
{
    static const int order[4][4] = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    struct bitmap ball = bitmap_new(width, height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            int distance = (x - 40) * (x - 40) + (y - 22) * (y - 22);
            int darkness = distance < 400 ? distance / 25 : 2 + 10 * (x + y) / (width + height);
            bitmap_set(&ball, x, y, darkness > order[y % 4][x % 4]);
        }
    }
    return ball;
}

/* Nothing in the bytes tells columns from the rows of a mirrored picture. */
START_TEST(a_dithered_screen_is_guessed_in_pages_and_rows)
{
    struct bitmap ball = dithered_ball(128, 64);
    layout_pack(&text, &ball,
                (struct packing){_i / 2 ? LAYOUT_ROWS : LAYOUT_PAGES, (enum bit_order)(_i % 2)});
    ck_assert(recover_bytes(text.bytes, text.size, &(struct known){0}, &recovery, &diag));
    ck_assert(bitmap_equal(&recovery.sprite.frames[0].ink, &ball));
    ck_assert(recovery.is_size_guessed && recovery.is_packing_guessed);
    bitmap_free(&ball);
}

START_TEST(a_square_in_columns_is_the_second_guess)
{
    struct bitmap ball = dithered_ball(64, 64);
    layout_pack(&text, &ball, (struct packing){LAYOUT_COLUMNS, (enum bit_order)_i});
    ck_assert(recover_bytes(text.bytes, text.size, &(struct known){0}, &recovery, &diag));
    const struct reading *second = &recovery.guesses.readings[1];
    ck_assert(second->width == 64 && second->packing.layout == LAYOUT_COLUMNS);
    ck_assert_int_eq(second->packing.bit_order, _i);
    bitmap_free(&ball);
}

START_TEST(a_large_picture_is_judged_where_it_is_busy)
{
    struct bitmap ball = dithered_ball(128, 64);
    struct bitmap page = bitmap_crop(&ball, (struct rect){0, -736, 800, 800});
    layout_pack(&text, &page, (struct packing){LAYOUT_ROWS, BIT_ORDER_LSB});
    struct known given = {.width = 800, .height = 800};
    ck_assert(recover_bytes(text.bytes, text.size, &given, &recovery, &diag));
    ck_assert(bitmap_equal(&recovery.sprite.frames[0].ink, &page));
    bitmap_free(&page);
    bitmap_free(&ball);
}

START_TEST(a_screen_that_lost_a_byte_is_read_with_a_warning)
{
    struct bitmap ball = dithered_ball(84, 48);
    bitmap_add_pages(&text, &ball);
    ck_assert(recover_bytes(text.bytes, text.size - 1, &(struct known){0}, &recovery, &diag));
    assert_contains(diag.message, "84x48 takes 504 bytes, but there are 503");
    bitmap_free(&ball);
}

static const char *const faults[][2] = {
    {"/* f: 11x8, layout pages, bit order lsb, 11 bytes */ char f[] = {" PAGES "};",
     "by its comment 'f' has 11 bytes, but there are 10"},
    {"/* f: 8x8, format sprite, 4 bytes */ char f[] = {1, 4, 8, 0};", "damaged or cut short"},
    {"// 8x8\nuint16_t f[64] = {0xF800};", "is a colour picture"},
    {"char f[7000000] = {1};", "over the limit of 50 million pixels"},
    {"#define F_W 1\n#define F_H 1\nchar f[70000] = {1};", "the limit is 65535 frames"},
};

START_TEST(a_fault_is_named)
{
    ck_assert(csource_parse(faults[_i][0], &source, &diag));
    ck_assert(!recover_array(&source, source.arrays, &(struct known){0}, &recovery, &diag));
    assert_contains(diag.message, faults[_i][1]);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "recover");
    tcase_add_checked_fixture(tests, NULL, clean_up);
    tcase_add_loop_test(tests, every_header_comes_back_with_no_options, 0, COUNT_OF(encodings));
    tcase_add_loop_test(tests, every_bin_comes_back_with_what_it_does_not_hold, 0,
                        COUNT_OF(encodings));
    tcase_add_loop_test(tests, xbm_comes_back, 0, ROUNDS);
    tcase_add_loop_test(tests, a_saved_sheet_converts_to_the_same_sprite, 0, ROUNDS);
    tcase_add_loop_test(tests, the_size_is_found_wherever_it_is_written, 0, COUNT_OF(flags));
    tcase_add_test(tests, the_worked_example_of_plus_mask_is_read);
    tcase_add_test(tests, a_call_can_give_the_packing_frames_and_a_width_in_bytes);
    tcase_add_test(tests, options_override_the_comment);
    tcase_add_loop_test(tests, a_dithered_screen_is_guessed_in_pages_and_rows, 0, 4);
    tcase_add_loop_test(tests, a_square_in_columns_is_the_second_guess, 0, 2);
    tcase_add_test(tests, a_large_picture_is_judged_where_it_is_busy);
    tcase_add_test(tests, a_screen_that_lost_a_byte_is_read_with_a_warning);
    tcase_add_loop_test(tests, a_fault_is_named, 0, COUNT_OF(faults));
    return suite;
}
