#include "editor/edits.h"
#include "editor/hex.h"
#include "editor/sample.h"
#include "export/font_text.h"
#include "import/text_art.h"
#include "support/art.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/test.h"

#define ORIGINAL_A "#..\n##.\n...\n"

static struct editor editor;
static struct diag diag;

static void open_font(void)
{
    const char text[] = "glcd-font 1\nheight 3\nglyph A\n" ORIGINAL_A "glyph C\n..\n..\n#.\n"
                        "kern A C -1\n";
    struct font font = {0};
    ck_assert(text_art_read((const uint8_t *)text, strlen(text), &font, &diag));
    editor_open(&editor, font);
}

static void close_font(void)
{
    editor_free(&editor);
}

static void assert_and_free(struct bitmap picture, const char *art)
{
    assert_art(&picture, art);
    bitmap_free(&picture);
}

#define assert_grid(art) assert_and_free(editor_picture(&editor), art)

static struct buffer font_as_text(void)
{
    struct font font = editor_result(&editor);
    struct buffer text = {0};
    ck_assert(font_text_write(&font, &text, &diag));
    font_free(&font);
    return text;
}

START_TEST(a_drag_leaves_no_gaps_and_is_one_step)
{
    editor_move_to(&editor, 2, 0);
    editor_begin_draft(&editor);
    edit_paint_to(&editor, 2, 2, true);
    edit_paint_to(&editor, 0, 2, true);
    editor_end_draft(&editor);
    assert_grid("#.#\n###\n###\n");
    ck_assert(editor_undo(&editor));
    assert_grid(ORIGINAL_A);
    ck_assert(!editor_undo(&editor));
}
END_TEST

START_TEST(a_dropped_draft_leaves_no_trace)
{
    edit_erase(&editor);
    editor_undo(&editor);
    editor_begin_draft(&editor);
    edit_set_picture(&editor, art_to_bitmap("#####\n.....\n.....\n"));
    ck_assert_int_eq(editor_glyph(&editor)->advance, 5);
    ck_assert(editor_is_modified(&editor));
    editor_drop_draft(&editor);
    editor_end_draft(&editor);
    assert_grid(ORIGINAL_A);
    ck_assert(!editor_is_modified(&editor));
    ck_assert(editor_redo(&editor));
}
END_TEST

START_TEST(shifting_and_narrowing_lose_no_ink)
{
    ck_assert(!edit_shift(&editor, 0, -1, &diag));
    assert_contains(diag.message, "at the top");
    ck_assert(edit_shift(&editor, -1, 1, &diag));
    assert_grid("....\n#...\n##..\n");
    for (int i = 0; i < 3; i++) {
        ck_assert(edit_widen(&editor, -1, &diag));
    }
    ck_assert(!edit_widen(&editor, -1, &diag));
    assert_grid("..\n#.\n##\n");
    ck_assert_int_eq(editor_glyph(&editor)->left, -1);
}
END_TEST

START_TEST(the_grid_stays_put_when_an_overhang_is_erased)
{
    edit_shift(&editor, -1, 0, &diag);
    edit_paint_to(&editor, 0, 1, false);
    assert_grid("....\n.#..\n....\n");
    edit_paint_to(&editor, 0, 1, true);
    assert_grid("....\n##..\n....\n");
    ck_assert_int_eq(editor_glyph(&editor)->advance, 3);
}
END_TEST

START_TEST(mirror_flip_and_invert)
{
    edit_mirror(&editor, false);
    assert_grid(".#.\n##.\n...\n");
    edit_mirror(&editor, true);
    assert_grid("##.\n.#.\n...\n");
    edit_invert(&editor);
    assert_grid("..#\n#.#\n###\n");
}
END_TEST

START_TEST(glyphs_are_added_in_order_and_deleted_with_their_kerning)
{
    ck_assert(edit_add(&editor, 'B', &diag));
    ck_assert_uint_eq(editor.selected, 1);
    ck_assert(!edit_add(&editor, 'C', &diag));
    ck_assert(editor_delete(&editor, &diag));
    struct font font = editor_result(&editor);
    ck_assert(font.kerning_count == 0 && font_find(&font, 'B') && !font_find(&font, 'C'));
    font_free(&font);
    ck_assert(editor_delete(&editor, &diag));
    ck_assert(!editor_delete(&editor, &diag));
    ck_assert(editor_undo(&editor) && editor_undo(&editor));
    ck_assert_int_eq(font_kerning(&editor.font, 'A', editor_glyph(&editor)->code), -1);
}
END_TEST

START_TEST(modified_means_different_from_the_last_save)
{
    edit_paint_to(&editor, 0, 0, true);
    ck_assert(!editor_is_modified(&editor));
    edit_erase(&editor);
    editor_mark_saved(&editor);
    editor_undo(&editor);
    ck_assert(editor_is_modified(&editor));
    editor_redo(&editor);
    ck_assert(!editor_is_modified(&editor));
    editor_undo(&editor);
    edit_invert(&editor);
    ck_assert(editor_is_modified(&editor));
}
END_TEST

static void edit_at_random(struct random *random)
{
    int a = random_between(random, -1, 1);
    int b = random_between(random, -1, 1);
    switch (random_between(random, 0, 7)) {
    case 0:
        edit_add(&editor, (uint32_t)random_between(random, 'A', 'F'), &diag);
        break;
    case 1:
        editor_delete(&editor, &diag);
        break;
    case 2:
        edit_shift(&editor, a, b, &diag);
        break;
    case 3:
        edit_widen(&editor, a, &diag);
        break;
    case 4:
        editor_set_baseline(&editor, 2 + a);
        break;
    case 5:
        editor_select(&editor, (long)editor.selected + a);
        break;
    default:
        edit_paint_to(&editor, editor.x + a, editor.y + b, a != b);
    }
}

START_TEST(undo_and_redo_pass_through_every_state)
{
    struct random random = {(uint64_t)_i};
    struct buffer states[100] = {font_as_text()};
    while (editor.done < COUNT_OF(states) - 1) {
        edit_at_random(&random);
        if (!states[editor.done].size) {
            states[editor.done] = font_as_text();
        }
    }
    for (int pass = 0; pass < 2; pass++) {
        while (pass == 0 ? editor_undo(&editor) : editor_redo(&editor)) {
            struct buffer now = font_as_text();
            ck_assert_str_eq(buffer_text(&now), buffer_text(&states[editor.done]));
            buffer_free(&now);
        }
        ck_assert_uint_eq(editor.done, pass == 0 ? 0 : COUNT_OF(states) - 1);
    }
    for (size_t i = 0; i < COUNT_OF(states); i++) {
        buffer_free(&states[i]);
    }
}
END_TEST

START_TEST(the_sample_is_kerned_and_shows_what_is_missing)
{
    assert_and_free(sample_draw(&editor, "AC?A", 9), "#...##.#.\n##..##.##\n..#......\n");
    assert_and_free(sample_draw(&editor, "", 7), "#..#...\n##.##..\n.......\n");
}
END_TEST

static const char *const spellings[] = {
    "07 02 01",        "070201",      "{0x07, 0X2, 0x01}, // A 12",  "/* 65 */ 7,2,1 /* open",
    "\\x07\\x02\\x01", "$07 02h 01H", "0b00000111,\r\n\t2// two\n1",
};

START_TEST(hex_is_read_however_it_is_spelt)
{
    struct bitmap picture;
    ck_assert_msg(hex_parse(spellings[_i], 3, HEX_BY_PAGE, &picture, &diag), "%s", diag.message);
    assert_and_free(picture, "#.#\n##.\n#..\n");
}
END_TEST

START_TEST(hex_has_two_orders)
{
    const char *const texts[] = {"01 80 00\n00 00 01", "01 00 80 00 00 01"};
    struct bitmap picture;
    ck_assert(hex_parse(texts[_i], 9, (enum hex_order)_i, &picture, &diag));
    struct buffer text = {0};
    hex_add(&text, &picture, (enum hex_order)_i);
    ck_assert_str_eq(buffer_text(&text), texts[_i]);
    assert_and_free(picture, "#..\n...\n...\n...\n...\n...\n...\n.#.\n..#\n");
    buffer_free(&text);
}
END_TEST

static const char *const bad_hex[][2] = {
    {"01 0G", "'0G' is not a hex byte"},
    {"0x1FFE", "'0x1FFE' is not"},
    {"123 00", "'123' is not"},
    {"01 00 02", "give 1 more"},
    {"", "give 2 more"},
    {"00 02", "below the font's"},
};

START_TEST(bad_hex_is_explained)
{
    ck_assert(!hex_parse(bad_hex[_i][0], 9, HEX_BY_PAGE, &(struct bitmap){0}, &diag));
    assert_contains(diag.message, bad_hex[_i][1]);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "editor");
    tcase_add_checked_fixture(tests, open_font, close_font);
    tcase_add_test(tests, a_drag_leaves_no_gaps_and_is_one_step);
    tcase_add_test(tests, a_dropped_draft_leaves_no_trace);
    tcase_add_test(tests, shifting_and_narrowing_lose_no_ink);
    tcase_add_test(tests, the_grid_stays_put_when_an_overhang_is_erased);
    tcase_add_test(tests, mirror_flip_and_invert);
    tcase_add_test(tests, glyphs_are_added_in_order_and_deleted_with_their_kerning);
    tcase_add_test(tests, modified_means_different_from_the_last_save);
    tcase_add_loop_test(tests, undo_and_redo_pass_through_every_state, 0, 5);
    tcase_add_test(tests, the_sample_is_kerned_and_shows_what_is_missing);
    tcase_add_loop_test(tests, hex_is_read_however_it_is_spelt, 0, COUNT_OF(spellings));
    tcase_add_loop_test(tests, hex_has_two_orders, HEX_BY_PAGE, HEX_BY_COLUMN + 1);
    tcase_add_loop_test(tests, bad_hex_is_explained, 0, COUNT_OF(bad_hex));
    return suite;
}
