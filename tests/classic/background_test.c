/* The classic API with DRAW_OVER_BACKGROUND, and with fonts of the program's own. */
#define DRAW_OVER_BACKGROUND
#include <glcd/classic.h>

#include "support/classic_board.h"
#include "support/tiny_font.h"

#define assert_screen(x, y, art) assert_classic_screen(background, x, y, art)

/* Black but for the 40 columns on the left, so that each test can draw across the border. */
static uint8_t background[504];

static const draw_type types[] = {DRAW_OR, DRAW_XOR, DRAW_CLEAR};

void glcd_classic_small_font(glcd_display *display)
{
    glcd_set_font(display, tiny_font());
    glcd_set_text_scale(display, 1);
}

void glcd_classic_big_font(glcd_display *display)
{
    glcd_set_font(display, tiny_font());
    glcd_set_text_scale(display, 2);
}

static void set_up(void)
{
    for (size_t i = 0; i < sizeof background; i++) {
        background[i] = i % 84 < 40 ? 0x00 : 0xFF;
    }
    classic_power_up();
    LcdInit(background);
}

START_TEST(init_and_clear_show_the_background)
{
    assert_screen(0, 0, "");
    LcdLine(0, 0, 83, 47, DRAW_XOR);
    LcdClear();
    assert_screen(0, 0, "");
    LcdInit(NULL);
    assert_classic_screen(NULL, 0, 0, "");
}

START_TEST(a_new_background_shows_only_where_something_is_drawn)
{
    static const uint8_t dots[504] = {[38] = 0x02, [41] = 0x04, [503] = 0x80};
    glcd_sim_state before = glcd_sim_get_state(classic_panel);
    LcdSetBackground(dots);
    ck_assert_uint_eq(glcd_sim_get_state(classic_panel).data_bytes, before.data_bytes);

    LcdHBargraph(0, 38, 42, 0, DRAW_OR);
    assert_screen(38, 0, "....\n#...\n...#\n....\n....\n....\n....\n....\n");
    LcdClear();
    assert_classic_screen(dots, 0, 0, "");
}

START_TEST(small_text_replaces_its_cells)
{
    static const char *const pictures[] = {"#...###.############\n"
                                           "#....#..############\n"
                                           "#....#..############\n"
                                           "###..#..############\n",

                                           "#...###..###...#####\n"
                                           "#....#...####.######\n"
                                           "#....#...####.######\n"
                                           "###..#.....##.######\n",

                                           ""};
    LcdGoTo(32, 1);
    LcdStr("7777", DRAW_XOR);
    LcdGoTo(32, 1);
    LcdChr('L', types[_i]);
    LcdStr("TL", types[_i]);
    LcdCStr("T", types[_i]);
    assert_screen(32, 8, pictures[_i]);
}

START_TEST(big_text_replaces_its_cells)
{
    static const char *const pictures[] = {"######..##....##########\n"
                                           "######..##....##########\n"
                                           "..##....##....##########\n"
                                           "..##....##....##########\n"
                                           "..##....##....##########\n"
                                           "..##....##....##########\n"
                                           "..##....################\n"
                                           "..##....################\n",

                                           "######..##....##......##\n"
                                           "######..##....##......##\n"
                                           "..##....##....####..####\n"
                                           "..##....##....####..####\n"
                                           "..##....##....####..####\n"
                                           "..##....##....####..####\n"
                                           "..##....##########..####\n"
                                           "..##....##########..####\n",

                                           ""};
    LcdBigStr(26, 5, "777", DRAW_XOR);
    LcdBigChr(26, 5, 'T', types[_i]);
    LcdBigStr(34, 5, "L", types[_i]);
    LcdBigCStr(42, 5, "T", types[_i]);
    assert_screen(26, 5, pictures[_i]);
}

START_TEST(a_horizontal_bar_gives_back_the_background_as_it_shortens)
{
    static const char *const pictures[] = {
        "########\n########\n########\n########\n########\n########\n",
        "####..##\n####..##\n####..##\n####..##\n####..##\n####..##\n", ""};
    LcdHBargraph(3, 36, 60, 99, DRAW_XOR);
    LcdHBargraph(3, 36, 60, 6, types[_i]);
    assert_screen(36, 25, pictures[_i]);
}

START_TEST(a_vertical_bar_gives_back_the_background_as_it_shortens)
{
    static const char *const pictures[] = {"######\n######\n######\n", "##....\n##....\n##....\n",
                                           ""};
    LcdVBargraph(38, 1, 5, 99, DRAW_XOR);
    LcdVBargraph(38, 1, 5, 3, types[_i]);
    assert_screen(38, 37, pictures[_i]);
}

START_TEST(a_line_is_drawn_and_taken_away)
{
    static const char *const pictures[] = {"#.####\n"
                                           ".#####\n"
                                           "..####\n"
                                           "..####\n",

                                           "#.####\n"
                                           ".#####\n"
                                           "...###\n"
                                           "..#.##\n",

                                           ""};
    LcdLine(38, 6, 41, 9, DRAW_XOR);
    LcdLine(38, 6, 41, 9, types[_i]);
    assert_screen(38, 6, pictures[_i]);
}

START_TEST(an_image_hides_the_background_in_its_box_alone)
{
    static const uint8_t image[] = {0x01, 0x02, 0x04, 0x02};
    LcdImage(38, 7, 4, 3, image);
    assert_screen(38, 7,
                  "#...\n"
                  ".#.#\n"
                  "..#.\n");
}

START_TEST(a_proportional_font_wraps_by_its_own_widths)
{
    LcdGoTo(76, 0);
    LcdStr("  L", DRAW_XOR);
    assert_screen(80, 0, ".##\n.##\n.##\n...\n");
    LcdGoTo(76, 0);
    LcdStr("    L", DRAW_XOR);
    assert_screen(0, 8, "#..\n#..\n#..\n###\n");
}

Suite *test_suite(void)
{
    Suite *suite = NULL;
    TCase *tests = test_case_in(&suite, "classic API over a background");
    tcase_add_checked_fixture(tests, set_up, classic_power_down);
    tcase_add_test(tests, init_and_clear_show_the_background);
    tcase_add_test(tests, a_new_background_shows_only_where_something_is_drawn);
    tcase_add_loop_test(tests, small_text_replaces_its_cells, 0, 3);
    tcase_add_loop_test(tests, big_text_replaces_its_cells, 0, 3);
    tcase_add_loop_test(tests, a_horizontal_bar_gives_back_the_background_as_it_shortens, 0, 3);
    tcase_add_loop_test(tests, a_vertical_bar_gives_back_the_background_as_it_shortens, 0, 3);
    tcase_add_loop_test(tests, a_line_is_drawn_and_taken_away, 0, 3);
    tcase_add_test(tests, an_image_hides_the_background_in_its_box_alone);
    tcase_add_test(tests, a_proportional_font_wraps_by_its_own_widths);
    return suite;
}
