#include "font/face.h"

#include <stdlib.h>

#include "import/read.h"
#include "support/art.h"
#include "support/test.h"
#include "support/tiny_ttf.h"

static const char pixel_art[] = "#.##.\n"
                                "##..#\n"
                                "#.#.#\n"
                                "#...#\n"
                                "####.\n"
                                "#..#.\n"
                                ".#..#\n";

static bool render(const char *art, bool variable, int weight, int size, struct font *font,
                   struct diag *diag)
{
    struct buffer file = {0};
    struct face face;
    const uint32_t code = 'A';
    tiny_ttf_add(&file, art, variable);
    bool ok =
        face_open(&face, file.bytes, file.size, &(struct face_settings){.weight = weight}, diag) &&
        face_set_size(&face, size, diag) && face_render(&face, &code, 1, font, diag);
    face_close(&face);
    buffer_free(&file);
    return ok;
}

START_TEST(an_outline_pixel_font_is_exact_at_multiples_of_its_size)
{
    const int scale = _i;
    struct font font = {0};
    struct bitmap original = art_to_bitmap(pixel_art);
    struct bitmap expected = bitmap_new(original.width * scale, original.height * scale);
    for (int y = 0; y < expected.height; y++) {
        for (int x = 0; x < expected.width; x++) {
            bitmap_set(&expected, x, y, bitmap_get(&original, x / scale, y / scale));
        }
    }
    char *art = art_from_bitmap(&expected);
    ck_assert(render(pixel_art, false, 0, 8 * scale, &font, &(struct diag){0}));
    assert_art(&font.glyphs[0].ink, art);
    ck_assert_int_eq(font.glyphs[0].advance, 6L * scale);
    ck_assert_int_eq(font.height, expected.height);
    ck_assert_int_eq(font.baseline, expected.height);
    free(art);
    bitmap_free(&original);
    bitmap_free(&expected);
    font_free(&font);
}
END_TEST

START_TEST(a_thin_default_weight_is_reported)
{
    char *said = NULL;
    size_t size = 0;
    struct diag diag = {.stream = open_memstream(&said, &size), .program = "test"};
    struct font font = {0};
    ck_assert(render("#..#\n", true, 0, 8, &font, &diag));
    fclose(diag.stream);
    assert_contains(said, "weight 100");
    assert_contains(said, "--weight takes 100 to 900");
    assert_art(&font.glyphs[0].ink, "#..#\n");
    free(said);
    font_free(&font);
}
END_TEST

START_TEST(another_weight_can_be_chosen)
{
    struct font font = {0};
    ck_assert(render("#..#\n", true, 900, 8, &font, &(struct diag){0}));
    assert_art(&font.glyphs[0].ink, "##.##\n");
    font_free(&font);
}
END_TEST

START_TEST(a_weight_that_the_font_lacks_is_refused)
{
    struct font font = {0};
    struct diag diag = {0};
    ck_assert(!render("#\n", true, 950, 8, &font, &diag));
    assert_contains(diag.message, "100 to 900");
    ck_assert(!render("#\n", false, 700, 8, &font, &diag));
    assert_contains(diag.message, "variable font");
}
END_TEST

START_TEST(a_file_cut_at_any_length_is_refused)
{
    struct buffer file = {0};
    tiny_ttf_add(&file, "#\n", true);
    for (size_t size = 0; size < file.size; size += 7) {
        struct face face;
        ck_assert(
            !face_open(&face, file.bytes, size, &(struct face_settings){0}, &(struct diag){0}));
        face_close(&face);
    }
    buffer_free(&file);
}
END_TEST

START_TEST(outlines_are_not_read_as_a_bitmap_font)
{
    struct buffer file = {0};
    struct font font = {0};
    struct diag diag = {0};
    tiny_ttf_add(&file, "#\n", false);
    ck_assert(
        !font_read(&(struct font_input){.bytes = file.bytes, .size = file.size}, &font, &diag));
    assert_contains(diag.hint, "glcd-fontgen");
    font_free(&font);
    buffer_free(&file);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "face");
    tcase_add_loop_test(tests, an_outline_pixel_font_is_exact_at_multiples_of_its_size, 1, 4);
    tcase_add_test(tests, a_thin_default_weight_is_reported);
    tcase_add_test(tests, another_weight_can_be_chosen);
    tcase_add_test(tests, a_weight_that_the_font_lacks_is_refused);
    tcase_add_test(tests, a_file_cut_at_any_length_is_refused);
    tcase_add_test(tests, outlines_are_not_read_as_a_bitmap_font);
    return suite;
}
