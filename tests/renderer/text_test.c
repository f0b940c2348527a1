#include <stdlib.h>

#include <glcd/format.h>

#include "support/memory.h"
#include "support/rig.h"
#include "support/test.h"
#include "support/tiny_font.h"

/* 2x2 cells that advance 3: 'a', U+00E9 and the stand-in. */
static const uint8_t cell_font[] = {
    1, GLCD_KIND_CELL_FONT, 2, 2, 2, 3, 1, 'a', 0, 3, 2, 1, 0xE9, 0, 1, 3, 0, 1, 1};

static struct rig rig;
static glcd_display *const display = &rig.display;

static void set_up(void)
{
    rig_open(&rig, (struct rig_plan){.surface = SURFACE_READ_BACK});
    ck_assert_int_eq(glcd_set_font(display, tiny_font()), GLCD_OK);
}

static void tear_down(void)
{
    rig_close(&rig);
}

START_TEST(overlapping_glyphs_keep_all_their_ink)
{
    static const glcd_mode modes[] = {GLCD_OR, GLCD_XOR, GLCD_COPY};
    glcd_draw_text(display, 2, 0, "jj", modes[_i]);
    assert_corner(&rig, "...#..#\n"
                        ".......\n"
                        "...#..#\n"
                        "...#..#\n"
                        "#######\n");
}

START_TEST(pairs_are_kerned_and_measured_as_drawn)
{
    glcd_set_text_anchor(display, GLCD_RIGHT | GLCD_BASELINE);
    glcd_draw_text_flash(display, 12, 4, "T.L.", GLCD_OR);
    ck_assert_int_eq(glcd_text_width_flash(display, "T.L."), 11);
    assert_corner(&rig, ".###..#....\n"
                        "..#...#....\n"
                        "..#...#....\n"
                        "..#.#.###.#\n");
}

START_TEST(codes_beyond_16_bits_are_their_own)
{
    glcd_draw_text(display, 0, 0, "\uF314\U0001F314°", GLCD_OR);
    assert_corner(&rig, "#...#.##\n"
                        ".#.#..##\n");
}

START_TEST(a_missing_glyph_shows_as_a_box)
{
    glcd_draw_text(display, 0, 0, "?1", GLCD_OR);
    assert_corner(&rig, "###..#.\n"
                        "#.#.##.\n"
                        "#.#..#.\n"
                        "###.###\n");
}

START_TEST(scaling_makes_squares)
{
    glcd_set_text_scale(display, 2);
    glcd_set_font(display, cell_font);
    glcd_draw_text(display, 0, 0, "aé", GLCD_OR);
    assert_corner(&rig, "##....####\n"
                        "##....####\n"
                        "####....##\n"
                        "####....##\n");
    ck_assert_int_eq(glcd_line_height(display), 4);
    ck_assert_int_eq(glcd_baseline(display), 4);
    glcd_set_text_scale(display, 17);
    ck_assert_int_eq(glcd_line_height(display), 32);
}

static const struct {
    const char *text;
    int glyphs;
} encodings[] = {
    {"25°C", 4},
    {"Привет", 6},
    {"a\xC2", 2},
    {"25\xB0"
     "C",
     4},
    {"\xE2\x86"
     "a",
     2},
    {"\xF0\x9F\x8C", 1},
    {"\xFF\xFE", 2},
};

START_TEST(utf8_is_measured_as_drawn_and_stops_at_the_nul)
{
    char *text = copy_string(encodings[_i].text);
    glcd_set_cell_font(display, cell_font);
    glcd_draw_text(display, 0, 0, text, GLCD_COPY);
    ck_assert_int_eq(glcd_text_width(display, text), 3L * encodings[_i].glyphs);
    ck_assert_uint_eq(rig_count_data(&rig), 3UL * (unsigned)encodings[_i].glyphs);
    free(text);
}

/* Quickly, compactly, and glyph by glyph. */
START_TEST(a_cell_font_takes_no_other_code_for_one_of_its_own)
{
    glcd_set_font(display, cell_font);
    if (_i == 1) {
        glcd_set_cell_font(display, cell_font);
    }
    /* U+10061 and U+0161 end as 'a' does, and the last is 'a' spelt in three bytes. */
    const char *text = "a\U00010061\u0161é\xE0\x81\xA1";
    if (_i == 2) {
        glcd_draw_wrapped(display, 0, 0, 99, 9, text, GLCD_OR);
    } else {
        glcd_draw_text(display, 0, 0, text, GLCD_OR);
    }
    assert_corner(&rig, "#..##.##.##.##\n"
                        "##........#...\n");
}

START_TEST(a_very_long_line_is_cut_and_does_not_wrap_round)
{
    char *text = memset(allocate(30001, 1), _i ? 'a' : 'L', 30000);
    glcd_set_font(display, _i ? cell_font : tiny_font());
    ck_assert_int_eq(glcd_text_width(display, text), _i ? 16383 : 16380);
    glcd_set_text_anchor(display, GLCD_RIGHT);
    glcd_set_clip(display, 0, 0, 4, 8);
    glcd_draw_text(display, 4, 0, text, GLCD_OR);
    assert_corner(&rig, _i ? ".#.\n"
                             ".##\n"
                           : "#..\n"
                             "#..\n"
                             "#..\n"
                             "###\n");
    free(text);
}

START_TEST(words_wrap_and_the_rest_is_returned)
{
    const char *text = "L T  11\n\n7777 L";
    ck_assert_str_eq(glcd_draw_wrapped(display, 0, 0, 13, 24, text, GLCD_OR), "7 L");
    assert_corner(&rig, "#.....###..\n"
                        "#......#...\n"
                        "#......#...\n"
                        "###....#...\n"
                        "...........\n"
                        ".#...#.....\n"
                        "##..##.....\n"
                        ".#...#.....\n"
                        "###.###....\n"
                        "...........\n"
                        "...........\n"
                        "...........\n"
                        "...........\n"
                        "...........\n"
                        "...........\n"
                        "###.###.###\n"
                        "..#...#...#\n"
                        ".#...#...#.\n"
                        ".#...#...#.\n");
}

START_TEST(wrapped_lines_are_aligned_without_their_last_spaces)
{
    glcd_set_text_anchor(display, GLCD_RIGHT | GLCD_BASELINE);
    ck_assert_str_eq(glcd_draw_wrapped_flash(display, 1, 0, 9, 10, "LL  \r\nT ", GLCD_OR), "");
    assert_corner(&rig, "..#...#..\n"
                        "..#...#..\n"
                        "..#...#..\n"
                        "..###.###\n"
                        ".........\n"
                        "......###\n"
                        ".......#.\n"
                        ".......#.\n"
                        ".......#.\n");
}

START_TEST(a_box_narrower_than_a_glyph_still_makes_progress)
{
    ck_assert_str_eq(glcd_draw_wrapped(display, 0, 0, 1, 10, "LL T", GLCD_OR), "T");
    ck_assert(glcd_sim_pixel(rig.sim, 0, 8) && !glcd_sim_pixel(rig.sim, 1, 8));
}

static const struct {
    int32_t value;
    uint8_t decimals;
    const char *text;
} numbers[] = {
    {0, 0, "0"},
    {235, 1, "23.5"},
    {-5, 2, "-0.05"},
    {100, 2, "1.00"},
    {INT32_MAX, 0, "2147483647"},
    {INT32_MIN, 9, "-2.147483648"},
    {-1, 200, "-0.000000001"},
};

START_TEST(numbers_are_formatted)
{
    char text[GLCD_NUMBER_SIZE];
    const char *end = glcd_format_number(text, numbers[_i].value, numbers[_i].decimals);
    ck_assert_str_eq(text, numbers[_i].text);
    ck_assert_ptr_eq(end, text + strlen(text));
}

START_TEST(numbers_are_drawn)
{
    glcd_draw_number(display, 0, 0, 17, 1, GLCD_OR);
    assert_corner(&rig, ".#....###\n"
                        "##......#\n"
                        ".#.....#.\n"
                        "###.#..#.\n");
}

static void enlarge_afterwards(glcd_display *screen, void *context)
{
    (void)context;
    glcd_draw_text(screen, 0, 6, "L", GLCD_OR);
    glcd_set_text_scale(screen, 2);
    glcd_set_text_anchor(screen, GLCD_RIGHT);
}

START_TEST(each_piece_of_a_strip_starts_with_the_same_text_style)
{
    struct rig strip;
    rig_open(&strip, (struct rig_plan){.surface = SURFACE_STRIP});
    glcd_set_font(&strip.display, tiny_font());
    glcd_render(&strip.display, enlarge_afterwards, NULL);
    assert_corner(&strip, "...\n...\n...\n...\n...\n...\n"
                          "#..\n"
                          "#..\n"
                          "#..\n"
                          "###\n");
    rig_close(&strip);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "text");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, overlapping_glyphs_keep_all_their_ink, 0, 3);
    tcase_add_test(tests, pairs_are_kerned_and_measured_as_drawn);
    tcase_add_test(tests, codes_beyond_16_bits_are_their_own);
    tcase_add_test(tests, a_missing_glyph_shows_as_a_box);
    tcase_add_test(tests, scaling_makes_squares);
    tcase_add_loop_test(tests, utf8_is_measured_as_drawn_and_stops_at_the_nul, 0,
                        COUNT_OF(encodings));
    tcase_add_loop_test(tests, a_cell_font_takes_no_other_code_for_one_of_its_own, 0, 3);
    tcase_add_loop_test(tests, a_very_long_line_is_cut_and_does_not_wrap_round, 0, 2);
    tcase_add_test(tests, words_wrap_and_the_rest_is_returned);
    tcase_add_test(tests, wrapped_lines_are_aligned_without_their_last_spaces);
    tcase_add_test(tests, a_box_narrower_than_a_glyph_still_makes_progress);
    tcase_add_loop_test(tests, numbers_are_formatted, 0, COUNT_OF(numbers));
    tcase_add_test(tests, numbers_are_drawn);
    tcase_add_test(tests, each_piece_of_a_strip_starts_with_the_same_text_style);
    return suite;
}
