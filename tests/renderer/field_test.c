#include "support/memory.h"
#include "support/random_scene.h"
#include "support/reference.h"
#include "support/rig.h"
#include "support/test.h"
#include "support/tiny_font.h"

#ifndef SEEDS
#define SEEDS 96
#endif

static struct rig rig;
static glcd_display *const display = &rig.display;
static glcd_field field;

/* Changes a few of the choices, and spells them out, in up to 3 bytes each. */
static void edit(char *value, struct random *random, int *choices, int count)
{
    static const char *const pieces[] = {"", " ", "!", "#", "a", "b", "°", "Ж", "→"};
    for (int edits = random_between(random, 1, 3); edits > 0; edits--) {
        choices[random_between(random, 0, count - 1)] =
            random_between(random, 0, COUNT_OF(pieces) - 1);
    }
    for (int i = 0; i < count; i++) {
        value = stpcpy(value, pieces[choices[i]]);
    }
}

static void field_alone(glcd_display *screen, void *context)
{
    glcd_draw_field(screen, context);
}

static struct shape random_field(struct random *random, const struct stock *stock, char *storage,
                                 uint8_t size)
{
    int font = random_between(random, 0, STOCK_FONTS - 1);
    struct shape text = {SHAPE_TEXT, .font = &stock->fonts[font],
                         .asset = stock->font_assets[font].bytes};
    int16_t *v = text.values;
    v[0] = (int16_t)random_between(random, -10, glcd_width(display) + 10);
    v[1] = (int16_t)random_between(random, -5, glcd_height(display) + 5);
    v[2] = (int16_t)random_between(random, GLCD_LEFT, GLCD_RIGHT);
    v[2] |= random_between(random, 0, 1) ? GLCD_BASELINE : GLCD_TOP;
    v[3] = (int16_t)(random_between(random, 0, 3) ? 1 : 2);
    shape_set_style(display, &text);
    glcd_init_field(&field, display, v[0], v[1], storage, size);
    glcd_set_font(display, tiny_font());
    return text;
}

START_TEST(any_change_leaves_just_the_new_text_over_the_background)
{
    enum {
        LENGTH = 6,
        SIZE = 3 * LENGTH + 1
    };
    struct random random = {(uint64_t)_i};
    struct stock stock;
    stock_fill(&stock, &random);
    enum surface surface = (enum surface)(_i % SURFACES);
    rig_open(&rig, (struct rig_plan){surface, 24, .degrees = _i % 3 ? 0 : _i / 12 % 4 * 90});
    struct bitmap background = {0};
    if (_i % 5) {
        background = random_bitmap(&random, glcd_width(display), glcd_height(display));
        rig_set_background(&rig, &background);
    }
    char storage[SIZE] = "";
    struct shape text = random_field(&random, &stock, storage, SIZE);
    glcd_render(display, field_alone, &field);
    if (surface != SURFACE_STRIP && _i % 7 < 2) {
        text.clipped = true;
        text.clip = (struct rect){text.values[0] - 13, text.values[1] - 3, 37, 10};
        glcd_set_clip(display, (int16_t)text.clip.x, (int16_t)text.clip.y, 37, 10);
    }

    int choices[LENGTH] = {0};
    for (int round = 0; round < 12; round++) {
        char value[SIZE];
        edit(value, &random, choices, LENGTH);
        ck_assert_int_eq(glcd_update_field(display, &field, value, NULL, NULL), GLCD_OK);
        ck_assert_str_eq(storage, value);
        text.text = value;
        struct bitmap expected = reference_render(&(struct scene){&text, 1}, &background,
                                                  glcd_width(display), glcd_height(display));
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
    open_field((enum surface)_i, storage, sizeof storage);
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

static void field_between_posts(glcd_display *screen, void *context)
{
    (void)context;
    glcd_draw_line(screen, 0, 0, 0, 3, GLCD_OR);
    glcd_draw_field(screen, &field);
    glcd_draw_line(screen, 6, 0, 6, 3, GLCD_OR);
}

/* After a quarter turn, the posts share their bytes of the glass with the glyph. */
START_TEST(neighbours_survive_on_every_exact_surface_every_way_up)
{
    char storage[] = "1";
    rig_open(&rig, (struct rig_plan){(enum surface)(_i / 4), .degrees = _i % 4 * 90});
    glcd_set_font(display, tiny_font());
    glcd_init_field(&field, display, 2, 0, storage, sizeof storage);
    glcd_render(display, field_between_posts, NULL);
    ck_assert_int_eq(glcd_update_field(display, &field, "7", field_between_posts, NULL), GLCD_OK);
    assert_corner(&rig, "#.###.#\n"
                        "#...#.#\n"
                        "#..#..#\n"
                        "#..#..#\n");
    rig_close(&rig);
}

START_TEST(characters_that_start_with_the_same_bytes_are_told_apart)
{
    char storage[] = "1\U0001F315";
    open_field(SURFACE_FRAME, storage, sizeof storage);
    glcd_update_field(display, &field, "1\U0001F314", NULL, NULL);
    assert_corner(&rig, ".#...#...........\n"
                        "##..#............\n"
                        ".#...............\n"
                        "###..............\n"
                        ".................\n"
                        ".................\n"
                        "#################\n");
    rig_close(&rig);
}

START_TEST(an_update_also_sends_what_a_frame_was_holding_back)
{
    char storage[] = "1";
    open_field(SURFACE_FRAME, storage, sizeof storage);
    if (_i) {
        glcd_clear(display);
        glcd_draw_field(display, &field);
    } else {
        glcd_fill_rect(display, 0, 6, 17, 1, GLCD_ERASE);
    }
    ck_assert_int_eq(glcd_update_field(display, &field, "7", NULL, NULL), GLCD_OK);
    assert_corner(&rig, "###\n"
                        "..#\n"
                        ".#.\n"
                        ".#.\n");
    rig_close(&rig);
}

static void field_then_larger_text(glcd_display *screen, void *context)
{
    field_alone(screen, context);
    glcd_set_text_scale(screen, 2);
}

START_TEST(an_update_leaves_the_text_style_alone)
{
    char storage[] = "1";
    open_field((enum surface)_i, storage, sizeof storage);
    glcd_update_field(display, &field, "7", field_then_larger_text, &field);
    ck_assert_int_eq(glcd_line_height(display), 5);
    rig_close(&rig);
}

START_TEST(a_bus_error_is_reported_and_the_next_repaint_shows_the_new_value)
{
    char storage[] = "11";
    open_field((enum surface)_i, storage, sizeof storage);
    glcd_sim_fail_after(rig.sim, 4);
    ck_assert_int_eq(glcd_update_field(display, &field, "7", NULL, NULL), GLCD_ERROR_BUS);
    glcd_sim_fail_after(rig.sim, -1);
    ck_assert_int_eq(glcd_render_area(display, 0, 0, 128, 8, field_alone, &field), GLCD_OK);
    assert_corner(&rig, "###\n"
                        "..#\n"
                        ".#.\n"
                        ".#.\n");
    rig_close(&rig);
}

START_TEST(a_value_that_does_not_fit_or_is_the_storage_changes_nothing)
{
    char storage[] = "11";
    open_field(SURFACE_FRAME, storage, sizeof storage);
    ck_assert_int_eq(glcd_update_field(display, &field, "777", NULL, NULL), GLCD_ERROR_BUFFER);
    ck_assert_int_eq(glcd_update_field(display, &field, storage, NULL, NULL),
                     GLCD_ERROR_UNSUPPORTED);
    ck_assert_str_eq(storage, "11");
    ck_assert_uint_eq(rig_count_data(&rig), 0);
    rig_close(&rig);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "text fields");
    tcase_add_loop_test(tests, any_change_leaves_just_the_new_text_over_the_background, 0, SEEDS);
    tcase_add_loop_test(tests, only_the_glyphs_that_changed_are_sent_and_only_once, 0,
                        SURFACE_WRITE_ONLY);
    tcase_add_loop_test(tests, neighbours_survive_on_every_exact_surface_every_way_up, 0,
                        4 * SURFACE_WRITE_ONLY);
    tcase_add_test(tests, characters_that_start_with_the_same_bytes_are_told_apart);
    tcase_add_loop_test(tests, an_update_also_sends_what_a_frame_was_holding_back, 0, 2);
    tcase_add_loop_test(tests, an_update_leaves_the_text_style_alone, 0, SURFACES);
    tcase_add_loop_test(tests, a_bus_error_is_reported_and_the_next_repaint_shows_the_new_value, 0,
                        SURFACES);
    tcase_add_test(tests, a_value_that_does_not_fit_or_is_the_storage_changes_nothing);
    return suite;
}
