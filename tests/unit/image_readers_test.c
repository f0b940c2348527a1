#include <png.h>

#include "support/art.h"
#include "support/image_files.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/test.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static const struct recipe inverted = {.rule = {INK_USUAL_THRESHOLD, .invert = true}};

static struct buffer row_png(int colour_type, int depth, int width, const uint8_t *samples)
{
    return png_file((struct png_plan){width, 1, colour_type, depth, samples, false});
}

START_TEST(clear_black_is_paper)
{
    static const uint8_t rgba[] = {0, 0, 0, 255, 0, 0, 0, 0, 255, 255, 255, 0};
    static const uint8_t grey_alpha[] = {0, 255, 0, 0, 255, 0};
    assert_gives(row_png(PNG_COLOR_TYPE_RGBA, 8, 3, rgba), RECIPE_DEFAULT, "#..\n");
    assert_gives(row_png(PNG_COLOR_TYPE_GA, 8, 3, grey_alpha), RECIPE_DEFAULT, "#..\n");
    assert_gives(row_png(PNG_COLOR_TYPE_RGBA, 8, 3, rgba), inverted, "...\n");
    for (int depth = 2; depth <= 8; depth *= 2) {
        static const uint8_t indices[] = {0, 1, 2};
        assert_gives(row_png(PNG_COLOR_TYPE_PALETTE, depth, 3, indices), RECIPE_DEFAULT, ".#.\n");
        assert_gives(row_png(PNG_COLOR_TYPE_PALETTE, depth, 3, indices), inverted, "..#\n");
    }
}

START_TEST(brightness_weighs_the_colours_and_blends_onto_the_paper)
{
    static const uint8_t colours[] = {255, 0, 0,   0, 255, 0,   0,   0,   255, 0,  217,
                                      0,   0, 218, 0, 127, 127, 127, 128, 128, 128};
    static const uint8_t veils[] = {0, 127, 0, 128, 255, 127, 255, 128};
    assert_gives(row_png(PNG_COLOR_TYPE_RGB, 8, 7, colours), RECIPE_DEFAULT, "#.##.#.\n");
    assert_gives(row_png(PNG_COLOR_TYPE_RGB, 8, 7, colours), inverted, ".#..#.#\n");
    assert_gives(row_png(PNG_COLOR_TYPE_GA, 8, 4, veils), RECIPE_DEFAULT, ".#..\n");
    assert_gives(row_png(PNG_COLOR_TYPE_GA, 8, 4, veils), inverted, "...#\n");
}

static void assert_reads_as(struct buffer file, struct recipe recipe, const struct bitmap *bitmap)
{
    struct sprite sprite = converted(file, recipe);
    ck_assert(bitmap_equal(&sprite.frames[0].ink, bitmap));
    sprite_free(&sprite);
}

START_TEST(interlaced_pngs_of_every_small_size)
{
    struct random random = {1};
    for (int size = 0; size < 100; size++) {
        struct bitmap bitmap = random_bitmap(&random, size % 10 + 1, size / 10 + 1);
        struct png_plan plan = {bitmap.width,  bitmap.height, PNG_COLOR_TYPE_GRAY, 1,
                                bitmap.pixels, true};
        assert_reads_as(png_file(plan), inverted, &bitmap);
        bitmap_free(&bitmap);
    }
}

START_TEST(bmps_of_every_header_depth_and_direction)
{
    static const uint32_t headers[] = {12, 16, 40, 52, 56, 64, 108, 124};
    static const int depths[] = {1, 2, 4, 8, 16, 24, 32};
    struct random random = {2};
    for (size_t header = 0; header < COUNT_OF(headers); header++) {
        for (size_t i = 0; i < 2 * COUNT_OF(depths); i++) {
            struct bitmap bitmap = random_bitmap(&random, random_between(&random, 1, 35), 13);
            bool top_down = i % 2 && headers[header] != 12;
            struct bmp_plan plan = {bitmap.width, top_down ? -13 : 13, depths[i / 2],
                                    .header_size = headers[header]};
            assert_reads_as(bmp_file(plan, &bitmap), RECIPE_DEFAULT, &bitmap);
            bitmap_free(&bitmap);
        }
    }
}

static struct buffer bmp_of(struct bmp_plan plan, const char *pixels, size_t size)
{
    struct buffer file = bmp_start(plan);
    buffer_add(&file, pixels, size);
    return file;
}

START_TEST(a_bmps_fourth_bytes_are_alpha_unless_all_are_zero)
{
    struct bmp_plan plain = {2, 1, 32, .header_size = 40};
    struct bmp_plan masked = {2, 1, 32, 124, 3, {0xFF00, 0xFF0000, 0xFF000000, 0xFF}};
    assert_gives(bmp_of(plain, BYTES("\0\0\0\0\0\0\0\0")), RECIPE_DEFAULT, "##\n");
    assert_gives(bmp_of(plain, BYTES("\0\0\0\xFF\0\0\0\0")), RECIPE_DEFAULT, "#.\n");
    assert_gives(bmp_of(masked, BYTES("\0\0\0\0\xFF\0\0\0")), RECIPE_DEFAULT, ".#\n");
}

static struct buffer rle8_bmp(void)
{
    return bmp_of((struct bmp_plan){5, 3, 8, 40, .compression = 1},
                  BYTES("\2\1\0\3\0\1\0\0\0\0" /* a run, three literals, the row's end */
                        "\0\2\3\1\7\1\0\1"));  /* a move, a run past the edge, the end */
}

START_TEST(run_length_bmps)
{
    assert_gives(rle8_bmp(), RECIPE_DEFAULT, "...##\n.....\n##.#.\n");
    assert_gives(rle8_bmp(), inverted, ".....\n.....\n..#.#\n");
    assert_gives(bmp_of((struct bmp_plan){8, 1, 4, 40, .compression = 2},
                        BYTES("\3\x10\0\5\x11\x00\x10\0\0\1")),
                 RECIPE_DEFAULT, "#.###..#\n");
}

START_TEST(damaged_bmps_are_refused_with_the_cause)
{
    static const struct {
        struct bmp_plan plan;
        const char *message;
    } cases[] = {
        {{0, 1, 8, .header_size = 40}, "no pixels"},
        {{-1, 1, 8, .header_size = 40}, "no pixels"},
        {{1, INT32_MIN, 8, .header_size = 40}, "limit of 65535 pixels a side"},
        {{60000, 60000, 8, .header_size = 40}, "limit of 250 million"},
        {{8000, 8000, 8, 40, .compression = 1}, "50 million pixels for a BMP with RLE"},
        {{40000, 1, 8, .header_size = 40}, "limit of 32767 pixels a side"},
        {{1, 1, 7, .header_size = 40}, "depth"},
        {{1, 1, 8, .header_size = 200}, "header"},
        {{1, 1, 8, .header_size = 40}, "not in its palette"},
        {{1, 1, 24, 40, .compression = 5}, "compression 5"},
        {{1, 1, 16, 40, 3, {5, 8, 16, 0}}, "gap"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_refused(bmp_of(cases[i].plan, BYTES("\2\2\2\2")), RECIPE_DEFAULT, cases[i].message);
    }
}

static const struct {
    const char *bytes;
    size_t size;
} wide_files[] = {
    {BYTES("P1\n10 2\n1100000001\n0101000010\n")},
    {BYTES("\xEF\xBB\xBFP1 # by hand\r\n10\t2\r\n1 1 0 0 0 0 0 0 0 1 \r\n# two\r\n01010 00010")},
    {BYTES("P4\n10 2\n\xC0\x40\x50\x80")},
    {BYTES("P4\r\n10 2\r\n\xC0\x7F\x50\xBF")},
    {BYTES("P2 10 2 9 0 4 5 9 9 9 9 9 9 0 9 0 9 0 9 9 9 9 0 9")},
    {BYTES("P5 10 2 200 \0\x63zzzzzzz\0z\0z\0zzzz\0z")},
    {BYTES("#define p_width 10\n#define p_height 2\n#define p_x_hot 1\n"
           "static unsigned char p_bits[] = {\n  0x03, 0x02, 0x0a, 0x01 };\n")},
    {BYTES("/* caf\xE9 */\r\n#define my-p_width\t10\r\n#define my-p_height 2\r\n"
           "static char my-p_bits[] = {0x03,0x02,0x0A,0x01,};")},
    {BYTES("#define 10x2_width 10\n#define 10x2_height 2\nchar 10x2_bits[] = {3, 2, 10, 1};")},
    {BYTES("#define a v1.2_width 10\n#define a v1.2_height 2\nchar a v1.2_bits[] = {3,2,10,1};")},
    {BYTES("#define p_width 10\n#define p_height 2\nstatic short p_bits[] = {0x0203, 0x010a};")},
};

START_TEST(text_formats_in_their_variants)
{
    struct buffer file = {0};
    buffer_add(&file, wide_files[_i].bytes, wide_files[_i].size);
    assert_gives(file, RECIPE_DEFAULT, "##.......#\n.#.#....#.\n");
}

START_TEST(other_files_are_named_or_refused_with_the_cause)
{
    static const char *const cases[][2] = {
        {"RIFF1234WEBPVP8 ", "WebP"},
        {"<?xml version=\"1.0\"?>\n<svg width=\"3\"/>", "SVG"},
        {"%PDF-1.4", "PDF"},
        {"\x89PNG\n\x1A\n", "damaged PNG"},
        {"hello", "not an image in a known format"},
        {"P1 2 1 1 2", "above the largest value"},
        {"P1 2 1 1 x", "where a number belongs"},
        {"P2 1 1 0 0", "not from 1 to 65535"},
        {"P4 99999999999999999999 1 ", "limit of 65535"},
        {"#define p_width 8\nchar p_bits[] = {1};", "needs NAME_width, NAME_height"},
        {"#define p_width 8\n#define p_height 2\nchar p_bits[] = {1};", "needs 2 values"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_refused(text_file(cases[i][0]), RECIPE_DEFAULT, cases[i][1]);
    }
}

START_TEST(no_truncated_file_converts)
{
    struct bitmap bitmap = art_to_bitmap("#..\n.##\n");
    struct buffer files[] = {
        png_file((struct png_plan){3, 2, PNG_COLOR_TYPE_GRAY, 1, bitmap.pixels, false}),
        png_file((struct png_plan){3, 2, PNG_COLOR_TYPE_GRAY, 1, bitmap.pixels, true}),
        bmp_file((struct bmp_plan){3, 2, 4, .header_size = 124}, &bitmap),
        bmp_file((struct bmp_plan){3, 2, 24, .header_size = 12}, &bitmap),
        rle8_bmp(),
        text_file("P1 3 2 100011"),
        text_file("P6 1 2 65535 abcdefghijkl"),
        text_file("#define p_width 3\n#define p_height 2\nchar p_bits[] = {0x01, 0x06}"),
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        assert_only_whole_converts(files[i]);
    }
    bitmap_free(&bitmap);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "image readers");
    tcase_add_test(tests, clear_black_is_paper);
    tcase_add_test(tests, brightness_weighs_the_colours_and_blends_onto_the_paper);
    tcase_add_test(tests, interlaced_pngs_of_every_small_size);
    tcase_add_test(tests, bmps_of_every_header_depth_and_direction);
    tcase_add_test(tests, a_bmps_fourth_bytes_are_alpha_unless_all_are_zero);
    tcase_add_test(tests, run_length_bmps);
    tcase_add_test(tests, damaged_bmps_are_refused_with_the_cause);
    tcase_add_loop_test(tests, text_formats_in_their_variants, 0, COUNT_OF(wide_files));
    tcase_add_test(tests, other_files_are_named_or_refused_with_the_cause);
    tcase_add_test(tests, no_truncated_file_converts);
    return suite;
}
