/* The drivers against the controller models: every panel, on each of its buses. */
#include <glcd/glcd.h>

#include "support/random.h"
#include "support/sim_script.h"

/* Two modules as users describe their own. */
static const glcd_panel small_oled GLCD_FLASH = GLCD_SSD1306(64, 48, 20, GLCD_MIRROR_X, 0x12, 0xCF);
static const glcd_sim_module small_oled_module = {.controller = GLCD_SIM_SSD1306,
                                                  .width = 64,
                                                  .height = 48,
                                                  .column_offset = 20,
                                                  .mirror_x = true};

static const glcd_panel sh1106_from_0 GLCD_FLASH =
    GLCD_SH1106(128, 64, 0, GLCD_MIRROR_X | GLCD_MIRROR_Y, 0x80);
static const glcd_sim_module sh1106_from_0_module = {
    .controller = GLCD_SIM_SH1106, .width = 128, .height = 64, .mirror_x = true, .mirror_y = true};

#define PANEL(name) &glcd_##name, &glcd_sim_##name

static const struct wiring {
    const glcd_panel *panel;
    const glcd_sim_module *module;
    glcd_sim_bus bus;
    int top_contrast; /* 0 where there is none to set */
} wirings[] = {
    {PANEL(pcd8544_84x48), GLCD_SIM_SPI, 90},
    {PANEL(ssd1306_128x64), GLCD_SIM_SPI, 255},
    {PANEL(ssd1306_128x64), GLCD_SIM_PARALLEL, 255},
    {PANEL(ssd1306_128x32), GLCD_SIM_I2C, 255},
    {&small_oled, &small_oled_module, GLCD_SIM_I2C, 255},
    {PANEL(sh1106_128x64), GLCD_SIM_I2C, 255},
    {&sh1106_from_0, &sh1106_from_0_module, GLCD_SIM_PARALLEL, 255},
    {PANEL(st7565r_nhd_c12864), GLCD_SIM_PARALLEL, 63},
    {PANEL(st7565r_dogm128), GLCD_SIM_SPI, 63},
    {PANEL(st7565r_erc12864), GLCD_SIM_SPI, 63},
    {PANEL(st7565r_lm6059), GLCD_SIM_SPI, 63},
    {PANEL(ks0108_128x64), GLCD_SIM_PARALLEL, 0},
    {PANEL(ks0108_192x64), GLCD_SIM_PARALLEL, 0},
    {PANEL(ks0108_240x64), GLCD_SIM_PARALLEL, 0},
    {PANEL(ks0108_128x128), GLCD_SIM_PARALLEL, 0},
};

enum {
    WIRINGS = sizeof wirings / sizeof wirings[0],
    DIRECT = 0,
    STRIP,
    FRAME,
    SURFACES
};

struct rig {
    const struct wiring *wiring;
    glcd_sim *sim;
    glcd_ks0108 chips;
    glcd_port port;
    glcd_display display;
    int degrees;
    uint8_t buffer[GLCD_FRAME_SIZE(240, 240)];
    uint8_t picture[128 * 128 / 8]; /* noise, in page order */
};

static void wire_up(struct rig *rig, int wiring)
{
    *rig = (struct rig){.wiring = &wirings[wiring]};
    rig->sim = glcd_sim_new(rig->wiring->module, rig->wiring->bus);
    if (rig->wiring->module->controller == GLCD_SIM_KS0108) {
        glcd_ks0108_port(&rig->port, &rig->chips, glcd_sim_ks0108_bus(rig->sim));
    } else if (rig->wiring->bus == GLCD_SIM_I2C) {
        glcd_i2c_port(&rig->port, glcd_sim_i2c_bus(rig->sim));
    } else {
        rig->port = *glcd_sim_port(rig->sim);
    }
    struct random random = {(uint64_t)wiring};
    for (size_t i = 0; i < sizeof rig->picture; i++) {
        rig->picture[i] = (uint8_t)random_between(&random, 0, 255);
    }
}

static glcd_status init(struct rig *rig, int surface)
{
    const glcd_panel *panel = rig->wiring->panel;
    switch (surface) {
    case DIRECT:
        return glcd_init_direct(&rig->display, panel, &rig->port);
    case STRIP:
        return glcd_init_strip(&rig->display, panel, &rig->port, rig->buffer, 100);
    default:
        return glcd_init_frame(&rig->display, panel, &rig->port, rig->buffer, sizeof rig->buffer);
    }
}

static void scene(glcd_display *display, void *picture)
{
    glcd_draw_image(display, 0, 0, glcd_width(display), glcd_height(display), picture, GLCD_OR);
}

static glcd_status paint(struct rig *rig)
{
    return glcd_render(&rig->display, scene, rig->picture);
}

static void start(struct rig *rig, int wiring, int surface)
{
    wire_up(rig, wiring);
    ck_assert_int_eq(init(rig, surface), GLCD_OK);
    ck_assert_int_eq(paint(rig), GLCD_OK);
}

static void turn(struct rig *rig, int degrees)
{
    rig->degrees = degrees;
    ck_assert_int_eq(glcd_set_rotation(&rig->display, (int16_t)degrees), GLCD_OK);
    ck_assert_int_eq(paint(rig), GLCD_OK);
}

static void finish(struct rig *rig)
{
    assert_sim_clean(rig->sim);
    glcd_sim_free(rig->sim);
}

/* The pixel that a viewer who has turned with the picture sees at x, y. */
static bool seen(const struct rig *rig, int x, int y)
{
    int right = rig->wiring->module->width - 1;
    int bottom = rig->wiring->module->height - 1;
    switch (rig->degrees) {
    case 0:
        return glcd_sim_pixel(rig->sim, x, y);
    case 90:
        return glcd_sim_pixel(rig->sim, right - y, x);
    case 180:
        return glcd_sim_pixel(rig->sim, right - x, bottom - y);
    default:
        return glcd_sim_pixel(rig->sim, y, bottom - x);
    }
}

static bool drawn(const struct rig *rig, int x, int y)
{
    return y < glcd_height(&rig->display) &&
           (rig->picture[y / 8 * glcd_width(&rig->display) + x] >> y % 8 & 1);
}

/* Each band of 64 rows scrolls by itself. */
static void assert_shows(const struct rig *rig, int scrolled, bool inverted)
{
    ck_assert_pstr_eq(glcd_sim_error(rig->sim), NULL);
    for (int y = 0; y < glcd_height(&rig->display); y++) {
        for (int x = 0; x < glcd_width(&rig->display); x++) {
            if (seen(rig, x, y) != (drawn(rig, x, y / 64 * 64 + (y + scrolled) % 64) != inverted)) {
                ck_abort_msg("wrong at %d, %d; turned by %d, scrolled by %d", x, y, rig->degrees,
                             scrolled);
            }
        }
    }
}

START_TEST(init_blanks_the_glass_from_power_up_and_after_a_restart)
{
    struct rig rig;
    wire_up(&rig, _i);
    for (int surface = 0; surface < SURFACES; surface++) {
        ck_assert_int_eq(init(&rig, surface), GLCD_OK);
        ck_assert(glcd_sim_get_state(rig.sim).on);
        ck_assert_str_eq(sim_ink(rig.sim), "");
        ck_assert_int_eq(paint(&rig), GLCD_OK);
        assert_shows(&rig, 0, false);

        /* Many modules have no reset pin, and keep all this when only the processor restarts. */
        glcd_set_rotation(&rig.display, 180);
        glcd_set_inverted(&rig.display, true);
        glcd_set_start_line(&rig.display, 9);
        glcd_set_sleep(&rig.display, surface == STRIP);
        glcd_sim_fill_noise(rig.sim, 1);
    }
    finish(&rig);
}

START_TEST(every_rotation_fills_the_glass_exactly)
{
    struct rig rig;
    start(&rig, _i, _i % SURFACES);
    for (int degrees = 270; degrees >= 0; degrees -= 90) {
        turn(&rig, degrees);
        assert_shows(&rig, 0, false);
    }
    finish(&rig);
}

START_TEST(contrast_and_invert_reach_the_controller_that_has_them)
{
    struct rig rig;
    start(&rig, _i, DIRECT);
    int top = rig.wiring->top_contrast;
    glcd_status status = top > 0 ? GLCD_OK : GLCD_ERROR_UNSUPPORTED;
    ck_assert_int_eq(glcd_set_contrast(&rig.display, 255), status);
    ck_assert_int_eq(glcd_sim_get_state(rig.sim).contrast, top);
    ck_assert_int_eq(glcd_set_contrast(&rig.display, 41), status);
    ck_assert_int_eq(paint(&rig), GLCD_OK);
    ck_assert_int_eq(glcd_sim_get_state(rig.sim).contrast, top > 0 ? 41 : 0);

    ck_assert_int_eq(glcd_set_inverted(&rig.display, true), status);
    assert_shows(&rig, 0, top > 0);
    ck_assert_int_eq(glcd_set_inverted(&rig.display, false), status);
    assert_shows(&rig, 0, false);
    finish(&rig);
}

START_TEST(a_sleeping_panel_stays_dark_and_wakes_to_what_was_done_meanwhile)
{
    struct rig rig;
    start(&rig, _i, FRAME);
    ck_assert_int_eq(glcd_set_sleep(&rig.display, true), GLCD_OK);
    ck_assert(!glcd_sim_get_state(rig.sim).on);

    glcd_set_contrast(&rig.display, 41);
    bool inverted = glcd_set_inverted(&rig.display, true) == GLCD_OK;
    turn(&rig, 180);
    ck_assert(!glcd_sim_get_state(rig.sim).on);
    ck_assert_str_eq(sim_ink(rig.sim), "");

    ck_assert_int_eq(glcd_set_sleep(&rig.display, false), GLCD_OK);
    assert_shows(&rig, 0, inverted);
    finish(&rig);
}

START_TEST(the_start_line_scrolls_up_also_when_upside_down)
{
    static const uint8_t lines[] = {1, 37, 63, 64 + 5, 0};
    struct rig rig;
    start(&rig, _i, FRAME);
    bool scrolls = rig.wiring->module->controller != GLCD_SIM_PCD8544;
    for (int degrees = 0; degrees <= 180; degrees += 180) {
        turn(&rig, degrees);
        for (size_t i = 0; i < sizeof lines; i++) {
            ck_assert_int_eq(glcd_set_start_line(&rig.display, lines[i]),
                             scrolls ? GLCD_OK : GLCD_ERROR_UNSUPPORTED);
            assert_shows(&rig, scrolls ? lines[i] : 0, false);
        }
    }
    finish(&rig);
}

enum call {
    INIT,
    RENDER,
    RENDER_AREA,
    DRAW_AND_FLUSH,
    CLEAR_AND_FLUSH,
    ROTATION,
    CONTRAST,
    INVERTED,
    SLEEP,
    WAKE,
    START_LINE,
    CALLS
};

static glcd_status make_call(struct rig *rig, int surface, enum call call)
{
    glcd_display *display = &rig->display;
    switch (call) {
    case INIT:
        return init(rig, surface);
    case RENDER:
        return paint(rig);
    case RENDER_AREA:
        return glcd_render_area(display, 60, 4, 8, 8, scene, rig->picture);
    case DRAW_AND_FLUSH:
        glcd_draw_line(display, 58, 5, 66, 10, GLCD_XOR);
        return glcd_flush(display);
    case CLEAR_AND_FLUSH:
        glcd_clear(display);
        return glcd_flush(display);
    case ROTATION:
        return glcd_set_rotation(display, 180);
    case CONTRAST:
        return glcd_set_contrast(display, 41);
    case INVERTED:
        return glcd_set_inverted(display, true);
    case START_LINE:
        return glcd_set_start_line(display, 3);
    default:
        return glcd_set_sleep(display, call == SLEEP);
    }
}

static long bytes_moved(const glcd_sim *sim)
{
    glcd_sim_state state = glcd_sim_get_state(sim);
    return (long)(state.command_bytes + state.data_bytes + state.read_bytes);
}

/* Returns the bytes that the call moved. */
static long call_on_failing_bus(int wiring, int surface, enum call call, long good_bytes)
{
    struct rig rig;
    wire_up(&rig, wiring);
    ck_assert_int_eq(init(&rig, surface), GLCD_OK);
    long before = bytes_moved(rig.sim);
    glcd_sim_fail_after(rig.sim, good_bytes);
    glcd_status status = make_call(&rig, surface, call);
    ck_assert_msg((status == GLCD_ERROR_BUS) == (good_bytes >= 0),
                  "call %d on surface %d, %ld good bytes: status %d", call, surface, good_bytes,
                  status);
    long moved = bytes_moved(rig.sim) - before;
    if (call != INIT) {
        glcd_sim_fail_after(rig.sim, -1);
        ck_assert_msg(glcd_flush(&rig.display) == GLCD_OK, "call %d reported twice", call);
    }
    glcd_sim_free(rig.sim);
    return moved;
}

/* One of each controller, and of each way to read. */
static const int failing_wirings[] = {0, 3, 5, 7, 11};

START_TEST(a_bus_error_at_the_first_or_the_last_byte_reaches_the_caller_once)
{
    for (int surface = 0; surface < SURFACES; surface++) {
        int calls = surface == DIRECT ? CALLS : ROTATION; /* the rest ignore the surface */
        for (int call = 0; call < calls; call++) {
            long bytes = call_on_failing_bus(failing_wirings[_i], surface, (enum call)call, -1);
            if (bytes > 0) {
                call_on_failing_bus(failing_wirings[_i], surface, (enum call)call, 0);
                call_on_failing_bus(failing_wirings[_i], surface, (enum call)call, bytes - 1);
            }
        }
    }
}

START_TEST(a_repaint_mends_the_glass_wherever_the_bus_failed)
{
    static const long good_bytes[] = {0, 1, 2, 3, 4, 40, 70, 135};
    for (int surface = 0; surface < SURFACES; surface++) {
        struct rig rig;
        start(&rig, failing_wirings[_i], surface);
        for (size_t i = 0; i < sizeof good_bytes / sizeof good_bytes[0]; i++) {
            glcd_sim_fill_noise(rig.sim, 1);
            glcd_sim_fail_after(rig.sim, good_bytes[i]);
            ck_assert_int_eq(paint(&rig), GLCD_ERROR_BUS);
            glcd_sim_fail_after(rig.sim, -1);
            /* A frame remembers what it has yet to send. */
            ck_assert_int_eq(surface == FRAME ? glcd_flush(&rig.display) : paint(&rig), GLCD_OK);
            assert_shows(&rig, 0, false);
        }
        finish(&rig);
    }
}

START_TEST(two_displays_run_side_by_side)
{
    struct rig left;
    struct rig right;
    wire_up(&left, failing_wirings[_i]);
    wire_up(&right, failing_wirings[_i] + 1);
    ck_assert_int_eq(init(&left, DIRECT), GLCD_OK);
    ck_assert_int_eq(init(&right, FRAME), GLCD_OK);
    right.degrees = 180;
    ck_assert_int_eq(glcd_set_rotation(&right.display, 180), GLCD_OK);
    for (int16_t x = 0; x < 192; x += 16) {
        glcd_set_clip(&left.display, x, 0, 16, 64);
        glcd_set_clip(&right.display, (int16_t)(176 - x), 0, 16, 64);
        scene(&left.display, left.picture);
        scene(&right.display, right.picture);
        ck_assert_int_eq(glcd_flush(&right.display), GLCD_OK);
    }
    assert_shows(&left, 0, false);
    assert_shows(&right, 0, false);

    glcd_sim_fail_after(left.sim, 0);
    glcd_reset_clip(&left.display);
    glcd_clear(&left.display);
    ck_assert_int_eq(paint(&right), GLCD_OK);
    ck_assert_int_eq(glcd_flush(&left.display), GLCD_ERROR_BUS);
    finish(&left);
    finish(&right);
}

Suite *test_suite(void)
{
    const int failing = sizeof failing_wirings / sizeof failing_wirings[0];
    Suite *suite = NULL;
    TCase *tests = test_case_in(&suite, "panels");
    tcase_add_loop_test(tests, init_blanks_the_glass_from_power_up_and_after_a_restart, 0, WIRINGS);
    tcase_add_loop_test(tests, every_rotation_fills_the_glass_exactly, 0, WIRINGS);
    tcase_add_loop_test(tests, contrast_and_invert_reach_the_controller_that_has_them, 0, WIRINGS);
    tcase_add_loop_test(tests, a_sleeping_panel_stays_dark_and_wakes_to_what_was_done_meanwhile, 0,
                        WIRINGS);
    tcase_add_loop_test(tests, the_start_line_scrolls_up_also_when_upside_down, 0, WIRINGS);
    tcase_add_loop_test(tests, a_bus_error_at_the_first_or_the_last_byte_reaches_the_caller_once, 0,
                        failing);
    tcase_add_loop_test(tests, a_repaint_mends_the_glass_wherever_the_bus_failed, 0, failing);
    tcase_add_loop_test(tests, two_displays_run_side_by_side, 0, failing);
    return suite;
}
