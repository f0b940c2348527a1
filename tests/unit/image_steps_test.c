#include <stdlib.h>

#include <png.h>

#include "image/scaler.h"
#include "support/art.h"
#include "support/image_files.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/test.h"

/* '#' is black, '.' white, ' ' clear black, and a digit that many tenths of white. */
static struct buffer file_of(const char *art)
{
    int width = (int)strcspn(art, "\n");
    struct buffer samples = {0};
    for (; *art; art++) {
        if (*art != '\n') {
            int tenths = *art == '.' ? 10 : *art - '0';
            buffer_add_byte(&samples, tenths > 0 ? (unsigned)tenths * 255 / 10 : 0);
            buffer_add_byte(&samples, *art == ' ' ? 0 : 255);
        }
    }
    int height = (int)samples.size / 2 / width;
    struct buffer file =
        png_file((struct png_plan){width, height, PNG_COLOR_TYPE_GA, 8, samples.bytes, false});
    buffer_free(&samples);
    return file;
}

#define USUAL .rule.threshold = INK_USUAL_THRESHOLD

static const struct {
    const char *picture;
    struct recipe recipe;
    const char *result;
} steps[] = {
    {"#...\n.##.\n..#.\n", {USUAL, .crop = {1, 1, 3, 2}}, "##.\n.#.\n"},
    {"....\n.#9.\n..#.\n    \n", {USUAL, .trim = true}, "#.\n.#\n"},
    {"####\n#.#.\n####\n", {USUAL, .rule.invert = true, .trim = true}, "#.#\n"},
    {"    \n .# \n", {USUAL, .rule.mask = true, .trim = true}, ".#\n"},
    {"##.\n#..\n", {USUAL, .orientation = {true, true, false}}, "##\n.#\n..\n"},
    /* Pixel art grows by a whole factor, and the margins are paper either way round. */
    {"#.\n.#\n", {USUAL, .fit = {7, 5}}, ".##....\n.##....\n...##..\n...##..\n.......\n"},
    {"#.\n", {USUAL, .rule.invert = true, .fit = {2, 3}}, "..\n.#\n..\n"},
    /* Shrinking averages: three of four pixels decide. */
    {".##.\n##..\n", {USUAL, .fit = {2, 1}}, "#.\n"},
    {"####....\n####....\n",
     {USUAL, .orientation = {true, true, false}, .fit = {1, 4}},
     "#\n#\n.\n.\n"},
    {"......\n..#...\n...#..\n", {USUAL, .trim = true, .fit = {4, 4}}, "##..\n##..\n..##\n..##\n"},
    {"#1369.\n", {.rule.threshold = 77}, "###...\n"},
    {"#1369.\n", {.rule.threshold = 76}, "##....\n"},
    {"#1369.\n", {.rule.threshold = 76, .rule.invert = true}, "..####\n"},
    {"#. \n", {.rule.threshold = 0, .rule.invert = true}, "##.\n"},
    {"6699.6\n", {.finds_threshold = true}, "##...#\n"},
    {"##33#4\n", {.finds_threshold = true, .rule.invert = true}, "..##.#\n"},
    {"...\n", {.finds_threshold = true}, "...\n"},
};

START_TEST(each_step_gives_its_picture)
{
    assert_gives(file_of(steps[_i].picture), steps[_i].recipe, steps[_i].result);
}

START_TEST(a_sheet_is_cut_across_then_down_and_trimmed_as_one)
{
    static const char *const frames[] = {"#.\n", ".#\n", "##\n", "..\n"};
    struct recipe recipe = {USUAL, .cell = {3, 2}, .trim = true};
    struct sprite sprite = converted(file_of("......\n.#...#\n......\n.##...\n"), recipe);
    ck_assert_uint_eq(sprite.frame_count, COUNT_OF(frames));
    for (size_t i = 0; i < COUNT_OF(frames); i++) {
        assert_art(&sprite.frames[i].ink, frames[i]);
    }
    sprite_free(&sprite);
}

START_TEST(impossible_steps_are_refused)
{
    assert_refused(file_of("#.\n"), (struct recipe){.crop = {1, 0, 2, 1}}, "which is 2x1");
    assert_refused(file_of("#..\n"), (struct recipe){.cell = {2, 1}}, "3x1 sheet does not divide");
    assert_refused(file_of("..\n"), (struct recipe){USUAL, .trim = true}, "blank");
    assert_refused(file_of("#.\n"), (struct recipe){.fit = {9000, 9000}}, "limit of 50 million");
}

START_TEST(lost_content_is_a_warning_with_the_option_to_try)
{
    static const struct {
        const char *picture;
        bool invert;
        const char *hint;
    } cases[] = {
        {". \n", false, "try --invert"},
        {"# \n", true, "leave out --invert"},
        {"8.\n", false, "--threshold auto"},
        {"#2\n", false, "--threshold auto"},
        {"##\n", false, NULL},
        {"..\n", true, NULL},
        {"#.\n", false, NULL},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct buffer file = file_of(cases[i].picture);
        struct sprite sprite = {0};
        struct diag diag = {0};
        struct recipe recipe = {USUAL, .rule.invert = cases[i].invert};
        ck_assert(convert_bytes(&file, recipe, &sprite, &diag));
        ck_assert_uint_eq(diag.warnings, cases[i].hint != NULL);
        assert_contains(diag.hint, cases[i].hint ? cases[i].hint : "");
        sprite_free(&sprite);
        buffer_free(&file);
    }
}

/* The slow way: enlarge by repetition to a common multiple, and average whole blocks of that. */
static struct pixel average_at(const struct picture *source, struct size size, int x, int y)
{
    int area = source->width * source->height;
    int light = area / 2;
    int alpha = area / 2;
    for (int down = 0; down < source->height; down++) {
        const struct pixel *row = picture_row(source, (y * source->height + down) / size.height);
        for (int across = 0; across < source->width; across++) {
            light += row[(x * source->width + across) / size.width].light;
            alpha += row[(x * source->width + across) / size.width].alpha;
        }
    }
    return (struct pixel){(uint8_t)(light / area), (uint8_t)(alpha / area)};
}

START_TEST(scaling_gives_exact_area_averages)
{
    struct random random = {3};
    for (int round = 0; round < 150; round++) {
        int width = random_between(&random, 1, 12);
        struct picture source = picture_new(width, random_between(&random, 1, 12));
        for (size_t i = 0; i < picture_area(&source); i++) {
            unsigned alpha = (unsigned)random_between(&random, 0, 255);
            source.pixels[i] = pixel_from_grey((unsigned)random_between(&random, 0, 255), alpha);
        }
        struct size size = {round % 12 + 1, random_between(&random, 1, 12)};
        struct picture scaled = picture_crop(&source, (struct rect){0, 0, width, source.height});
        picture_scale(&scaled, size);
        int wrong = 0;
        for (int i = 0; i < size.width * size.height; i++) {
            struct pixel expected = average_at(&source, size, i % size.width, i / size.width);
            wrong += memcmp(&expected, &scaled.pixels[i], sizeof expected) != 0;
        }
        ck_assert_int_eq(wrong, 0);
        picture_free(&source);
        picture_free(&scaled);
    }
}

static int ink_percent(struct pixel pixel, struct ink_rule rule)
{
    struct picture flat = picture_new(64, 64);
    for (size_t i = 0; i < picture_area(&flat); i++) {
        flat.pixels[i] = pixel;
    }
    struct frame frame = ink_frame(&flat, rule);
    int count = 0;
    for (size_t i = 0; i < picture_area(&flat); i++) {
        count += frame.ink.pixels[i];
    }
    bitmap_free(&frame.ink);
    picture_free(&flat);
    return (count * 100 + 64 * 64 - 1) / (64 * 64);
}

START_TEST(a_dither_keeps_the_grey_and_leaves_black_white_and_clear_alone)
{
    struct ink_rule rule = {INK_USUAL_THRESHOLD, .dither = (enum dither)_i};
    /* Atkinson drops a quarter of the error, which adds contrast. */
    int tolerance = rule.dither == DITHER_ATKINSON ? 9 : 2;
    for (unsigned grey = 64; grey < 256; grey += 64) {
        int percent = ink_percent(pixel_from_grey(grey, 255), rule);
        ck_assert_int_le(abs(percent - (int)(256 - grey) * 100 / 256), tolerance);
    }
    ck_assert_int_eq(ink_percent(pixel_from_grey(0, 255), rule), 100);
    ck_assert_int_eq(ink_percent(pixel_from_grey(255, 255), rule), 0);
    ck_assert_int_eq(ink_percent(pixel_from_grey(0, 0), rule), 0);
    rule.threshold = 64;
    ck_assert_int_le(abs(ink_percent(pixel_from_grey(64, 255), rule) - 50), 2);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "image steps");
    tcase_add_loop_test(tests, each_step_gives_its_picture, 0, COUNT_OF(steps));
    tcase_add_test(tests, a_sheet_is_cut_across_then_down_and_trimmed_as_one);
    tcase_add_test(tests, impossible_steps_are_refused);
    tcase_add_test(tests, lost_content_is_a_warning_with_the_option_to_try);
    tcase_add_test(tests, scaling_gives_exact_area_averages);
    tcase_add_loop_test(tests, a_dither_keeps_the_grey_and_leaves_black_white_and_clear_alone,
                        DITHER_FLOYD_STEINBERG, DITHER_BAYER + 1);
    return suite;
}
