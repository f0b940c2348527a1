/* Reading, I2C framing, failing buses, and modules that cannot exist. */
#include "support/sim_script.h"

#define BYTES(literal) (const uint8_t *)(literal), sizeof(literal) - 1

static uint8_t read_one(glcd_sim *sim, glcd_sim_register source)
{
    uint8_t byte = 0;
    ck_assert(glcd_sim_read(sim, source, &byte, 1));
    return byte;
}

static void assert_reads(glcd_sim *sim, const uint8_t *expected, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        ck_assert_uint_eq(read_one(sim, GLCD_SIM_DATA), expected[i]);
    }
}

static const struct {
    const glcd_sim_module *module;
    const char *last_two_columns;
    uint8_t status_when_off;
} readable[] = {
    {&glcd_sim_ssd1306_128x64, "B0 0E 17", 0x40},
    {&glcd_sim_sh1106_128x64, "B0 02 18", 0x40},
    {&glcd_sim_st7565r_dogm128, "B0 02 18", 0x60},
};

START_TEST(reads_go_through_a_latch)
{
    glcd_sim *sim = glcd_sim_new(readable[_i].module, GLCD_SIM_PARALLEL);
    sim_run(sim, "B0 00 10 =11 =22 =33 =44 =55 00 10");
    read_one(sim, GLCD_SIM_DATA);
    assert_reads(sim, BYTES("\x11"));
    ck_assert_uint_eq(read_one(sim, GLCD_SIM_COMMAND), readable[_i].status_when_off);
    assert_reads(sim, BYTES("\x22"));
    /* The write lands on the fourth byte, and leaves the third in the latch. */
    sim_run(sim, "=77 03 10");
    assert_reads(sim, BYTES("\x33\x77\x55"));
    ck_assert_uint_eq(glcd_sim_get_state(sim).read_bytes, 6);
    assert_sim_clean(sim);
    glcd_sim_free(sim);
}

START_TEST(a_run_can_be_read_to_the_last_column_and_no_further)
{
    glcd_sim *sim = glcd_sim_new(readable[_i].module, GLCD_SIM_PARALLEL);
    const glcd_port *port = glcd_sim_port(sim);
    sim_run(sim, readable[_i].last_two_columns);
    sim_run(sim, "=12 =34");
    for (int pass = 0; pass < 2; pass++) {
        uint8_t bytes[2] = {0};
        sim_run(sim, readable[_i].last_two_columns);
        ck_assert(port->read_data(port->context, bytes, 2));
        ck_assert_mem_eq(bytes, "\x12\x34", 2);
    }
    assert_sim_clean(sim);
    read_one(sim, GLCD_SIM_DATA);
    assert_sim_error(sim, "data read past column");
    glcd_sim_free(sim);
}

START_TEST(read_modify_write_advances_only_on_writes)
{
    glcd_sim *sim = glcd_sim_new(readable[_i].module, GLCD_SIM_PARALLEL);
    sim_run(sim, "B0 00 10 =11 =22 00 10 E0");
    read_one(sim, GLCD_SIM_DATA);
    assert_reads(sim, BYTES("\x11\x11"));
    sim_run(sim, "=99");
    assert_reads(sim, BYTES("\x11\x22"));
    sim_run(sim, "EE");
    assert_reads(sim, BYTES("\x22\x99\x22"));
    assert_sim_clean(sim);
    glcd_sim_free(sim);
}

START_TEST(the_status_shows_on_and_the_column_direction)
{
    glcd_sim *sim = glcd_sim_new(readable[_i].module, GLCD_SIM_PARALLEL);
    sim_run(sim, "A1 AF");
    ck_assert_uint_eq(read_one(sim, GLCD_SIM_COMMAND), 0x00);
    glcd_sim_free(sim);
}

START_TEST(spi_and_the_ssd1306_on_i2c_cannot_read)
{
    uint8_t byte = 0;
    glcd_sim *spi = glcd_sim_new(&glcd_sim_sh1106_128x64, GLCD_SIM_SPI);
    glcd_sim *i2c = glcd_sim_new(&glcd_sim_ssd1306_128x64, GLCD_SIM_I2C);
    ck_assert(!glcd_sim_port(spi)->read_data && !glcd_sim_port(i2c)->read_data);
    ck_assert(!glcd_sim_i2c_bus(i2c)->read);
    ck_assert(!glcd_sim_read(spi, GLCD_SIM_DATA, &byte, 1));
    ck_assert(!glcd_sim_i2c_read(i2c, 0x3C, &byte, 1));
    assert_sim_error(spi, "cannot be read over SPI");
    assert_sim_error(i2c, "cannot be read over I2C");
    glcd_sim_free(spi);
    glcd_sim_free(i2c);
}

START_TEST(i2c_control_bytes_sort_commands_from_data)
{
    glcd_sim *sim = glcd_sim_new(&glcd_sim_sh1106_128x64, GLCD_SIM_I2C);
    uint8_t bytes[4] = {0};
    ck_assert(glcd_sim_i2c_write(sim, 0x3C, BYTES("\x00\xB0\x81")));
    ck_assert(glcd_sim_i2c_write(sim, 0x3C, BYTES("\x80\x12\xC0\x11\x80\xE3\x40\x80")));
    ck_assert(glcd_sim_i2c_write(sim, 0x3C, BYTES("\x40\x00")));
    ck_assert_int_eq(glcd_sim_get_state(sim).contrast, 0x12);

    ck_assert(glcd_sim_i2c_write(sim, 0x3C, BYTES("\x00\x00\x10")));
    ck_assert(glcd_sim_i2c_read(sim, 0x3C, bytes, 1));
    ck_assert_uint_eq(bytes[0], 0x40);
    ck_assert(glcd_sim_i2c_write(sim, 0x3C, BYTES("\x40")));
    ck_assert(glcd_sim_i2c_read(sim, 0x3C, bytes, 4));
    ck_assert_mem_eq(bytes + 1, "\x11\x80\x00", 3);
    assert_sim_clean(sim);

    glcd_sim_i2c_write(sim, 0x3C, BYTES("\xAE"));
    assert_sim_error(sim, "AE is no I2C control byte");
    glcd_sim_free(sim);
}

START_TEST(i2c_answers_only_its_own_address)
{
    glcd_sim_module module = glcd_sim_ssd1306_128x64;
    module.i2c_address = 0x3D;
    glcd_sim *sim = glcd_sim_new(&module, GLCD_SIM_I2C);
    ck_assert_uint_eq(glcd_sim_i2c_bus(sim)->address, 0x3D);
    ck_assert(!glcd_sim_i2c_write(sim, 0x3C, BYTES("\x00\xA7")));
    ck_assert(glcd_sim_i2c_write(sim, 0x3D, NULL, 0));
    ck_assert(!glcd_sim_get_state(sim).inverted);
    assert_sim_clean(sim);
    ck_assert(!glcd_sim_i2c_write(sim, 0x7A, NULL, 0));
    assert_sim_error(sim, "7A is the 8-bit form; use 3D");
    glcd_sim_free(sim);
}

START_TEST(an_i2c_transaction_holds_32_bytes)
{
    glcd_sim *sim = glcd_sim_new(&glcd_sim_sh1106_128x64, GLCD_SIM_I2C);
    uint8_t bytes[33] = {0x40};
    sim_run(sim, "B0");
    ck_assert(glcd_sim_i2c_write(sim, 0x3C, bytes, 32));
    ck_assert(glcd_sim_i2c_read(sim, 0x3C, bytes + 1, 32));
    assert_sim_clean(sim);
    if (_i == 0) {
        glcd_sim_i2c_write(sim, 0x3C, bytes, 33);
    } else {
        glcd_sim_i2c_read(sim, 0x3C, bytes, 33);
    }
    assert_sim_error(sim, "33 bytes overflows");
    glcd_sim_free(sim);
}

START_TEST(the_bus_fails_after_so_many_bytes_until_it_is_mended)
{
    glcd_sim *sim = glcd_sim_new(&glcd_sim_ssd1306_128x64, GLCD_SIM_PARALLEL);
    uint8_t byte = 0;
    glcd_sim_fail_after(sim, 3);
    ck_assert(glcd_sim_write(sim, GLCD_SIM_COMMAND, BYTES("\xB1")));
    ck_assert(!glcd_sim_write(sim, GLCD_SIM_DATA, BYTES("abc")));
    ck_assert(!glcd_sim_read(sim, GLCD_SIM_DATA, &byte, 1));
    ck_assert(!glcd_sim_read(sim, GLCD_SIM_COMMAND, &byte, 1));
    ck_assert_uint_eq(glcd_sim_get_state(sim).data_bytes, 2);
    glcd_sim_fail_after(sim, -1);
    ck_assert(glcd_sim_write(sim, GLCD_SIM_DATA, BYTES("abc")));
    assert_sim_clean(sim);
    glcd_sim_free(sim);
}

START_TEST(noise_is_seeded_and_counts_as_written)
{
    glcd_sim *sims[3];
    for (uint32_t i = 0; i < 3; i++) {
        sims[i] = glcd_sim_new(&glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
        glcd_sim_fill_noise(sims[i], i / 2);
        sim_run(sims[i], "21 C0 20 0C");
        assert_sim_clean(sims[i]);
    }
    ck_assert_str_eq(glcd_sim_art(sims[0]), glcd_sim_art(sims[1]));
    ck_assert_str_ne(glcd_sim_art(sims[0]), glcd_sim_art(sims[2]));
    for (int i = 0; i < 3; i++) {
        glcd_sim_free(sims[i]);
    }
}

static const struct {
    glcd_sim_module module;
    glcd_sim_bus bus;
    const char *error;
} impossible[] = {
    {{.controller = (glcd_sim_controller)9}, GLCD_SIM_SPI, "no controller 9"},
    {{.controller = GLCD_SIM_PCD8544}, GLCD_SIM_SPI, "glass of 0x0"},
    {{.controller = GLCD_SIM_PCD8544, .width = 84, .height = 49}, GLCD_SIM_SPI, "84x49"},
    {{.controller = GLCD_SIM_SH1106, .width = 128, .height = 64, .column_offset = 5},
     GLCD_SIM_SPI,
     "from column 5"},
    {{.controller = GLCD_SIM_SH1106, .width = 8, .height = 8, .start_line = 64},
     GLCD_SIM_SPI,
     "start line is 64"},
    {{.controller = GLCD_SIM_KS0108, .width = 192, .height = 128}, GLCD_SIM_PARALLEL, "192x128"},
    {{.controller = GLCD_SIM_KS0108, .width = 128, .height = 64},
     GLCD_SIM_SPI,
     "try GLCD_SIM_PARALLEL"},
    {{.controller = GLCD_SIM_ST7565R, .width = 128, .height = 64}, GLCD_SIM_I2C, "no such bus"},
};

START_TEST(an_impossible_module_has_an_error_and_does_nothing)
{
    glcd_sim *sim = glcd_sim_new(&impossible[_i].module, impossible[_i].bus);
    assert_sim_error(sim, impossible[_i].error);
    ck_assert(!glcd_sim_write(sim, GLCD_SIM_DATA, BYTES("a")));
    ck_assert(!glcd_sim_save_png(sim, "/dev/null", 1));
    ck_assert_str_eq(glcd_sim_art(sim), "");
    glcd_sim_free(sim);
}

START_TEST(the_wrong_wires_are_an_error)
{
    glcd_sim *sims[] = {
        glcd_sim_new(&glcd_sim_ks0108_128x64, GLCD_SIM_PARALLEL),
        glcd_sim_new(&glcd_sim_sh1106_128x64, GLCD_SIM_SPI),
        glcd_sim_new(&glcd_sim_sh1106_128x64, GLCD_SIM_PARALLEL),
        glcd_sim_new(&glcd_sim_sh1106_128x64, GLCD_SIM_SPI),
    };
    sim_run(sims[0], "3F");
    assert_sim_error(sims[0], "glcd_sim_ks0108_bus");
    ck_assert(!glcd_sim_i2c_write(sims[1], 0x3C, NULL, 0));
    assert_sim_error(sims[1], "not made with GLCD_SIM_I2C");
    glcd_sim_sample_bus(sims[2]);
    assert_sim_error(sims[2], "only the KS0108");
    glcd_sim_port(sims[3])->send_data(sims[3], NULL, 0);
    assert_sim_error(sims[3], "0 bytes");
    for (int i = 0; i < 4; i++) {
        glcd_sim_free(sims[i]);
    }
}

Suite *test_suite(void)
{
    Suite *suite = NULL;
    TCase *tests = test_case_in(&suite, "controller buses");
    tcase_add_loop_test(tests, reads_go_through_a_latch, 0, 3);
    tcase_add_loop_test(tests, a_run_can_be_read_to_the_last_column_and_no_further, 0, 3);
    tcase_add_loop_test(tests, read_modify_write_advances_only_on_writes, 1, 3);
    tcase_add_loop_test(tests, the_status_shows_on_and_the_column_direction, 0, 3);
    tcase_add_test(tests, spi_and_the_ssd1306_on_i2c_cannot_read);
    tcase_add_test(tests, i2c_control_bytes_sort_commands_from_data);
    tcase_add_test(tests, i2c_answers_only_its_own_address);
    tcase_add_loop_test(tests, an_i2c_transaction_holds_32_bytes, 0, 2);
    tcase_add_test(tests, the_bus_fails_after_so_many_bytes_until_it_is_mended);
    tcase_add_test(tests, noise_is_seeded_and_counts_as_written);
    tcase_add_loop_test(tests, an_impossible_module_has_an_error_and_does_nothing, 0,
                        sizeof impossible / sizeof impossible[0]);
    tcase_add_test(tests, the_wrong_wires_are_an_error);
    return suite;
}
