/* The I2C port against the SH1106 model, which refuses a transaction of more than 32 bytes. */
#include <glcd/i2c.h>
#include <glcd/sim.h>

#include "support/test.h"

static glcd_sim *sim;
static glcd_i2c_bus bus;
static glcd_port port;
static int transactions;

static bool i2c_write(void *context, uint8_t address, const uint8_t *bytes, uint8_t count)
{
    transactions++;
    return glcd_sim_i2c_write(context, address, bytes, count);
}

static bool i2c_read(void *context, uint8_t address, uint8_t *bytes, uint8_t count)
{
    transactions++;
    return glcd_sim_i2c_read(context, address, bytes, count);
}

static void set_up(void)
{
    sim = glcd_sim_new(&glcd_sim_sh1106_128x64, GLCD_SIM_I2C);
    glcd_sim_fill_noise(sim, 1);
    bus = (glcd_i2c_bus){i2c_write, i2c_read, sim, GLCD_I2C_ADDRESS};
    glcd_i2c_port(&port, &bus);
    transactions = 0;
}

static void tear_down(void)
{
    ck_assert_pstr_eq(glcd_sim_error(sim), NULL);
    glcd_sim_free(sim);
}

static void go_to_top_left(void)
{
    ck_assert(port.send_commands(port.context, (const uint8_t[]){0xB0, 0x02, 0x10}, 3));
    transactions = 0;
}

START_TEST(every_length_shows_and_reads_back_in_the_fewest_transactions)
{
    ck_assert(port.send_commands(port.context, (const uint8_t[]){0xA1, 0xC8, 0xAF}, 3));
    for (int count = 1; count <= 128; count++) {
        uint8_t sent[128];
        uint8_t shown[128] = {0};
        uint8_t read[129] = {0};
        for (int x = 0; x < count; x++) {
            sent[x] = (uint8_t)(x * 7 + count);
        }
        go_to_top_left();
        ck_assert(port.send_data(port.context, sent, (uint8_t)count));
        ck_assert_int_eq(transactions, (count + 30) / 31);
        for (int i = 0; i < count * 8; i++) {
            shown[i / 8] |= (uint8_t)(glcd_sim_pixel(sim, i / 8, i % 8) << i % 8);
        }
        ck_assert_mem_eq(shown, sent, (size_t)count);

        go_to_top_left();
        ck_assert(port.read_data(port.context, read, (uint8_t)count));
        ck_assert_int_eq(transactions, 1 + (count + 32) / 32);
        ck_assert_mem_eq(read, sent, (size_t)count);
        ck_assert_uint_eq(read[count], 0);
    }
}

START_TEST(a_command_can_be_cut_from_its_argument)
{
    uint8_t commands[255];
    memset(commands, 0xE3, sizeof commands);
    commands[30] = 0x81;
    commands[31] = 0x5A;
    ck_assert(port.send_commands(port.context, commands, sizeof commands));
    ck_assert_int_eq(glcd_sim_get_state(sim).contrast, 0x5A);
    ck_assert_uint_eq(glcd_sim_get_state(sim).command_bytes, 255);
}

START_TEST(the_first_failure_ends_a_run)
{
    uint8_t bytes[128] = {0};
    go_to_top_left();
    glcd_sim_fail_after(sim, 40);
    ck_assert(!port.send_data(port.context, bytes, 128));
    ck_assert_int_eq(transactions, 2);

    glcd_sim_fail_after(sim, 3 + 40);
    go_to_top_left();
    ck_assert(!port.read_data(port.context, bytes, 128));
    ck_assert_int_eq(transactions, 3);
}

START_TEST(a_wrong_address_fails)
{
    uint8_t byte = 0xE3;
    bus.address = 0x3D;
    ck_assert(!port.send_commands(port.context, &byte, 1));
    ck_assert(!port.read_data(port.context, &byte, 1));
    ck_assert_int_eq(transactions, 2);
}

START_TEST(a_bus_that_cannot_read_gives_a_port_that_cannot)
{
    bus.read = NULL;
    glcd_i2c_port(&port, &bus);
    ck_assert(!port.read_data);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "i2c");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, every_length_shows_and_reads_back_in_the_fewest_transactions);
    tcase_add_test(tests, a_command_can_be_cut_from_its_argument);
    tcase_add_test(tests, the_first_failure_ends_a_run);
    tcase_add_test(tests, a_wrong_address_fails);
    tcase_add_test(tests, a_bus_that_cannot_read_gives_a_port_that_cannot);
    return suite;
}
