/* The demo's screens, against the artwork as libpng reads it and against an exact surface. */
#include <png.h>

#include <glcd/glcd.h>

#include "../../samples/demo/screens.h"
#include "support/sim_script.h"

enum {
    WIDTH = 84,
    HEIGHT = 48
};

static glcd_sim *drawn(uint8_t screen, bool on_frame)
{
    glcd_sim *sim = glcd_sim_new(&glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
    glcd_display display;
    uint8_t frame[GLCD_FRAME_SIZE(WIDTH, HEIGHT)];
    if (on_frame) {
        glcd_init_frame(&display, &glcd_pcd8544_84x48, glcd_sim_port(sim), frame, sizeof frame);
    } else {
        glcd_init_direct(&display, &glcd_pcd8544_84x48, glcd_sim_port(sim));
        glcd_sim_fill_noise(sim, screen);
    }
    ck_assert_int_eq(demo_draw_screen(&display, screen), GLCD_OK);
    assert_sim_clean(sim);
    return sim;
}

struct changes {
    int added;
    int removed;
};

/* Counts in the rows above `bottom`. */
static struct changes changes_to(const char *artwork, uint8_t screen, int bottom)
{
    uint8_t grey[HEIGHT][WIDTH];
    png_image image = {.version = PNG_IMAGE_VERSION};
    ck_assert(png_image_begin_read_from_file(&image, artwork));
    image.format = PNG_FORMAT_GRAY;
    ck_assert(image.width == WIDTH && image.height == HEIGHT);
    ck_assert(png_image_finish_read(&image, NULL, grey, 0, NULL));

    glcd_sim *sim = drawn(screen, false);
    struct changes changes = {0};
    for (int y = 0; y < bottom; y++) {
        for (int x = 0; x < WIDTH; x++) {
            changes.added += glcd_sim_pixel(sim, x, y) && grey[y][x] != 0;
            changes.removed += !glcd_sim_pixel(sim, x, y) && grey[y][x] == 0;
        }
    }
    glcd_sim_free(sim);
    return changes;
}

START_TEST(no_shape_overwrites_another_for_want_of_pixel_ram)
{
    glcd_sim *direct = drawn((uint8_t)_i, false);
    glcd_sim *frame = drawn((uint8_t)_i, true);
    ck_assert_str_eq(glcd_sim_art(direct), glcd_sim_art(frame));
    glcd_sim_free(direct);
    glcd_sim_free(frame);
}

START_TEST(xor_text_is_dark_on_the_sky_and_light_on_the_sea)
{
    const int horizon = 27;
    struct changes sky = changes_to("samples/demo/sea.png", DEMO_XOR, horizon);
    struct changes all = changes_to("samples/demo/sea.png", DEMO_XOR, HEIGHT);
    ck_assert(sky.added > 50 && sky.removed == 0);
    ck_assert(all.added == sky.added && all.removed > 50);
}

START_TEST(the_sweep_leaves_the_whole_dial_and_one_needle)
{
    const int hub = 40;
    struct changes changes = changes_to("samples/demo/dial.png", DEMO_GAUGE, hub);
    ck_assert_int_eq(changes.removed, 0);
    ck_assert(changes.added >= 20 && changes.added <= 32);
}

Suite *test_suite(void)
{
    Suite *suite = NULL;
    TCase *tests = test_case_in(&suite, "demo screens");
    tcase_add_loop_test(tests, no_shape_overwrites_another_for_want_of_pixel_ram, 0,
                        DEMO_SCREEN_COUNT);
    tcase_add_test(tests, xor_text_is_dark_on_the_sky_and_light_on_the_sea);
    tcase_add_test(tests, the_sweep_leaves_the_whole_dial_and_one_needle);
    return suite;
}
