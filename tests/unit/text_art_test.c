#include "export/font_text.h"
#include "import/text_art.h"
#include "support/art.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/test.h"
#include "support/utf8.h"

#define START "glcd-font 1\nheight 2\n"

static const char sample[] = "glcd-font 1\n"
                             "family Two  words\n"
                             "copyright © one\n"
                             "copyright two\n"
                             "height 3\n"
                             "baseline 2\n"
                             "\nglyph U+0020\n..\n..\n..\n"
                             "\nglyph U+0023 #\nadvance 1\n..\n##\n..\n"
                             "\nglyph U+006A j\nleft -2\n..#..\n..#..\n##...\n"
                             "\nglyph U+200B\nadvance 0\n"
                             "\nglyph U+1F314 🌔\n.#.\n...\n...\n"
                             "\nkern U+0020 # 2\nkern j U+1F314 -1\n";

static struct font must_read(const void *bytes, size_t size)
{
    struct font font = {0};
    struct diag diag = {0};
    ck_assert(text_art_recognise(bytes, size));
    ck_assert_msg(text_art_read(bytes, size, &font, &diag), "%s", diag.message);
    return font;
}

static void assert_written(struct font font, const char *expected)
{
    struct buffer text = {0};
    ck_assert(font_text_write(&font, &text, &(struct diag){0}));
    ck_assert_str_eq(buffer_text(&text), expected);
    buffer_free(&text);
    font_free(&font);
}

static void assert_refused(const char *text, const char *message, const char *hint)
{
    struct font font = {0};
    struct diag diag = {.file = "f"};
    ck_assert(!text_art_read((const uint8_t *)text, strlen(text), &font, &diag));
    assert_contains(diag.message, message);
    assert_contains(diag.hint, hint);
    font_free(&font);
}

START_TEST(every_field_is_read_and_written)
{
    struct font font = must_read(sample, strlen(sample));
    ck_assert_str_eq(font.family, "Two  words");
    ck_assert_str_eq(font.copyright, "© one\ntwo");
    ck_assert_int_eq(font.baseline, 2);
    ck_assert_int_eq(font_kerning(&font, 'j', 0x1F314), -1);
    const struct glyph *j = font_find(&font, 'j');
    ck_assert_int_eq(j->left, -2);
    ck_assert_int_eq(j->advance, 3);
    assert_art(&j->ink, "..#\n..#\n##.\n");
    ck_assert_int_eq(font_find(&font, '#')->top, 1);
    assert_written(font, sample);
}
END_TEST

START_TEST(short_forms_and_comments_are_taken)
{
    const char text[] = "// mine\n" START "kern / ° 1\nglyph °\n#\n\n  // low\n.\n"
                        "glyph 0x2f\nadvance 1\n";
    ck_assert(text_art_has_comments((const uint8_t *)text, strlen(text)));
    ck_assert(!text_art_has_comments((const uint8_t *)sample, strlen(sample)));
    assert_written(must_read(text, strlen(text)),
                   START "baseline 2\n\nglyph U+002F /\n.\n.\n\nglyph U+00B0 °\n#\n.\n"
                         "\nkern / U+00B0 1\n");
}
END_TEST

START_TEST(windows_utf16_with_stray_blanks_reads_the_same)
{
    const char text[] =
        "\xEF\xBB\xBFglcd-font\t1 \r\n\theight\u00A0 2\t\r\nglyph\tA \r\n  #. \r\n\t.#";
    struct buffer wide = {0};
    for (const char *next = text; *next;) {
        buffer_add_little_endian(&wide, utf8_next(&next), 2);
    }
    const char plain[] = START "baseline 2\n\nglyph U+0041 A\n#.\n.#\n";
    assert_written(must_read(text, strlen(text)), plain);
    assert_written(must_read(wide.bytes, wide.size), plain);
    buffer_free(&wide);
}
END_TEST

static const char *const faults[][3] = {
    {"", "f: this is not a text-art font", "glcd-font 1"},
    {"glcd-font 2\n", "f:1: the format version is '2'", "newer"},
    {START, "f:2: the font has no glyphs", "glyph A"},
    {"glcd-font 1\nglyph A\n", "f:2: the font has no height", "height 8"},
    {"glcd-font 1\nheight 1025\n", "f:2: 'height' cannot be '1025'", "limit of 1024"},
    {"glcd-font 1\nheight 8 px\n", "f:2: 'px' is too much", "remove"},
    {START "height 3\n", "f:3: 'height' is given twice", "keep one"},
    {START "glpyh A\n", "f:3: unknown word 'glpyh'", "did you mean 'glyph'"},
    {START "glyph AB\n", "f:3: 'glyph' needs a character, not 'AB'", "U+0041"},
    {START "glyph U+110000\n", "f:3: 'glyph' needs a character", "U+10FFFF"},
    {START "glyph U+0041 B\n", "f:3: the character after U+0041", "keep only one"},
    {START "glyph A\n#\n#\nglyph A\n", "f:6: there are two glyphs for U+0041", "remove"},
    {START "glyph A\n#\nglyph B\n", "f:3: glyph U+0041 has 1 rows", "all its rows"},
    {START "glyph A\n", "f:3: glyph U+0041 has 0 rows", "all its rows"},
    {START "glyph A\n#\n#\n#\n", "f:6: glyph U+0041 has more rows", "'glyph' line"},
    {START "glyph A\n##\n#\n", "f:5: this row of U+0041 has 1 pixels", "fill"},
    {START "glyph A\n█.█\n", "f:4: '█' is not a pixel, in column 1", "'#' and '.'"},
    {START "# note\n", "f:3: ' ' is not a pixel", "'//'"},
    {START "#\n", "f:3: this row belongs to no glyph", "glyph A"},
    {START "glyph A\n#\nleft 1\n", "f:5: 'left' is out of place", "between"},
    {START "glyph A\nleft -3\n#\n#\n", "f:3: glyph U+0041 ends left of the pen", "advance"},
    {START "glyph A\nleft 1024\n#\n", "f:5: the picture reaches past the limit", "narrower"},
    {START "glyph A\n#\n#\nkern A B 1\n", "f:6: there is no glyph U+0042", "add the glyph"},
    {START "glyph A\n#\n#\nkern A A 1\nkern A A 2\n", "f:7: U+0041 U+0041 is kerned twice", "one"},
    {START "family \xB0\n", "f:3: the text is in an encoding other", "iconv"},
};

START_TEST(a_fault_gives_its_line_and_the_fix)
{
    assert_refused(faults[_i][0], faults[_i][1], faults[_i][2]);
}
END_TEST

START_TEST(too_many_glyphs_are_refused)
{
    struct buffer text = {0};
    buffer_add_text(&text, START);
    for (unsigned code = 0; code <= FONT_MOST_GLYPHS; code++) {
        buffer_printf(&text, "glyph U+%X\nadvance 0\n", code);
    }
    assert_refused(buffer_text(&text), "limit of 200000", "split");
    buffer_free(&text);
}
END_TEST

START_TEST(other_files_are_not_recognised)
{
    const char *const others[] = {"", "// glcd-font 1\nint x;", "glcd-fontgen -o x", "\x89PNG\1"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        ck_assert(!text_art_recognise((const uint8_t *)others[i], strlen(others[i])));
    }
}
END_TEST

START_TEST(a_name_cannot_pass_for_a_statement)
{
    struct font font = {.height = 1, .family = copy_string(" a\r\n\nglyph B\x1B")};
    font_add_glyph(&font, (struct glyph){.code = '\n'});
    assert_written(font, "glcd-font 1\nfamily a\nfamily glyph B\\x1B\nheight 1\nbaseline 0\n"
                         "\nglyph U+000A\nadvance 0\n");
}
END_TEST

START_TEST(what_could_not_be_read_back_is_not_written)
{
    struct font font = {.height = 1};
    struct buffer text = {0};
    struct diag diag = {0};
    font_add_glyph(&font, (struct glyph){.code = 'A', .advance = 1025});
    ck_assert(!font_text_write(&font, &text, &diag));
    assert_contains(diag.message, "U+0041 reaches past the text format's limit of 1024");
    buffer_free(&text);
    font_free(&font);
}
END_TEST

START_TEST(random_fonts_survive_a_round_trip)
{
    struct random random = {(uint64_t)_i};
    struct font font = {.height = random_between(&random, 1, 20)};
    for (int i = 0; i < 200; i++) {
        struct glyph glyph = {.code = (uint32_t)random_between(&random, 0, i % 2 ? 255 : 0x10FFFF)};
        glyph.advance = random_between(&random, 0, 9);
        glyph.left = random_between(&random, -9, 9);
        glyph.top = random_between(&random, 0, font.height - 1);
        glyph.ink = random_bitmap(&random, 1 + i % 7, font.height - glyph.top);
        font_add_glyph(&font, glyph);
    }
    font_finish(&font);
    struct buffer text = {0};
    ck_assert(font_text_write(&font, &text, &(struct diag){0}));
    struct font copy = must_read(text.bytes, text.size);
    ck_assert_uint_eq(copy.glyph_count, font.glyph_count);
    for (size_t i = 0; i < font.glyph_count; i++) {
        const struct glyph *a = &font.glyphs[i];
        const struct glyph *b = &copy.glyphs[i];
        ck_assert(a->code == b->code && a->advance == b->advance && a->left == b->left &&
                  a->top == b->top && bitmap_equal(&a->ink, &b->ink));
    }
    buffer_free(&text);
    font_free(&font);
    font_free(&copy);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "text_art");
    tcase_add_test(tests, every_field_is_read_and_written);
    tcase_add_test(tests, short_forms_and_comments_are_taken);
    tcase_add_test(tests, windows_utf16_with_stray_blanks_reads_the_same);
    tcase_add_loop_test(tests, a_fault_gives_its_line_and_the_fix, 0, COUNT_OF(faults));
    tcase_add_test(tests, too_many_glyphs_are_refused);
    tcase_add_test(tests, other_files_are_not_recognised);
    tcase_add_test(tests, a_name_cannot_pass_for_a_statement);
    tcase_add_test(tests, what_could_not_be_read_back_is_not_written);
    tcase_add_loop_test(tests, random_fonts_survive_a_round_trip, 0, 8);
    return suite;
}
