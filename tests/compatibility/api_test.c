/* A program of the first release, which uses every public name. It must build and pass with every
 * later release, so only ever add to it. names_test.sh notices a public name that it lacks. */
#include <stdlib.h>

#define DRAW_OVER_BACKGROUND
#include <glcd/classic.h>
#include <glcd/fonts/big_font.h>
#include <glcd/fonts/small_font.h>
#include <glcd/glcd.h>
#include <glcd/i2c.h>
#include <glcd/ks0108.h>
#include <glcd/sim.h>
#include <glcd/validate.h>

#include "support/test.h"

#define OK(call)     ck_assert_int_eq(call, GLCD_OK)
#define COUNT(array) (int)(sizeof(array) / sizeof(array)[0])

static glcd_display lcd;
static glcd_sim *sim;

static void close_model(void)
{
    ck_assert_pstr_eq(glcd_sim_error(sim), NULL);
    ck_assert_pstr_eq(glcd_sim_warning(sim), NULL);
    glcd_sim_free(sim);
}

static size_t read_stored(const char *name, void *bytes, size_t room)
{
    char path[80];
    snprintf(path, sizeof path, "tests/compatibility/assets/%s", name);
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file != NULL, "cannot open %s", path);
    size_t size = fread(bytes, 1, room, file);
    fclose(file);
    return size;
}

static void assert_stored_picture(const char *name)
{
    static char expected[129 * 64 + 1];
    expected[read_stored(name, expected, sizeof expected - 1)] = '\0';
    if (strcmp(glcd_sim_art(sim), expected) != 0) {
        fputs(glcd_sim_art(sim), stderr);
        ck_abort_msg("the screen, shown above, is not %s", name);
    }
}

/* ---- Drawing ---- */

static uint8_t cell_font[1024];
static uint8_t compressed_font[2048];
static uint8_t sprite[1024];
static uint8_t compressed_sprite[2048];
static glcd_field field;

static void draw_shapes(glcd_display *display)
{
    glcd_draw_rect(display, 0, 0, 11, 11, GLCD_OR);
    glcd_draw_pixel(display, 5, 5, GLCD_OR);
    glcd_fill_rect(display, 12, 0, 11, 11, GLCD_OR);
    glcd_draw_line(display, 12, 0, 22, 6, GLCD_ERASE);
    glcd_draw_rounded_rect(display, 24, 0, 11, 11, 3, GLCD_OR);
    glcd_fill_rounded_rect(display, 36, 0, 11, 11, 3, GLCD_OR);
    glcd_draw_circle(display, 41, 5, 3, GLCD_XOR);
    glcd_fill_circle(display, 53, 5, 5, GLCD_COPY);
    glcd_draw_ellipse(display, 53, 5, 3, 1, GLCD_CLEAR);
    glcd_fill_ellipse(display, 65, 5, 5, 3, GLCD_OR);
    glcd_draw_triangle(display, 72, 10, 77, 0, 82, 10, GLCD_OR);
    glcd_fill_triangle(display, 84, 10, 89, 0, 94, 10, GLCD_OR);
    glcd_draw_arc(display, 103, 8, 7, -90, 90, GLCD_OR);
    glcd_draw_needle(display, 103, 8, 0, 5, 30, GLCD_OR);
    glcd_draw_hbar(display, 112, 0, 16, 3, 10, GLCD_OR);
    glcd_draw_vbar(display, 112, 4, 16, 7, 4, GLCD_OR);
}

static void draw_images(glcd_display *display)
{
    static const uint8_t arrow[] GLCD_FLASH = {0x08, 0x0C, 0x7E, 0x7F, 0x7E, 0x0C, 0x08};
    const glcd_asset image = GLCD_ASSET(arrow);
    glcd_draw_image(display, 0, 13, 7, 7, image, GLCD_OR);
    glcd_draw_image_part(display, 8, 13, 4, 5, image, 7, 3, 1, GLCD_OR);
    glcd_draw_sprite(display, 14, 13, sprite, 1, GLCD_COPY);
    glcd_set_clip(display, 30, 13, 40, 13);
    glcd_draw_compressed_sprite(display, 30, 13, compressed_sprite, 2, GLCD_OR);
    glcd_reset_clip(display);
}

static void draw_words(glcd_display *display)
{
    static const char words[] GLCD_FLASH = "in flash";
    OK(glcd_set_cell_font(display, cell_font));
    glcd_set_text_anchor(display, GLCD_LEFT | GLCD_TOP);
    glcd_draw_text(display, 74, 13, "25°C", GLCD_OR);
    glcd_draw_text_flash(display, 74, 21, words, GLCD_OR);
    ck_assert_str_eq(glcd_draw_wrapped(display, 0, 30, 24, 16, "one two more", GLCD_OR), "more");
    glcd_set_text_anchor(display, GLCD_CENTER);
    ck_assert_int_eq(glcd_text_anchor(display), GLCD_CENTER);
    ck_assert_str_eq(glcd_draw_wrapped_flash(display, 26, 30, 32, 16, words, GLCD_OR), "");
    glcd_set_text_anchor(display, GLCD_RIGHT | GLCD_BASELINE);
    glcd_set_text_scale(display, 2);
    glcd_draw_number(display, 128, 45, -25, 1, GLCD_OR);
    glcd_set_text_scale(display, 1);
    OK(glcd_set_compressed_font(display, compressed_font));
    glcd_draw_text(display, 128, 61, "AVA", GLCD_OR);
    glcd_draw_field(display, &field);
}

static void everything(glcd_display *display, void *context) GLCD_REENTRANT
{
    (void)context;
    draw_shapes(display);
    draw_images(display);
    draw_words(display);
}

START_TEST(every_surface_draws_the_stored_picture)
{
    static uint8_t buffer[GLCD_FRAME_SIZE(128, 64)];
    read_stored("cell_font.bin", cell_font, sizeof cell_font);
    read_stored("compressed_font.bin", compressed_font, sizeof compressed_font);
    read_stored("sprite.bin", sprite, sizeof sprite);
    read_stored("compressed_sprite.bin", compressed_sprite, sizeof compressed_sprite);

    sim = glcd_sim_new(&glcd_sim_sh1106_128x64, GLCD_SIM_PARALLEL);
    const glcd_panel *panel = &glcd_sh1106_128x64;
    const glcd_port *port = glcd_sim_port(sim);
    OK(_i == 0   ? glcd_init_direct(&lcd, panel, port)
       : _i == 1 ? glcd_init_strip(&lcd, panel, port, buffer, GLCD_STRIP_MIN_SIZE)
                 : glcd_init_frame(&lcd, panel, port, buffer, sizeof buffer));

    const glcd_scene scene = everything;
    char storage[GLCD_NUMBER_SIZE] = "0";
    char number[GLCD_NUMBER_SIZE];
    OK(glcd_set_font(&lcd, cell_font));
    glcd_init_field(&field, &lcd, 0, 54, storage, sizeof storage);
    OK(glcd_render(&lcd, scene, NULL));
    ck_assert_ptr_eq(glcd_format_number(number, 1234, 2), number + 5);
    OK(glcd_update_field(&lcd, &field, number, scene, NULL));
    OK(glcd_render_area(&lcd, 0, 0, 40, 20, scene, NULL));
    assert_stored_picture("api.txt");
}

START_TEST(sizes_and_errors_are_reported)
{
    sim = glcd_sim_new(&glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
    ck_assert_int_eq(glcd_init_strip(&lcd, &glcd_pcd8544_84x48, glcd_sim_port(sim), sprite, 1),
                     GLCD_ERROR_BUFFER);
    OK(glcd_init_direct(&lcd, &glcd_pcd8544_84x48, glcd_sim_port(sim)));
    OK(glcd_set_rotation(&lcd, 90));
    ck_assert(glcd_width(&lcd) == 48 && glcd_height(&lcd) == 84);

    OK(glcd_set_font(&lcd, GLCD_ASSET(small_font)));
    ck_assert(glcd_text_width(&lcd, "µΩ") == 12 && glcd_text_width_flash(&lcd, "a") == 6);
    ck_assert(glcd_line_height(&lcd) == 8 && glcd_baseline(&lcd) == 7);
    OK(glcd_set_font(&lcd, GLCD_ASSET(big_font)));
    ck_assert_int_eq(glcd_line_height(&lcd), 16);

    size_t size = read_stored("sprite.bin", sprite, sizeof sprite);
    OK(glcd_validate(sprite, (uint32_t)size));
    ck_assert(glcd_sprite_width(sprite) == 15 && glcd_sprite_height(sprite) == 13);
    ck_assert(glcd_sprite_frames(sprite) == 3 && glcd_sprite_delay(sprite, 1) == 300);
    ck_assert(GLCD_READ_ASSET(sprite) == 1 && GLCD_READ_FLASH(GLCD_VERSION) >= '1');

    ck_assert_int_eq(glcd_set_font(&lcd, GLCD_NO_ASSET), GLCD_ERROR_ASSET);
    sprite[0] = 0xFF;
    ck_assert_int_eq(glcd_set_font(&lcd, sprite), GLCD_ERROR_VERSION);
    ck_assert_int_eq(glcd_set_start_line(&lcd, 1), GLCD_ERROR_UNSUPPORTED);
    glcd_sim_fail_after(sim, 0);
    glcd_set_background(&lcd, GLCD_NO_ASSET);
    glcd_clear(&lcd);
    const glcd_status status = glcd_flush(&lcd);
    ck_assert_int_eq(status, GLCD_ERROR_BUS);
}

/* ---- Panels and buses ---- */

static const glcd_panel own_rows[] GLCD_FLASH = {
    GLCD_PCD8544(3, 2, 64),
    GLCD_SSD1306(128, 64, 0, GLCD_MIRROR_X | GLCD_MIRROR_Y, 0x12, 0xCF),
    GLCD_SH1106(128, 64, 2, GLCD_MIRROR_X | GLCD_MIRROR_Y, 0x80),
    GLCD_ST7565R(128, 64, 0, GLCD_MIRROR_X, 0, 9, 7, 0x16),
    GLCD_KS0108(128, 64),
};

static const struct {
    const glcd_panel *panel;
    const glcd_sim_module *module;
    glcd_sim_controller controller;
} modules[] = {
    {&glcd_pcd8544_84x48, &glcd_sim_pcd8544_84x48, GLCD_SIM_PCD8544},
    {&glcd_ssd1306_128x64, &glcd_sim_ssd1306_128x64, GLCD_SIM_SSD1306},
    {&glcd_ssd1306_128x32, &glcd_sim_ssd1306_128x32, GLCD_SIM_SSD1306},
    {&glcd_sh1106_128x64, &glcd_sim_sh1106_128x64, GLCD_SIM_SH1106},
    {&glcd_st7565r_nhd_c12864, &glcd_sim_st7565r_nhd_c12864, GLCD_SIM_ST7565R},
    {&glcd_st7565r_dogm128, &glcd_sim_st7565r_dogm128, GLCD_SIM_ST7565R},
    {&glcd_st7565r_erc12864, &glcd_sim_st7565r_erc12864, GLCD_SIM_ST7565R},
    {&glcd_st7565r_lm6059, &glcd_sim_st7565r_lm6059, GLCD_SIM_ST7565R},
    {&glcd_ks0108_128x64, &glcd_sim_ks0108_128x64, GLCD_SIM_KS0108},
    {&glcd_ks0108_192x64, &glcd_sim_ks0108_192x64, GLCD_SIM_KS0108},
    {&glcd_ks0108_240x64, &glcd_sim_ks0108_240x64, GLCD_SIM_KS0108},
    {&glcd_ks0108_128x128, &glcd_sim_ks0108_128x128, GLCD_SIM_KS0108},
    {&own_rows[0], &glcd_sim_pcd8544_84x48, GLCD_SIM_PCD8544},
    {&own_rows[1], &glcd_sim_ssd1306_128x64, GLCD_SIM_SSD1306},
    {&own_rows[2], &glcd_sim_sh1106_128x64, GLCD_SIM_SH1106},
    {&own_rows[3], &glcd_sim_st7565r_dogm128, GLCD_SIM_ST7565R},
    {&own_rows[4], &glcd_sim_ks0108_128x64, GLCD_SIM_KS0108},
};

START_TEST(every_panel_shows_a_pixel)
{
    const bool parallel = modules[_i].controller == GLCD_SIM_KS0108;
    const glcd_sim_bus bus = parallel ? GLCD_SIM_PARALLEL : GLCD_SIM_SPI;
    ck_assert_int_eq(modules[_i].module->controller, modules[_i].controller);
    sim = glcd_sim_new(modules[_i].module, bus);
    glcd_sim_fill_noise(sim, 1);
    glcd_ks0108 chips;
    glcd_port port;
    if (parallel) {
        glcd_ks0108_port(&port, &chips, glcd_sim_ks0108_bus(sim));
    } else {
        port = *glcd_sim_port(sim);
    }
    const glcd_mode mode = GLCD_OR;
    OK(glcd_init_direct(&lcd, modules[_i].panel, &port));
    glcd_draw_pixel(&lcd, 70, 9, mode);
    ck_assert(glcd_sim_pixel(sim, 70, 9) && !glcd_sim_pixel(sim, 71, 9));
}

static bool write_to_model(void *context, uint8_t address, const uint8_t *bytes, uint8_t count)
{
    ck_assert_int_le(count, GLCD_I2C_MAX_BYTES);
    return glcd_sim_i2c_write(context, address, bytes, count);
}

static bool read_from_model(void *context, uint8_t address, uint8_t *bytes, uint8_t count)
{
    return glcd_sim_i2c_read(context, address, bytes, count);
}

START_TEST(controls_work_over_i2c)
{
    sim = glcd_sim_new(&glcd_sim_sh1106_128x64, GLCD_SIM_I2C);
    const glcd_i2c_bus bus = {write_to_model, read_from_model, sim, GLCD_I2C_ADDRESS};
    ck_assert_int_eq(glcd_sim_i2c_bus(sim)->address, bus.address);
    glcd_port port;
    glcd_i2c_port(&port, &bus);
    OK(glcd_init_direct(&lcd, &glcd_sh1106_128x64, &port));
    OK(glcd_set_contrast(&lcd, 7));
    OK(glcd_set_inverted(&lcd, true));
    OK(glcd_set_start_line(&lcd, 5));
    OK(glcd_set_sleep(&lcd, true));
    const glcd_sim_state state = glcd_sim_get_state(sim);
    ck_assert(state.contrast == 7 && state.inverted && state.start_line == 5 && !state.on);
}

START_TEST(the_ks0108_has_a_low_level)
{
    const uint8_t high[GLCD_KS0108_MAX_CHIPS] = GLCD_KS0108_ACTIVE_HIGH;
    const uint8_t low[GLCD_KS0108_MAX_CHIPS] = GLCD_KS0108_ACTIVE_LOW;
    ck_assert(high[0] == GLCD_KS0108_CS1 && high[1] == GLCD_KS0108_CS2);
    ck_assert(high[2] == GLCD_KS0108_CS3 && (high[3] ^ low[3]) == 0xF &&
              high[3] == GLCD_KS0108_CS4);
    ck_assert_int_eq(GLCD_KS0108_RS | GLCD_KS0108_RW | GLCD_KS0108_E | GLCD_KS0108_RST, 0xF0);

    sim = glcd_sim_new(&glcd_sim_ks0108_128x64, GLCD_SIM_PARALLEL);
    const glcd_ks0108_bus *bus = glcd_sim_ks0108_bus(sim);
    uint8_t byte;
    OK(glcd_ks0108_reset(bus));
    OK(glcd_ks0108_read_status(bus, 0, &byte));
    ck_assert_int_eq(byte & (GLCD_KS0108_BUSY | GLCD_KS0108_OFF | GLCD_KS0108_RESETTING),
                     GLCD_KS0108_OFF);
    ck_assert(!glcd_ks0108_is_busy(bus, 0) && !glcd_ks0108_is_on(bus, 0));

    /* A status read of our own, at the pins. */
    glcd_sim_pins pins = {.read = true, .selects = 1};
    for (int step = 0; step < 3; step++) {
        pins.enable = step == 1;
        glcd_sim_set_pins(sim, &pins);
        glcd_sim_wait(sim, 1000);
        ck_assert(!pins.enable || glcd_sim_sample_bus(sim) == byte);
    }

    glcd_sim_fill_noise(sim, 1);
    OK(glcd_ks0108_set_on(bus, GLCD_KS0108_ALL, true));
    OK(glcd_ks0108_set_start_line(bus, 1, 0));
    OK(glcd_ks0108_set_page(bus, 1, 2));
    OK(glcd_ks0108_set_column(bus, 1, 3));
    OK(glcd_ks0108_write_data(bus, 1, (const uint8_t[]){0x5A}, 1));
    OK(glcd_ks0108_write_instruction(bus, 1, 0x40 | 3));
    OK(glcd_ks0108_read_data(bus, 1, &byte, 1));
    ck_assert_int_eq(byte, 0x5A);
}

START_TEST(a_model_takes_raw_bytes_and_saves_its_picture)
{
    const glcd_sim_register data = GLCD_SIM_DATA;
    uint8_t bytes[2];
    sim = glcd_sim_new(&glcd_sim_st7565r_dogm128, GLCD_SIM_PARALLEL);
    glcd_sim_reset(sim);
    OK(glcd_init_direct(&lcd, &glcd_st7565r_dogm128, glcd_sim_port(sim)));
    glcd_draw_pixel(&lcd, 0, 1, GLCD_OR);
    ck_assert(glcd_sim_write(sim, GLCD_SIM_COMMAND, (const uint8_t[]){0xB0, 0x10, 0x00}, 3));
    ck_assert(glcd_sim_read(sim, data, bytes, 2) && bytes[1] == 0x02);

    char path[] = "/tmp/glcd-api-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    glcd_sim_print(sim, file);
    ck_assert_int_gt(ftell(file), 128 * 32);
    fclose(file);
    ck_assert(glcd_sim_save_png(sim, path, 1) && glcd_sim_check(sim, path, stderr));
    remove(path);
}

/* ---- The classic API ---- */

void LcdSendData(char data)
{
    glcd_sim_write(sim, GLCD_SIM_DATA, (const uint8_t *)&data, 1);
}

void LcdSendCommand(char command)
{
    glcd_sim_write(sim, GLCD_SIM_COMMAND, (const uint8_t *)&command, 1);
}

void glcd_classic_small_font(glcd_display *display)
{
    glcd_set_font(display, cell_font);
}

void glcd_classic_big_font(glcd_display *display)
{
    glcd_set_compressed_font(display, compressed_font);
}

START_TEST(the_classic_calls_draw_the_stored_picture)
{
    static const unsigned char background[504] = {[83] = 0xFF, [503] = 0xFF};
    const draw_type mode = DRAW_OR;
    read_stored("cell_font.bin", cell_font, sizeof cell_font);
    read_stored("compressed_font.bin", compressed_font, sizeof compressed_font);
    sim = glcd_sim_new(&glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
    LcdInit(NULL);
    LcdSetBackground(background);
    LcdClear();
    LcdContrast(60);
    LcdGoTo(6, 0);
    LcdChr('A', mode);
    LcdStr("bc", DRAW_XOR);
    LcdCStr("de", mode);
    LcdBigChr(0, 8, '0', mode);
    LcdBigStr(12, 8, "19", mode);
    LcdBigCStr(36, 8, "To", mode);
    LcdImage(70, 0, 3, 8, "\x7E\x42\x7E");
    LcdVBargraph(70, 1, 4, 13, mode);
    LcdHBargraph(4, 0, 60, 25, mode);
    LcdLine(0, 40, 83, 47, mode);
    LcdLine(40, 40, 83, 47, DRAW_CLEAR);
    assert_stored_picture("classic.txt");
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "the API of release 1");
    tcase_add_checked_fixture(tests, NULL, close_model);
    tcase_add_loop_test(tests, every_surface_draws_the_stored_picture, 0, 3);
    tcase_add_test(tests, sizes_and_errors_are_reported);
    tcase_add_loop_test(tests, every_panel_shows_a_pixel, 0, COUNT(modules));
    tcase_add_test(tests, controls_work_over_i2c);
    tcase_add_test(tests, the_ks0108_has_a_low_level);
    tcase_add_test(tests, a_model_takes_raw_bytes_and_saves_its_picture);
    tcase_add_test(tests, the_classic_calls_draw_the_stored_picture);
    return suite;
}
