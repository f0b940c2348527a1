/* Text art, terminal output, screenshots, and comparing with a saved picture. */
#include <errno.h>
#include <fcntl.h>
#include <png.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "support/sim_script.h"

static const glcd_sim_module tiny = {.controller = GLCD_SIM_PCD8544, .width = 4, .height = 3};

static glcd_sim *sim;
static char folder[64];
static char printed[4096];

static void set_up(void)
{
    snprintf(folder, sizeof folder, "/tmp/glcd-pictures-XXXXXX");
    ck_assert(mkdtemp(folder) && chdir(folder) == 0);
    unsetenv("GLCD_SIM_REFRESH");
    sim = glcd_sim_new(&tiny, GLCD_SIM_SPI);
    sim_run(sim, "21 C0 20 =01 =02 =07 =00 0C");
}

/* Also shows that no temporary file is left. */
static void tear_down(void)
{
    glcd_sim_free(sim);
    remove("screen.png");
    ck_assert_int_eq(rmdir(folder), 0);
}

static FILE *capture(void)
{
    memset(printed, 0, sizeof printed);
    return fmemopen(printed, sizeof printed, "w");
}

static bool check(const glcd_sim *model, const char *path)
{
    FILE *report = capture();
    bool passed = glcd_sim_check(model, path, report);
    fclose(report);
    return passed;
}

static png_image read_screenshot(uint8_t *grey, size_t size)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    ck_assert(png_image_begin_read_from_file(&image, "screen.png"));
    image.format = PNG_FORMAT_GRAY;
    ck_assert_uint_eq((size_t)image.width * image.height, size);
    ck_assert(png_image_finish_read(&image, NULL, grey, 0, NULL));
    return image;
}

START_TEST(the_glass_is_shown_as_text)
{
    ck_assert_str_eq(glcd_sim_art(sim), "#.#.\n"
                                        ".##.\n"
                                        "..#.\n");
    FILE *out = capture();
    glcd_sim_print(sim, out);
    fclose(out);
    ck_assert_str_eq(printed, "╭────╮\n"
                              "│▀▄█ │\n"
                              "│  ▀ │\n"
                              "╰────╯\n");
    sim_run(sim, "09");
    ck_assert(!glcd_sim_pixel(sim, -1, 0) && !glcd_sim_pixel(sim, 4, 0) &&
              !glcd_sim_pixel(sim, 0, 3));
}

START_TEST(a_narrow_terminal_gets_coloured_braille)
{
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    ck_assert_int_eq(ioctl(terminal, TIOCSWINSZ, &(struct winsize){.ws_col = 5}), 0);
    FILE *out = fdopen(open(ptsname(terminal), O_WRONLY | O_NOCTTY), "w");
    unsetenv("NO_COLOR");
    glcd_sim_print(sim, out);
    fclose(out);
    FILE *screen = fdopen(terminal, "r");
    printed[fread(printed, 1, sizeof printed - 1, screen)] = '\0';
    fclose(screen);
    assert_contains(printed, "╭──╮");
    assert_contains(printed, "m⠑⠇\033[0m│");
}

START_TEST(a_plain_screenshot_is_black_on_white)
{
    uint8_t grey[12];
    ck_assert(glcd_sim_save_png(sim, "screen.png", 1));
    ck_assert_uint_eq(read_screenshot(grey, sizeof grey).width, 4);
    ck_assert_mem_eq(grey, "\0\xFF\0\xFF\xFF\0\0\xFF\xFF\xFF\0\xFF", 12);
}

START_TEST(an_enlarged_screenshot_has_every_pixel_inside_a_frame)
{
    enum {
        SCALE = 4,
        FRAME = 5
    };
    static uint8_t grey[(3 + 2 * FRAME) * SCALE][(4 + 2 * FRAME) * SCALE];
    ck_assert(glcd_sim_save_png(sim, "screen.png", SCALE));
    read_screenshot(grey[0], sizeof grey);
    for (int y = 0; y < 3; y++) {
        for (int x = 0; x < 4; x++) {
            bool dark = grey[(FRAME + y) * SCALE][(FRAME + x) * SCALE] < 128;
            ck_assert(dark == glcd_sim_pixel(sim, x, y));
        }
    }
}

START_TEST(a_failed_save_says_why)
{
    ck_assert(!glcd_sim_save_png(sim, "missing/screen.png", 1));
    ck_assert_int_eq(errno, ENOENT);
    ck_assert(!glcd_sim_save_png(sim, "screen.png", 0) &&
              !glcd_sim_save_png(sim, "screen.png", 17));
    ck_assert_int_eq(errno, EINVAL);
}

START_TEST(a_difference_is_drawn)
{
    ck_assert(glcd_sim_save_png(sim, "screen.png", 1));
    ck_assert(check(sim, "screen.png"));
    ck_assert_str_eq(printed, "");
    sim_run(sim, "81 =04");
    ck_assert(!check(sim, "screen.png"));
    ck_assert_str_eq(printed,
                     "screen.png: 2 pixels differ, in x = 1 to 1, y = 1 to 2\n"
                     "+ is on but should be off; o is off but should be on\n"
                     "    x = 0\n"
                     "  0 #.#.\n"
                     "  1 .o#.\n"
                     "  2 .+#.\n"
                     "If the screen is right, run again with GLCD_SIM_REFRESH=1 to save it.\n");
}

START_TEST(a_missing_damaged_or_enlarged_picture_fails)
{
    ck_assert(!check(sim, "screen.png"));
    assert_contains(printed, "No such file");
    ck_assert(glcd_sim_save_png(sim, "screen.png", 2));
    ck_assert(!check(sim, "screen.png"));
    assert_contains(printed, "the picture is 28x26, but the glass is 4x3");
    ck_assert(glcd_sim_save_png(sim, "screen.png", 1) && truncate("screen.png", 70) == 0);
    ck_assert(!check(sim, "screen.png"));
    assert_contains(printed, "cannot read the picture");
}

START_TEST(only_an_explicit_refresh_of_a_sound_model_writes)
{
    setenv("GLCD_SIM_REFRESH", "0", 1);
    ck_assert(!check(sim, "screen.png"));
    setenv("GLCD_SIM_REFRESH", "1", 1);
    ck_assert(!check(sim, "missing/screen.png"));
    assert_contains(printed, "cannot write");
    ck_assert(check(sim, "screen.png"));
    ck_assert_str_eq(printed, "screen.png: refreshed\n");
    ck_assert(check(sim, "screen.png"));
    ck_assert_str_eq(printed, "");
    sim_run(sim, "47");
    ck_assert(!check(sim, "screen.png"));
    assert_contains(printed, "screen.png: PCD8544: command 47");
}

Suite *test_suite(void)
{
    Suite *suite = NULL;
    TCase *tests = test_case_in(&suite, "pictures of the glass");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, the_glass_is_shown_as_text);
    tcase_add_test(tests, a_narrow_terminal_gets_coloured_braille);
    tcase_add_test(tests, a_plain_screenshot_is_black_on_white);
    tcase_add_test(tests, an_enlarged_screenshot_has_every_pixel_inside_a_frame);
    tcase_add_test(tests, a_failed_save_says_why);
    tcase_add_test(tests, a_difference_is_drawn);
    tcase_add_test(tests, a_missing_damaged_or_enlarged_picture_fails);
    tcase_add_test(tests, only_an_explicit_refresh_of_a_sound_model_writes);
    return suite;
}
