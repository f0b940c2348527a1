#include "font/fit.h"

#include <stdlib.h>

#include "support/art.h"
#include "support/flaws.h"
#include "support/installed_face.h"
#include "support/memory.h"
#include "support/test.h"
#include "support/tiny_ttf.h"

static const char *const families[] = {"DejaVu Sans",     "DejaVu Sans Mono", "Liberation Sans",
                                       "Liberation Mono", "FreeSans",         "Inter"};

/* All that the counter looks at. The signs are the slowest to fit. */
#define LETTERS_AND_DIGITS U" 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

static struct installed_face installed;
static struct font font;

static struct face *use_family(const char *family)
{
    ck_assert_msg(installed_open(&installed, family), "%s is not installed", family);
    return &installed.face;
}

static void fit(const char *family, const char32_t *characters, struct fit_request request)
{
    font = fitted_font(use_family(family), characters, request);
    ck_assert_int_eq(font.height, request.rows);
    for (size_t i = 0; i < font.glyph_count; i++) {
        const struct glyph *glyph = &font.glyphs[i];
        ck_assert_msg(glyph->top >= 0 && glyph->top + glyph->ink.height <= request.rows,
                      "U+%04X leaves the line", glyph->code);
        ck_assert_msg(glyph->code == ' ' || glyph->ink.width > 0, "U+%04X is blank", glyph->code);
    }
}

static void tear_down(void)
{
    font_free(&font);
    installed_close(&installed);
}

static const struct glyph *glyph_of(char32_t code)
{
    return font_find(&font, code);
}

static int bottom_of(char32_t code)
{
    return glyph_of(code)->top + glyph_of(code)->ink.height;
}

static void assert_rows(const char32_t *characters, int top, int bottom)
{
    for (const char32_t *c = characters; *c; c++) {
        ck_assert_msg(glyph_of(*c)->top == top && bottom_of(*c) == bottom,
                      "U+%04X has rows %d to %d, not %d to %d", *c, glyph_of(*c)->top,
                      bottom_of(*c), top, bottom);
    }
}

static void assert_advance(const char32_t *characters, int advance)
{
    for (const char32_t *c = characters; *c; c++) {
        ck_assert_msg(glyph_of(*c)->advance == advance, "U+%04X advances by %d, not %d", *c,
                      glyph_of(*c)->advance, advance);
    }
}

static void assert_all_differ(const char32_t *characters)
{
    for (const char32_t *a = characters; *a; a++) {
        for (const char32_t *b = a + 1; *b; b++) {
            ck_assert_msg(!bitmap_equal(&glyph_of(*a)->ink, &glyph_of(*b)->ink),
                          "U+%04X looks like U+%04X", *a, *b);
        }
    }
}

START_TEST(the_counter_finds_the_known_flaws_of_unhinted_output)
{
    static const size_t known[] = {26, 38};
    struct face *face = use_family(families[_i]);
    face->hinting = HINTING_NONE;
    font = plain_font(face, PRINTABLE_ASCII, 7);
    ck_assert_uint_eq(strlen(flaws_find(face, &font).flawed), known[_i]);
}
END_TEST

static void redraw(char32_t code, const char *art)
{
    struct glyph *glyph = font_find(&font, code);
    bitmap_free(&glyph->ink);
    glyph->ink = art_to_bitmap(art);
}

START_TEST(the_counter_tells_the_flaws_apart)
{
    fit("DejaVu Sans", LETTERS_AND_DIGITS, (struct fit_request){.rows = 8});
    redraw('o', "###\n###\n###\n");
    redraw('L', "#..\n...\n###\n");
    redraw('c', "###\n#.#\n###\n");
    redraw('S', "###\n.#.\n###\n");
    redraw('5', "###\n.#.\n###\n");
    font_find(&font, 'm')->advance--;
    struct flaws flaws = flaws_find(&installed.face, &font);
    ck_assert_str_eq(flaws.filled, "o");
    ck_assert_str_eq(flaws.broken, "L");
    ck_assert_str_eq(flaws.clogged, "c");
    ck_assert_str_eq(flaws.twins, "5S");
    ck_assert_str_eq(flaws.touching, "m");
    ck_assert_str_eq(flaws.flawed, "5LScmo");
}
END_TEST

START_TEST(letters_are_flawless_level_and_apart)
{
    const int rows = _i % 2 ? 16 : 8;
    fit(families[_i / 2], LETTERS_AND_DIGITS, (struct fit_request){.rows = rows});
    ck_assert_str_eq(flaws_find(&installed.face, &font).flawed, "");

    int cap_top = glyph_of('H')->top;
    int x_top = glyph_of('x')->top;
    ck_assert_int_ge(font.baseline - cap_top, rows == 8 ? 7 : 11);
    ck_assert_int_ge(font.baseline - x_top, rows == 8 ? 5 : 8);
    assert_rows(U"ABCDEFGHIKLMNOPRSTUVWXYZ0123456789", cap_top, font.baseline);
    assert_rows(U"acemnorsuvwxz", x_top, font.baseline);
    assert_rows(U"gpqy", x_top, rows);
    for (size_t i = 0; i < font.glyph_count; i++) {
        const struct glyph *glyph = &font.glyphs[i];
        ck_assert(glyph->left >= 0 && glyph->left + glyph->ink.width < glyph->advance);
    }
    ck_assert_int_ge(glyph_of(' ')->advance, 3);
}
END_TEST

START_TEST(diagonals_and_rings_are_drawn_as_in_a_pixel_font)
{
    fit("DejaVu Sans", U"V%g", (struct fit_request){.rows = 8});
    assert_art(&glyph_of('V')->ink, "#...#\n"
                                    "#...#\n"
                                    "#...#\n"
                                    ".#.#.\n"
                                    ".#.#.\n"
                                    ".#.#.\n"
                                    "..#..\n");
    ck_assert_int_eq(count_pieces(&glyph_of('%')->ink), 3);
}
END_TEST

static const char *const monospaced[] = {"DejaVu Sans Mono", "Liberation Mono", "FreeMono"};

START_TEST(narrow_letters_are_simplified_and_lose_their_serifs)
{
    fit(monospaced[_i], U"MWg", (struct fit_request){.rows = 8});
    assert_art(&glyph_of('M')->ink, "#...#\n"
                                    "##.##\n"
                                    "#.#.#\n"
                                    "#.#.#\n"
                                    "#...#\n"
                                    "#...#\n"
                                    "#...#\n");
    assert_art(&glyph_of('W')->ink, "#...#\n"
                                    "#...#\n"
                                    "#...#\n"
                                    "#.#.#\n"
                                    "#.#.#\n"
                                    "#.#.#\n"
                                    ".#.#.\n");
}
END_TEST

START_TEST(what_only_resembles_a_w_or_a_serif_is_left_alone)
{
    fit(monospaced[_i], U"WΨШwшπg", (struct fit_request){.rows = 8});
    assert_all_differ(U"WΨШwш");
    ck_assert(bitmap_get(&glyph_of(U'ш')->ink, 2, 4));
    ck_assert(!bitmap_get(&glyph_of(U'π')->ink, 0, 2));
}
END_TEST

START_TEST(a_reading_cannot_be_mistaken)
{
    fit("DejaVu Sans Mono", U"1%g", (struct fit_request){.rows = 8});
    assert_art(&glyph_of('%')->ink, "##..#\n"
                                    "##.#.\n"
                                    "...#.\n"
                                    "..#..\n"
                                    ".#...\n"
                                    ".#.##\n"
                                    "#..##\n");
    /* The flag of 1 slopes, unlike that of l. */
    ck_assert(!bitmap_get(&glyph_of('1')->ink, 0, 0) && bitmap_get(&glyph_of('1')->ink, 1, 1));
}
END_TEST

START_TEST(a_full_stop_is_square)
{
    fit(monospaced[_i], U"H.g", (struct fit_request){.rows = 16});
    ck_assert_int_eq(glyph_of('.')->ink.width, glyph_of('.')->ink.height);
    ck_assert_int_eq(bottom_of('.'), font.baseline);
}
END_TEST

START_TEST(a_stem_stands_on_a_whole_foot)
{
    char32_t ascii[96] = {0};
    for (char32_t code = ' '; code <= '~'; code++) {
        ascii[code - ' '] = code;
    }
    fit(families[_i], ascii, (struct fit_request){.rows = 16});
    const struct bitmap *one = &glyph_of('1')->ink;
    struct rect box = bitmap_ink_bounds(one);
    int ink = 0;
    int strokes = 0;
    for (int x = box.x, y = box.y + box.height - 1; x < box.x + box.width; x++) {
        ink += bitmap_get(one, x, y);
        strokes += bitmap_get(one, x, y) && !bitmap_get(one, x - 1, y);
    }
    ck_assert_int_gt(ink, 4);
    ck_assert_int_eq(strokes, 1);
}
END_TEST

START_TEST(marks_leave_their_letters_readable)
{
    fit("DejaVu Sans", U"Äç", (struct fit_request){.rows = 8});
    assert_art(&glyph_of(U'Ä')->ink, ".#.#.\n"
                                     ".....\n"
                                     "..#..\n"
                                     ".#.#.\n"
                                     "#...#\n"
                                     "#####\n"
                                     "#...#\n");
    assert_rows(U"ç", 2, 8);
    for (int y = 1; y < 4; y++) {
        ck_assert(bitmap_get(&glyph_of(U'ç')->ink, 0, y));
    }
}
END_TEST

START_TEST(mono_puts_any_face_in_the_classic_cell)
{
    fit("DejaVu Sans", PRINTABLE_ASCII, (struct fit_request){.rows = 8, .mono = true});
    assert_advance(PRINTABLE_ASCII, 6);
    ck_assert_str_eq(flaws_find(&installed.face, &font).flawed, "");
}
END_TEST

START_TEST(a_monospaced_face_stays_so)
{
    fit("DejaVu Sans Mono", U"Wim1. g", (struct fit_request){.rows = 8});
    assert_advance(U"Wim1. g", 6);
}
END_TEST

START_TEST(digits_alone_take_all_the_rows_and_keep_one_width)
{
    static const int heights[] = {5, 8, 13, 24, 32};
    fit("FreeSans", U"0123456789", (struct fit_request){.rows = heights[_i]});
    assert_rows(U"0123456789", 0, heights[_i]);
    assert_advance(U"123456789", glyph_of('0')->advance);
    assert_all_differ(U"0123456789");
    ck_assert_int_eq(count_counters(&glyph_of('8')->ink, 1), 2);
}
END_TEST

START_TEST(accents_and_brackets_are_squeezed_in_and_the_letters_keep_their_size)
{
    fit("DejaVu Sans", U"HeèéêëEÉOÖg([|ЖжΩπ", (struct fit_request){.rows = 8});
    assert_rows(U"HÉÖéЖΩ", 0, 7);
    assert_rows(U"eжπ", 2, 7);
    assert_rows(U"([|", 0, 8);
    assert_all_differ(U"eèéêëEÉOÖ");
    ck_assert_int_eq(count_pieces(&glyph_of(U'É')->ink), 2);
    ck_assert_int_eq(count_pieces(&glyph_of(U'Ö')->ink), 3);
    ck_assert_int_le(glyph_of(U'Ö')->ink.width, 5);
}
END_TEST

START_TEST(ideographs_fill_a_square_and_letters_stay_smaller)
{
    fit("WenQuanYi Micro Hei", U"田目国A", (struct fit_request){.rows = 16});
    assert_advance(U"田目国", 16);
    ck_assert_int_eq(count_counters(&glyph_of(U'田')->ink, 1), 4);
    ck_assert_int_eq(count_counters(&glyph_of(U'目')->ink, 1), 3);
    ck_assert_int_ge(glyph_of(U'国')->ink.height, 14);
    ck_assert_int_lt(glyph_of('A')->ink.height, glyph_of(U'国')->ink.height);
}
END_TEST

START_TEST(boxes_and_joining_letters_reach_their_neighbours)
{
    fit("DejaVu Sans", U"┼█_\uFE92g", (struct fit_request){.rows = 8});
    assert_rows(U"┼█", 0, 8);
    for (const char32_t *c = U"┼█_\uFE92"; *c; c++) {
        ck_assert_int_eq(glyph_of(*c)->ink.width, glyph_of(*c)->advance);
    }
}
END_TEST

START_TEST(any_height_holds_all_the_ink)
{
    static const int heights[] = {1, 2, 3, 6, 7, 11, 19, 33, 64};
    fit("DejaVu Sans", U"Ågj|@%_.W", (struct fit_request){.rows = heights[_i], .bold = _i % 2});
}
END_TEST

START_TEST(a_given_baseline_is_kept)
{
    fit("DejaVu Sans", U"Hxp", (struct fit_request){.rows = 16, .baseline = 10});
    ck_assert_int_eq(font.baseline, 10);
    ck_assert_int_eq(bottom_of('H'), 10);
    ck_assert_int_eq(bottom_of('x'), 10);
}
END_TEST

START_TEST(a_chosen_hinting_gives_freetype_s_own_pictures)
{
    struct face *face = use_family("DejaVu Sans");
    face->hinting = HINTING_NATIVE;
    font = fitted_font(face, U"Hag", (struct fit_request){.rows = 16});
    struct font plain = shrunk_font(face, U"Hag", 16);
    ck_assert(bitmap_equal(&glyph_of('a')->ink, &font_find(&plain, 'a')->ink));
    font_free(&plain);
}
END_TEST

START_TEST(an_outline_pixel_font_stays_exact)
{
    static const char art[] = "#.##.\n##..#\n#.#.#\n#...#\n####.\n#..#.\n.#..#\n";
    static const struct {
        int rows, times;
    } cases[] = {{8, 1}, {11, 1}, {16, 2}, {24, 3}};
    const int times = cases[_i].times;
    tiny_ttf_add(&installed.bytes, art, false);
    ck_assert(face_open(&installed.face, installed.bytes.bytes, installed.bytes.size,
                        &(struct face_settings){0}, &(struct diag){0}));
    font = fitted_font(&installed.face, U"A", (struct fit_request){.rows = cases[_i].rows});

    struct bitmap original = art_to_bitmap(art);
    const struct bitmap *ink = &glyph_of('A')->ink;
    ck_assert(ink->width == original.width * times && ink->height == original.height * times);
    for (int i = 0; i < ink->width * ink->height; i++) {
        ck_assert(ink->pixels[i] ==
                  bitmap_get(&original, i % ink->width / times, i / ink->width / times));
    }
    bitmap_free(&original);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "fit");
    tcase_add_checked_fixture(tests, NULL, tear_down);
    tcase_add_loop_test(tests, the_counter_finds_the_known_flaws_of_unhinted_output, 0, 2);
    tcase_add_test(tests, the_counter_tells_the_flaws_apart);
    tcase_add_loop_test(tests, letters_are_flawless_level_and_apart, 0, 2 * COUNT_OF(families));
    tcase_add_test(tests, diagonals_and_rings_are_drawn_as_in_a_pixel_font);
    tcase_add_loop_test(tests, narrow_letters_are_simplified_and_lose_their_serifs, 0, 3);
    tcase_add_loop_test(tests, what_only_resembles_a_w_or_a_serif_is_left_alone, 0, 3);
    tcase_add_test(tests, a_reading_cannot_be_mistaken);
    tcase_add_loop_test(tests, a_full_stop_is_square, 0, 3);
    tcase_add_loop_test(tests, a_stem_stands_on_a_whole_foot, 0, 2);
    tcase_add_test(tests, marks_leave_their_letters_readable);
    tcase_add_test(tests, mono_puts_any_face_in_the_classic_cell);
    tcase_add_test(tests, a_monospaced_face_stays_so);
    tcase_add_loop_test(tests, digits_alone_take_all_the_rows_and_keep_one_width, 0, 5);
    tcase_add_test(tests, accents_and_brackets_are_squeezed_in_and_the_letters_keep_their_size);
    tcase_add_test(tests, ideographs_fill_a_square_and_letters_stay_smaller);
    tcase_add_test(tests, boxes_and_joining_letters_reach_their_neighbours);
    tcase_add_loop_test(tests, any_height_holds_all_the_ink, 0, 9);
    tcase_add_test(tests, a_given_baseline_is_kept);
    tcase_add_test(tests, a_chosen_hinting_gives_freetype_s_own_pictures);
    tcase_add_loop_test(tests, an_outline_pixel_font_stays_exact, 0, 4);
    return suite;
}
