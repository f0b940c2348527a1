/* Wrong buffers and assets draw nothing, and say so. */
#include <glcd/fonts/small_font.h>
#include <glcd/format.h>

#include "support/rig.h"
#include "support/test.h"
#include "support/tiny_font.h"

/* 2x1, two frames, with delays. */
static const uint8_t sprite[] = {
    1, GLCD_KIND_SPRITE, 2, 0, 1, 0, 2, 0, GLCD_SPRITE_HAS_DELAYS, 10, 0, 44, 1, 1, 0, 0, 1};
static const uint8_t from_the_future[] = {GLCD_FORMAT_VERSION + 1, GLCD_KIND_FONT};

static struct rig rig;
static glcd_display *const display = &rig.display;

static void set_up(void)
{
    rig_open(&rig, (struct rig_plan){.surface = SURFACE_WRITE_ONLY});
}

static void tear_down(void)
{
    ck_assert_uint_eq(rig_count_data(&rig), 0);
    rig_close(&rig);
}

START_TEST(a_font_that_cannot_be_used_leaves_none)
{
    ck_assert_int_eq(glcd_set_font(display, tiny_font()), GLCD_OK);
    ck_assert_int_eq(glcd_set_font(display, from_the_future), GLCD_ERROR_VERSION);
    glcd_draw_text(display, 0, 0, "L", GLCD_OR);
    ck_assert_int_eq(glcd_text_width(display, "L"), 0);
    ck_assert_int_eq(glcd_flush(display), GLCD_ERROR_ASSET);
    ck_assert_int_eq(glcd_flush(display), GLCD_OK);

    ck_assert_int_eq(glcd_set_font(display, sprite), GLCD_ERROR_ASSET);
    ck_assert_int_eq(glcd_set_font(display, GLCD_NO_ASSET), GLCD_ERROR_ASSET);
    ck_assert_int_eq(glcd_set_cell_font(display, tiny_font()), GLCD_ERROR_ASSET);
    ck_assert_str_eq(glcd_draw_wrapped(display, 0, 0, 50, 50, "L", GLCD_OR), "L");
    ck_assert_int_eq(glcd_flush(display), GLCD_ERROR_ASSET);
}

START_TEST(the_first_error_is_the_one_reported)
{
    glcd_draw_sprite(display, 0, 0, from_the_future, 0, GLCD_OR);
    glcd_draw_sprite(display, 0, 0, sprite, 2, GLCD_OR);
    ck_assert_int_eq(glcd_flush(display), GLCD_ERROR_VERSION);
    glcd_draw_sprite(display, 0, 0, sprite, 2, GLCD_OR);
    ck_assert_int_eq(glcd_flush(display), GLCD_ERROR_ASSET);
}

START_TEST(a_field_without_a_font_keeps_its_value)
{
    char storage[] = "1";
    glcd_field field;
    glcd_init_field(&field, display, 0, 0, storage, sizeof storage);
    ck_assert_int_eq(glcd_line_height(display), 0);
    glcd_draw_field(display, &field);
    ck_assert_int_eq(glcd_flush(display), GLCD_ERROR_ASSET);
    ck_assert_int_eq(glcd_update_field(display, &field, "7", NULL, NULL), GLCD_ERROR_ASSET);
    ck_assert_str_eq(storage, "1");
}

START_TEST(a_part_that_leaves_its_image_draws_nothing)
{
    static const uint8_t image[] = {0xFF, 0xFF};
    glcd_draw_image_part(display, 0, 0, 2, 8, image, 2, -1, 0, GLCD_COPY);
    glcd_draw_image_part(display, 0, 0, 2, 8, image, 2, 0, -1, GLCD_COPY);
    glcd_draw_image_part(display, 0, 0, 2, 8, image, 2, 1, 0, GLCD_COPY);
    glcd_draw_image_part(display, 0, 0, 2, 8, image, 2, 0, INT16_MAX, GLCD_COPY);
}

START_TEST(only_a_sprite_has_a_size)
{
    ck_assert_int_eq(glcd_sprite_width(sprite), 2);
    ck_assert_int_eq(glcd_sprite_height(sprite), 1);
    ck_assert_int_eq(glcd_sprite_frames(sprite), 2);
    ck_assert_int_eq(glcd_sprite_delay(sprite, 1), 300);
    ck_assert_int_eq(glcd_sprite_delay(sprite, 2), 0);
    ck_assert_int_eq(glcd_sprite_width(from_the_future), 0);
    ck_assert_int_eq(glcd_sprite_frames(tiny_font()), 0);
}

static void fill(glcd_display *screen, void *context)
{
    (void)context;
    glcd_fill_rect(screen, 0, 0, 200, 200, GLCD_OR);
}

static void draw_by_every_short_cut(glcd_display *screen)
{
    static const uint8_t image[] = {0xFF, 0xFF, 0xFF, 0xFF};
    glcd_set_background(screen, image);
    glcd_clear(screen);
    glcd_set_background(screen, GLCD_NO_ASSET);
    fill(screen, NULL);
    glcd_set_font(screen, GLCD_ASSET(small_font));
    for (int16_t at = -4; at < 50; at = (int16_t)(at + 4)) {
        glcd_draw_image(screen, at, at, 2, 16, image, GLCD_OR);
        glcd_draw_line(screen, 0, at, 127, 63, GLCD_OR);
        glcd_draw_text(screen, 0, at, "WWWWWWWWW", GLCD_OR);
    }
}

START_TEST(a_box_of_no_size_takes_no_text_and_no_scene)
{
    glcd_set_font(display, tiny_font());
    ck_assert_str_eq(glcd_draw_wrapped(display, 0, 0, 0, 50, "L", GLCD_OR), "L");
    ck_assert_str_eq(glcd_draw_wrapped(display, 0, 0, 50, -1, "L", GLCD_OR), "L");
    ck_assert_int_eq(glcd_render_area(display, 3, 3, 0, 9, fill, NULL), GLCD_OK);
    ck_assert_int_eq(glcd_render_area(display, 128, 3, 9, 9, fill, NULL), GLCD_OK);
}

START_TEST(a_display_with_too_small_a_buffer_is_harmless)
{
    uint8_t buffer[GLCD_FRAME_SIZE(128, 64) - 1];
    const glcd_port *port = glcd_sim_port(rig.sim);
    ck_assert_int_eq(
        _i ? glcd_init_frame(display, &glcd_ssd1306_128x64, port, buffer, sizeof buffer)
           : glcd_init_strip(display, &glcd_ssd1306_128x64, port, buffer, GLCD_STRIP_MIN_SIZE - 1),
        GLCD_ERROR_BUFFER);
    rig_count_data(&rig);
    ck_assert_int_eq(glcd_set_rotation(display, 90), GLCD_ERROR_BUFFER);
    draw_by_every_short_cut(display);
    glcd_render(display, fill, NULL);
}

START_TEST(a_strip_ignores_drawing_outside_a_scene)
{
    uint8_t buffer[GLCD_STRIP_MIN_SIZE];
    glcd_init_strip(display, &glcd_ssd1306_128x64, glcd_sim_port(rig.sim), buffer, sizeof buffer);
    draw_by_every_short_cut(display);
    glcd_render_area(display, 0, 0, 40, 9, fill, NULL);
    rig_count_data(&rig);
    memset(buffer, 0, sizeof buffer);
    glcd_set_clip(display, 0, 0, 128, 64);
    draw_by_every_short_cut(display);
    ck_assert_mem_eq(buffer, (uint8_t[sizeof buffer]){0}, sizeof buffer);
    ck_assert_int_eq(glcd_flush(display), GLCD_OK);
}

START_TEST(a_turn_needs_a_right_angle_and_room)
{
    uint8_t buffer[GLCD_FRAME_SIZE(84, 48)];
    glcd_sim *sim = glcd_sim_new(&glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
    glcd_init_frame(display, &glcd_pcd8544_84x48, glcd_sim_port(sim), buffer, sizeof buffer);
    ck_assert_int_eq(glcd_set_rotation(display, 45), GLCD_ERROR_UNSUPPORTED);
    ck_assert_int_eq(glcd_set_rotation(display, 90), GLCD_ERROR_BUFFER);
    ck_assert_int_eq(glcd_width(display), 84);
    glcd_sim_free(sim);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "renderer errors");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, a_font_that_cannot_be_used_leaves_none);
    tcase_add_test(tests, the_first_error_is_the_one_reported);
    tcase_add_test(tests, a_field_without_a_font_keeps_its_value);
    tcase_add_test(tests, a_part_that_leaves_its_image_draws_nothing);
    tcase_add_test(tests, a_box_of_no_size_takes_no_text_and_no_scene);
    tcase_add_test(tests, only_a_sprite_has_a_size);
    tcase_add_loop_test(tests, a_display_with_too_small_a_buffer_is_harmless, 0, 2);
    tcase_add_test(tests, a_strip_ignores_drawing_outside_a_scene);
    tcase_add_test(tests, a_turn_needs_a_right_angle_and_room);
    return suite;
}
