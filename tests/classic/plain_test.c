/* The classic API without DRAW_OVER_BACKGROUND. */
#include <glcd/classic.h>

#include "support/classic_board.h"

#define assert_screen(x, y, art) assert_classic_screen(NULL, x, y, art)

static const char small_a[] = "..#..\n"
                              ".#.#.\n"
                              ".#.#.\n"
                              "#...#\n"
                              "#####\n"
                              "#...#\n"
                              "#...#\n";

static void set_up(void)
{
    classic_power_up();
    LcdInit();
}

static void spaces(int count)
{
    while (count--) {
        LcdChr(' ');
    }
}

START_TEST(init_turns_on_a_blank_screen)
{
    assert_screen(0, 0, "");
    ck_assert(glcd_sim_get_state(classic_panel).on);
    ck_assert_int_gt(glcd_sim_get_state(classic_panel).contrast, 0);
}

START_TEST(clear_and_init_blank_the_screen_and_go_home)
{
    LcdGoTo(30, 3);
    LcdStr("old");
    (_i ? LcdInit : LcdClear)();
    LcdChr('A');
    assert_screen(0, 0, small_a);
}

START_TEST(contrast_is_capped_and_text_goes_on_after_it)
{
    LcdGoTo(10, 1);
    LcdContrast(40);
    ck_assert_int_eq(glcd_sim_get_state(classic_panel).contrast, 40);
    LcdContrast(255);
    ck_assert_int_eq(glcd_sim_get_state(classic_panel).contrast, 90);
    LcdChr('A');
    assert_screen(10, 8, small_a);
}

START_TEST(small_text_advances_and_replaces_its_cells)
{
    static const char stored[] GLCD_FLASH = "2°";
    LcdGoTo(5, 2);
    LcdStr("WWWWW");
    LcdGoTo(5, 2);
    LcdChr('A');
    LcdStr((const unsigned char *)"1");
    LcdCStr(stored);
    LcdStr(" ");
    assert_screen(5, 16,
                  "..#.....#...####....##.\n"
                  ".#.#..###.......#..#..#\n"
                  ".#.#....#.......#..#..#\n"
                  "#...#...#.....##....##.\n"
                  "#####...#....#.........\n"
                  "#...#...#...#..........\n"
                  "#...#.#####.#####......\n");
}

START_TEST(fourteen_to_a_line_then_the_next_bank_then_the_top)
{
    for (int before = 0; before < 100; before++) {
        LcdClear();
        spaces(before);
        LcdStr("A");
        assert_screen(before % 14 * 6, before / 14 % 6 * 8, small_a);
    }
}

START_TEST(a_character_is_never_cut_by_the_edge)
{
    static const struct {
        int16_t x, bank, shows_x, shows_y;
    } places[] = {{78, 5, 78, 40}, {79, 2, 0, 24}, {79, 5, 0, 0},   {84, 0, 0, 8},
                  {7, 6, 7, 0},    {-3, -1, 0, 0}, {999, 999, 0, 0}};
    for (size_t i = 0; i < sizeof places / sizeof places[0]; i++) {
        LcdClear();
        LcdGoTo(places[i].x, places[i].bank);
        LcdChr('A');
        assert_screen(places[i].shows_x, places[i].shows_y, small_a);
    }
}

START_TEST(a_byte_that_is_not_utf8_is_latin1)
{
    LcdChr('\xB0');
    LcdStr("\xB0°");
    assert_screen(0, 0,
                  "..##....##....##.\n"
                  ".#..#..#..#..#..#\n"
                  ".#..#..#..#..#..#\n"
                  "..##....##....##.\n");
}

START_TEST(each_character_takes_one_cell_even_if_the_font_lacks_it)
{
    LcdStr("→🌔\xE9"
           "a\xE2\x86");
    LcdStr("\xC2");
    LcdChr('\0');
    LcdChr('A');
    LcdGoTo(0, 0);
    spaces(7);
    assert_screen(42, 0, small_a);
}

START_TEST(big_text_goes_anywhere_and_leaves_the_text_position)
{
    static const char stored[] GLCD_FLASH = "7";
    LcdGoTo(60, 5);
    LcdBigStr(3, 5, "888");
    LcdBigChr(3, 5, '1');
    LcdBigStr(11, 5, "71");
    LcdBigCStr(27, 5, stored);
    assert_screen(3, 6,
                  "...##...#######....##...#######\n"
                  ".####...#######..####...#######\n"
                  "#####........##.#####........##\n"
                  "...##.......##.....##.......##.\n"
                  "...##.......##.....##.......##.\n"
                  "...##......##......##......##..\n"
                  "...##......##......##......##..\n"
                  "...##......##......##......##..\n"
                  "...##.....##.......##.....##...\n"
                  "...##.....##.......##.....##...\n"
                  "#######...##....#######...##...\n"
                  "#######...##....#######...##...\n");
    LcdBigStr(3, 5, "            ");
    LcdChr('A');
    assert_screen(60, 40, small_a);
}

START_TEST(big_text_is_clipped_and_does_not_wrap)
{
    LcdBigStr(72, 44, "7777");
    LcdBigStr(INT16_MAX, 0, "77");
    LcdBigStr(INT16_MIN, INT16_MAX, "77");
    assert_screen(72, 45,
                  "#######.####\n"
                  "#######.####\n"
                  ".....##.....\n");
}

START_TEST(an_image_is_copied_to_any_pixel)
{
    static const uint8_t solid[] GLCD_FLASH = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    static const uint8_t image[] GLCD_FLASH = {0xFF, 0x02, 0x04, 0x01, 0x01, 0x00};
    LcdImage(81, 6, 3, 9, solid);
    LcdImage(81, 6, 3, 9, image);
    assert_screen(81, 6, "#..\n##.\n#.#\n#..\n#..\n#..\n#..\n#..\n##.\n");
}

static const char *block(int width, int height)
{
    static char art[85 * 48 + 1];
    char *next = art;
    while (height--) {
        memset(next, '#', (size_t)width);
        next += width;
        *next++ = '\n';
    }
    *next = '\0';
    return art;
}

static const struct {
    int16_t level, shows;
} levels[] = {{13, 13}, {24, 24}, {16, 16}, {25, 24},        {9, 9},        {1, 1},
              {0, 0},   {20, 20}, {-1, 0},  {INT16_MAX, 24}, {INT16_MIN, 0}};

START_TEST(a_vertical_bar_grows_shortens_and_clamps)
{
    for (size_t i = 0; i < sizeof levels / sizeof levels[0]; i++) {
        LcdVBargraph(10, 1, 4, levels[i].level);
        assert_screen(10, 32 - levels[i].shows, block(6, levels[i].shows));
    }
    LcdVBargraph(81, 0, 6, 100);
    assert_screen(81, 0, block(3, 48));
}

START_TEST(a_horizontal_bar_grows_shortens_and_clamps)
{
    for (size_t i = 0; i < sizeof levels / sizeof levels[0]; i++) {
        LcdHBargraph(2, 10, 34, levels[i].level);
        assert_screen(10, 17, block(levels[i].shows, 6));
    }
    LcdHBargraph(5, -10, 200, 150);
    assert_screen(0, 41, block(84, 6));
    LcdHBargraph(5, -10, 200, 15);
    assert_screen(0, 41, block(5, 6));
}

START_TEST(a_bar_leaves_its_neighbours_alone)
{
    LcdGoTo(20, 2);
    LcdChr('A');
    LcdHBargraph(2, 0, 20, 0);
    LcdHBargraph(2, 25, 84, 0);
    LcdVBargraph(20, 0, 2, 0);
    LcdVBargraph(20, 3, 6, 0);
    LcdVBargraph(14, 0, 6, 0);
    assert_screen(20, 16, small_a);
}

START_TEST(a_bar_without_room_sends_nothing)
{
    unsigned long before = glcd_sim_get_state(classic_panel).data_bytes;
    LcdHBargraph(2, 30, 10, 5);
    LcdHBargraph(2, 30, 30, 5);
    LcdHBargraph(6, 0, 84, 5);
    LcdHBargraph(0, INT16_MAX, INT16_MIN, INT16_MAX);
    LcdVBargraph(0, 4, 1, 5);
    LcdVBargraph(0, 2, 2, 5);
    LcdVBargraph(INT16_MAX, 0, 255, INT16_MAX);
    ck_assert_uint_eq(glcd_sim_get_state(classic_panel).data_bytes, before);
}

START_TEST(a_line_has_both_its_ends)
{
    LcdLine(8, 9, 1, 6);
    LcdLine(10, 6, 10, 9);
    LcdLine(12, 7, 12, 7);
    assert_screen(1, 6,
                  "##.......#..\n"
                  "..##.....#.#\n"
                  "....##...#..\n"
                  "......##.#..\n");
}

START_TEST(the_program_may_send_bytes_of_its_own)
{
    LcdChr(' ');
    LcdGoTo(12, 0);
    LcdSendData(0x7F);
    LcdSendData(0x41);
    LcdGoTo(6, 0);
    LcdSendCommand(0x45);
    LcdChr('1');
    assert_screen(6, 0,
                  "..#...##\n"
                  "###...#.\n"
                  "..#...#.\n"
                  "..#...#.\n"
                  "..#...#.\n"
                  "..#...#.\n"
                  "#####.##\n");
}

Suite *test_suite(void)
{
    Suite *suite = NULL;
    TCase *tests = test_case_in(&suite, "classic API");
    tcase_add_checked_fixture(tests, set_up, classic_power_down);
    tcase_add_test(tests, init_turns_on_a_blank_screen);
    tcase_add_loop_test(tests, clear_and_init_blank_the_screen_and_go_home, 0, 2);
    tcase_add_test(tests, contrast_is_capped_and_text_goes_on_after_it);
    tcase_add_test(tests, small_text_advances_and_replaces_its_cells);
    tcase_add_test(tests, fourteen_to_a_line_then_the_next_bank_then_the_top);
    tcase_add_test(tests, a_character_is_never_cut_by_the_edge);
    tcase_add_test(tests, a_byte_that_is_not_utf8_is_latin1);
    tcase_add_test(tests, each_character_takes_one_cell_even_if_the_font_lacks_it);
    tcase_add_test(tests, big_text_goes_anywhere_and_leaves_the_text_position);
    tcase_add_test(tests, big_text_is_clipped_and_does_not_wrap);
    tcase_add_test(tests, an_image_is_copied_to_any_pixel);
    tcase_add_test(tests, a_vertical_bar_grows_shortens_and_clamps);
    tcase_add_test(tests, a_horizontal_bar_grows_shortens_and_clamps);
    tcase_add_test(tests, a_bar_leaves_its_neighbours_alone);
    tcase_add_test(tests, a_bar_without_room_sends_nothing);
    tcase_add_test(tests, a_line_has_both_its_ends);
    tcase_add_test(tests, the_program_may_send_bytes_of_its_own);
    return suite;
}
