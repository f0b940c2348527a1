#include "support/random_scene.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"
#include "support/tiny_font.h"

static struct rig rig;
static glcd_display *const display = &rig.display;
static glcd_field field;

static void field_alone(glcd_display *screen, void *context)
{
    glcd_draw_field(screen, context);
}

START_TEST(any_change_leaves_just_the_new_text_over_the_background)
{
    struct random random = {(uint64_t)_i};
    struct stock stock;
    stock_fill(&stock, &random);
    struct bitmap background = random_bitmap(&random, _i % 5 ? 128 : 64, _i % 5 ? 64 : 128);
    rig_open(&rig, (struct rig_plan){_i % SURFACES, 24, .degrees = _i % 5 ? 0 : 90});
    rig_set_background(&rig, &background);

    int font = _i % STOCK_FONTS;
    struct shape text = {SHAPE_TEXT, {40, 30}, .font = &stock.fonts[font]};
    text.values[2] = (int16_t)(random_between(&random, 0, 2) | GLCD_BASELINE * (_i % 7 > 3));
    text.values[3] = (int16_t)random_between(&random, 1, 2);
    glcd_set_font(display, stock.font_assets[font].bytes);
    glcd_set_text_anchor(display, (uint8_t)text.values[2]);
    glcd_set_text_scale(display, (uint8_t)text.values[3]);
    char storage[8] = "abc";
    glcd_init_field(&field, display, 40, 30, storage, sizeof storage);
    glcd_set_font(display, tiny_font());
    glcd_render(display, field_alone, &field);

    for (int round = 0; round < 12; round++) {
        char value[8] = "";
        for (int i = random_between(&random, 0, 7); i-- > 0;) {
            value[i] = " abc"[random_between(&random, 0, 3)];
        }
        ck_assert_int_eq(glcd_update_field(display, &field, value, NULL, NULL), GLCD_OK);
        ck_assert_str_eq(storage, value);
        text.text = value;
        struct bitmap expected = reference_render(&(struct scene){&text, 1}, &background,
                                                  background.width, background.height);
        assert_screen(&rig, &expected);
        bitmap_free(&expected);
    }
    rig_close(&rig);
    bitmap_free(&background);
    stock_free(&stock);
}

static void underlined_field(glcd_display *screen, void *context)
{
    (void)context;
    glcd_draw_field(screen, &field);
    glcd_draw_line(screen, 0, 6, 16, 6, GLCD_OR);
}

static void open_field(enum surface surface, char *storage, uint8_t size)
{
    rig_open(&rig, (struct rig_plan){.surface = surface});
    glcd_set_font(display, tiny_font());
    glcd_init_field(&field, display, 0, 0, storage, size);
    glcd_render(display, underlined_field, NULL);
    rig_count_data(&rig);
}

/* Each byte going out once is also what keeps the field from flickering. */
START_TEST(only_the_glyphs_that_changed_are_sent_and_only_once)
{
    char storage[] = "11.11";
    open_field(_i, storage, sizeof storage);
    ck_assert_int_eq(glcd_update_field(display, &field, "71.17", underlined_field, NULL), GLCD_OK);
    ck_assert_uint_eq(rig_count_data(&rig), 6);
    assert_corner(&rig, "###..#.....#..###\n"
                        "..#.##....##....#\n"
                        ".#...#.....#...#.\n"
                        ".#..###.#.###..#.\n"
                        ".................\n"
                        ".................\n"
                        "#################\n");
    ck_assert_int_eq(glcd_update_field(display, &field, "71.17", underlined_field, NULL), GLCD_OK);
    ck_assert_uint_eq(rig_count_data(&rig), 0);
    rig_close(&rig);
}

START_TEST(a_value_that_does_not_fit_changes_nothing)
{
    char storage[] = "11";
    open_field(SURFACE_FRAME, storage, sizeof storage);
    ck_assert_int_eq(glcd_update_field(display, &field, "777", NULL, NULL), GLCD_ERROR_BUFFER);
    ck_assert_str_eq(storage, "11");
    ck_assert_uint_eq(rig_count_data(&rig), 0);
    rig_close(&rig);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "text fields");
    tcase_add_loop_test(tests, any_change_leaves_just_the_new_text_over_the_background, 0, 36);
    tcase_add_loop_test(tests, only_the_glyphs_that_changed_are_sent_and_only_once, 0,
                        SURFACE_WRITE_ONLY);
    tcase_add_test(tests, a_value_that_does_not_fit_changes_nothing);
    return suite;
}
