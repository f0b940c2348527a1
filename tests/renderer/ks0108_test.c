/* The KS0108 driver against the pin-level model, on a processor that takes no time at all. */
#include <glcd/ks0108.h>
#include <glcd/sim.h>

#include "support/memory.h"
#include "support/random.h"
#include "support/test.h"

struct variant {
    int width;
    int height;
    uint8_t selects[GLCD_KS0108_MAX_CHIPS]; /* for the driver */
    uint8_t mask[GLCD_KS0108_MAX_CHIPS];    /* for the model */
    uint8_t level[GLCD_KS0108_MAX_CHIPS];
};

static const struct variant variants[] = {
    {128, 64, GLCD_KS0108_ACTIVE_HIGH, {1, 2}, {1, 2}},
    {128, 64, GLCD_KS0108_ACTIVE_LOW, {1, 2}, {0, 0}},
    {128, 64, {2, 1}, {2, 1}, {2, 1}}, /* swapped halves */
    {192, 64, GLCD_KS0108_ACTIVE_HIGH, {1, 2, 4}, {1, 2, 4}},
    {192, 64, GLCD_KS0108_ACTIVE_LOW, {1, 2, 4}, {0, 0, 0}},
    {192, 64, {0, 2, 1}, {3, 3, 3}, {0, 2, 1}}, /* two decoded lines */
    {240, 64, GLCD_KS0108_ACTIVE_LOW, {1, 2, 4, 8}, {0, 0, 0, 0}},
    {128, 128, GLCD_KS0108_ACTIVE_HIGH, {1, 2, 4, 8}, {1, 2, 4, 8}},
    {128, 128, {0, 1, 2, 3}, {3, 3, 3, 3}, {0, 1, 2, 3}},
};

static struct {
    glcd_sim *sim;
    glcd_sim_pins pins;
    uint64_t now;
    uint64_t held_in_reset_until; /* as by a slow reset circuit */
    glcd_ks0108_bus bus;
    glcd_ks0108 chips;
    glcd_port port;
} rig;

static void set_lines(void *sim, uint8_t lines)
{
    rig.pins.selects = lines & 0x0F;
    rig.pins.data = lines & GLCD_KS0108_RS;
    rig.pins.read = lines & GLCD_KS0108_RW;
    rig.pins.enable = lines & GLCD_KS0108_E;
    rig.pins.in_reset = !(lines & GLCD_KS0108_RST) || rig.now < rig.held_in_reset_until;
    glcd_sim_set_pins(sim, &rig.pins);
}

static void drive_data(void *sim, uint8_t byte)
{
    rig.pins.drives_bus = true;
    rig.pins.bus = byte;
    glcd_sim_set_pins(sim, &rig.pins);
}

static void release_data(void *sim)
{
    rig.pins.drives_bus = false;
    glcd_sim_set_pins(sim, &rig.pins);
}

static uint8_t sample_data(void *sim)
{
    return glcd_sim_sample_bus(sim);
}

static void wait_ns(void *sim, uint16_t nanoseconds)
{
    rig.now += nanoseconds;
    glcd_sim_wait(sim, nanoseconds);
}

static void wire(const struct variant *variant, uint32_t busy_ns)
{
    glcd_sim_module module = glcd_sim_ks0108_128x64;
    module.width = variant->width;
    module.height = variant->height;
    module.busy_ns = busy_ns;
    memset(&rig, 0, sizeof rig);
    for (int chip = 0; chip < GLCD_KS0108_MAX_CHIPS; chip++) {
        module.selects[chip].mask = variant->mask[chip];
        module.selects[chip].level = variant->level[chip];
    }
    rig.sim = glcd_sim_new(&module, GLCD_SIM_PARALLEL);
    rig.bus = (glcd_ks0108_bus){set_lines,
                                drive_data,
                                release_data,
                                sample_data,
                                wait_ns,
                                rig.sim,
                                (uint8_t)((variant->width + 63) / 64),
                                (uint8_t)(variant->height / 64),
                                {0}};
    memcpy(rig.bus.selects, variant->selects, sizeof rig.bus.selects);
    glcd_ks0108_port(&rig.port, &rig.chips, &rig.bus);
}

static void tie_rw_low(void)
{
    rig.bus.release_data = NULL;
    rig.bus.sample_data = NULL;
    glcd_ks0108_port(&rig.port, &rig.chips, &rig.bus);
}

static void finish(void)
{
    ck_assert_pstr_eq(glcd_sim_error(rig.sim), NULL);
    ck_assert_pstr_eq(glcd_sim_warning(rig.sim), NULL);
    glcd_sim_free(rig.sim);
}

static bool command(int byte)
{
    return rig.port.send_commands(rig.port.context, &(uint8_t){(uint8_t)byte}, 1);
}

static void go_to(int x, int page)
{
    ck_assert(command(0xB0 | page) && command(x & 0x0F) && command(0x10 | x >> 4));
}

static bool send(const uint8_t *bytes, int count)
{
    return rig.port.send_data(rig.port.context, bytes, (uint8_t)count);
}

static void start_blank(const struct variant *variant)
{
    static const uint8_t blank[240];
    ck_assert(command(0xE2) && command(0xAE) && command(0x40));
    for (int page = 0; page < variant->height / 8; page++) {
        go_to(0, page);
        ck_assert(send(blank, variant->width));
    }
    ck_assert(command(0xAF));
}

static uint8_t byte_on_glass(int x, int page)
{
    unsigned byte = 0;
    for (int bit = 0; bit < 8; bit++) {
        byte |= (unsigned)glcd_sim_pixel(rig.sim, x, page * 8 + bit) << bit;
    }
    return (uint8_t)byte;
}

static void assert_glass(const struct variant *variant, uint8_t expected[16][240])
{
    for (int page = 0; page < variant->height / 8; page++) {
        uint8_t shown[240];
        for (int x = 0; x < variant->width; x++) {
            shown[x] = byte_on_glass(x, page);
        }
        ck_assert_mem_eq(shown, expected[page], (size_t)variant->width);
    }
}

/* Each run is cut in two calls, and where the port can read, either part may be a read. */
static void check_random_runs(const struct variant *variant)
{
    uint8_t expected[16][240] = {{0}};
    struct random random = {1};
    start_blank(variant);
    for (int run = 0; run < 40; run++) {
        int page = random_between(&random, 0, variant->height / 8 - 1);
        int x = random_between(&random, 0, variant->width - 1);
        go_to(x, page);
        for (int part = 0; part < 2 && x < variant->width; part++) {
            int count = random_between(&random, 1, variant->width - x);
            uint8_t bytes[240];
            if (rig.port.read_data && random_between(&random, 0, 2) == 0) {
                ck_assert(rig.port.read_data(rig.port.context, bytes, (uint8_t)count));
                ck_assert_mem_eq(bytes, &expected[page][x], (size_t)count);
            } else {
                for (int i = 0; i < count; i++) {
                    expected[page][x + i] = (uint8_t)random_between(&random, 0, 255);
                }
                ck_assert(send(&expected[page][x], count));
            }
            x += count;
        }
    }
    assert_glass(variant, expected);
}

START_TEST(runs_land_where_they_are_addressed)
{
    wire(&variants[_i], 3000);
    check_random_runs(&variants[_i]);
    finish();
}

START_TEST(the_slowest_chip_is_served_with_and_without_polling)
{
    wire(&variants[0], 60000);
    if (_i == 1) {
        tie_rw_low();
        ck_assert(!rig.port.read_data);
    }
    check_random_runs(&variants[0]);
    finish();
}

START_TEST(four_columns_straddle_the_last_two_chips)
{
    const struct variant *variant = &variants[_i];
    int x = (variant->width - 1) / 64 * 64 - 2; /* 62, 126 or 190 */
    uint8_t expected[16][240] = {{0}};
    memcpy(&expected[1][x], "\x81\x42\x24\x18", 4);
    wire(variant, 3000);
    start_blank(variant);
    go_to(x, 1);
    ck_assert(send(&expected[1][x], 4));
    assert_glass(variant, expected);
    finish();
}

START_TEST(the_start_line_reaches_every_chip)
{
    const struct variant *variant = &variants[3];
    uint8_t expected[16][240] = {{0}};
    memset(expected[7], 0x20, 192);
    uint8_t top_row[192];
    memset(top_row, 0x01, sizeof top_row);
    wire(variant, 3000);
    start_blank(variant);
    go_to(0, 0);
    ck_assert(send(top_row, 192) && command(0x40 | 3));
    assert_glass(variant, expected);
    finish();
}

START_TEST(the_port_refuses_what_the_module_lacks)
{
    const uint8_t bytes[2] = {0};
    wire(&variants[0], 3000);
    ck_assert(command(0xE2));
    go_to(127, 0);
    ck_assert(!send(bytes, 2));
    go_to(0, 8);
    ck_assert(!send(bytes, 1));
    ck_assert(!command(0xA7));
    ck_assert_uint_eq(glcd_sim_get_state(rig.sim).data_bytes, 1);
    finish();
}

START_TEST(a_chip_that_stays_busy_times_out_and_can_recover)
{
    uint8_t bytes[4] = {1, 2, 3, 4};
    wire(&variants[0], 3000);
    start_blank(&variants[0]);
    go_to(62, 0);
    glcd_sim_fail_after(rig.sim, _i);
    uint64_t start = rig.now;
    ck_assert(!send(bytes, 4));
    ck_assert(rig.now - start >= 250000 && rig.now - start < 600000);
    ck_assert(!rig.port.read_data(rig.port.context, bytes, 1) && !command(0xAF));
    ck_assert(glcd_ks0108_is_busy(&rig.bus, 0));

    glcd_sim_fail_after(rig.sim, -1);
    go_to(62, 0);
    ck_assert(send(bytes, 4));
    ck_assert_uint_eq(byte_on_glass(65, 0), 4);
    finish();
}

START_TEST(reset_waits_for_a_slow_circuit_but_not_for_ever)
{
    wire(&variants[0], 3000);
    rig.held_in_reset_until = 200000000;
    ck_assert_int_eq(glcd_ks0108_reset(&rig.bus), GLCD_OK);
    ck_assert_uint_ge(rig.now, rig.held_in_reset_until);

    rig.held_in_reset_until = UINT64_MAX;
    ck_assert_int_eq(glcd_ks0108_reset(&rig.bus), GLCD_ERROR_BUS);
    finish();
}

START_TEST(the_low_level_switches_chips_one_by_one)
{
    const glcd_ks0108_bus *bus = &rig.bus;
    uint8_t status = 0;
    wire(&variants[0], 3000);
    start_blank(&variants[0]);
    ck_assert_int_eq(glcd_ks0108_set_on(bus, 1, false), GLCD_OK);
    ck_assert(glcd_ks0108_is_busy(bus, 1));
    wait_ns(rig.sim, 3000);
    ck_assert(!glcd_ks0108_is_busy(bus, 1));
    ck_assert(glcd_ks0108_is_on(bus, 0) && !glcd_ks0108_is_on(bus, 1));

    ck_assert_int_eq(glcd_ks0108_reset(bus), GLCD_OK);
    ck_assert_int_eq(glcd_ks0108_read_status(bus, 0, &status), GLCD_OK);
    ck_assert_uint_eq(status, GLCD_KS0108_OFF);
    ck_assert_int_eq(glcd_ks0108_set_on(bus, GLCD_KS0108_ALL, true), GLCD_OK);
    ck_assert(glcd_ks0108_is_on(bus, 0) && glcd_ks0108_is_on(bus, 1));
    finish();
}

START_TEST(the_low_level_wraps_within_a_chip)
{
    const glcd_ks0108_bus *bus = &rig.bus;
    uint8_t bytes[2] = {0};
    wire(&variants[0], 3000);
    start_blank(&variants[0]);
    ck_assert_int_eq(glcd_ks0108_set_page(bus, 1, 7), GLCD_OK);
    ck_assert_int_eq(glcd_ks0108_set_column(bus, 1, 63), GLCD_OK);
    ck_assert_int_eq(glcd_ks0108_write_data(bus, 1, (const uint8_t[]){0xAB, 0xCD}, 2), GLCD_OK);
    ck_assert_int_eq(glcd_ks0108_set_start_line(bus, 1, 8), GLCD_OK);
    ck_assert_uint_eq(byte_on_glass(127, 6), 0xAB);
    ck_assert_uint_eq(byte_on_glass(64, 6), 0xCD);

    ck_assert_int_eq(glcd_ks0108_write_instruction(bus, 1, 0x7F), GLCD_OK);
    ck_assert_int_eq(glcd_ks0108_read_data(bus, 1, bytes, 2), GLCD_OK);
    ck_assert_mem_eq(bytes, "\xAB\xCD", 2);
    finish();
}

START_TEST(bad_arguments_touch_no_pin)
{
    const glcd_ks0108_bus *bus = &rig.bus;
    uint8_t byte = 0;
    wire(&variants[0], 3000);
    ck_assert_int_eq(glcd_ks0108_set_column(bus, 0, 64), GLCD_ERROR_UNSUPPORTED);
    ck_assert_int_eq(glcd_ks0108_set_page(bus, 0, 8), GLCD_ERROR_UNSUPPORTED);
    ck_assert_int_eq(glcd_ks0108_set_start_line(bus, 0, 64), GLCD_ERROR_UNSUPPORTED);
    ck_assert_int_eq(glcd_ks0108_set_on(bus, 2, true), GLCD_ERROR_UNSUPPORTED);
    ck_assert_int_eq(glcd_ks0108_write_data(bus, 2, &byte, 1), GLCD_ERROR_UNSUPPORTED);
    ck_assert_int_eq(glcd_ks0108_read_data(bus, GLCD_KS0108_ALL, &byte, 1), GLCD_ERROR_UNSUPPORTED);

    tie_rw_low();
    ck_assert_int_eq(glcd_ks0108_read_data(bus, 0, &byte, 1), GLCD_ERROR_UNSUPPORTED);
    ck_assert_int_eq(glcd_ks0108_read_status(bus, 0, &byte), GLCD_ERROR_UNSUPPORTED);
    ck_assert(!glcd_ks0108_is_on(bus, 0) && !glcd_ks0108_is_busy(bus, 0));

    rig.bus.chips_down = 3;
    ck_assert_int_eq(glcd_ks0108_reset(bus), GLCD_ERROR_UNSUPPORTED);
    ck_assert_int_eq(glcd_ks0108_set_on(bus, GLCD_KS0108_ALL, true), GLCD_ERROR_UNSUPPORTED);
    ck_assert_uint_eq(rig.now, 0);
    finish();
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "ks0108");
    tcase_add_loop_test(tests, runs_land_where_they_are_addressed, 0, COUNT_OF(variants));
    tcase_add_loop_test(tests, the_slowest_chip_is_served_with_and_without_polling, 0, 2);
    tcase_add_loop_test(tests, four_columns_straddle_the_last_two_chips, 0, COUNT_OF(variants));
    tcase_add_test(tests, the_start_line_reaches_every_chip);
    tcase_add_test(tests, the_port_refuses_what_the_module_lacks);
    tcase_add_loop_test(tests, a_chip_that_stays_busy_times_out_and_can_recover, 0, 4);
    tcase_add_test(tests, reset_waits_for_a_slow_circuit_but_not_for_ever);
    tcase_add_test(tests, the_low_level_switches_chips_one_by_one);
    tcase_add_test(tests, the_low_level_wraps_within_a_chip);
    tcase_add_test(tests, bad_arguments_touch_no_pin);
    return suite;
}
