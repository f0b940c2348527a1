/* The KS0108 model, driven pin by pin with no help from the driver. */
#include "support/sim_script.h"

#define CLEAR_AND_ON                                                                               \
    "B8 40 =00*64 B9 =00*64 BA =00*64 BB =00*64 BC =00*64 BD =00*64 BE =00*64 BF =00*64 3F B8"

enum {
    BUSY_NS = 12000
};

static glcd_sim *sim;
static glcd_sim_pins pins;

#define SET(change) ((change), glcd_sim_set_pins(sim, &pins))

static void start(const glcd_sim_module *module)
{
    glcd_sim_free(sim);
    sim = glcd_sim_new(module, GLCD_SIM_PARALLEL);
    pins = (glcd_sim_pins){0};
}

static void set_up(void)
{
    start(&glcd_sim_ks0108_128x64);
    SET(pins.selects = 1);
}

static void tear_down(void)
{
    glcd_sim_free(sim);
    sim = NULL;
}

static void pause_ns(uint64_t nanoseconds)
{
    glcd_sim_wait(sim, nanoseconds);
}

/* One unhurried cycle of 1,200 ns, in which E falls after 700. */
static uint8_t cycle(bool read, bool data, uint8_t byte)
{
    SET((pins.read = read, pins.data = data, pins.drives_bus = !read, pins.bus = byte));
    pause_ns(200);
    SET(pins.enable = true);
    pause_ns(500);
    uint8_t sampled = read ? glcd_sim_sample_bus(sim) : 0;
    SET(pins.enable = false);
    pause_ns(500);
    return sampled;
}

static uint8_t status(void)
{
    return cycle(true, false, 0);
}

static uint8_t read_data(void)
{
    uint8_t byte = cycle(true, true, 0);
    pause_ns(BUSY_NS);
    return byte;
}

static void send(glcd_sim *model, glcd_sim_register target, uint8_t byte)
{
    cycle(false, target == GLCD_SIM_DATA, byte);
    glcd_sim_wait(model, BUSY_NS);
}

static void run(uint8_t selects, const char *script)
{
    SET(pins.selects = selects);
    sim_run_through(sim, script, send);
}

START_TEST(the_column_wraps_inside_its_chip_and_page)
{
    run(3, CLEAR_AND_ON);
    run(1, "B9 7F =01 =02");
    run(2, "BF 7F =80");
    ck_assert_str_eq(sim_ink(sim), "63,8 0,9 127,63");
    assert_sim_clean(sim);
}

START_TEST(each_chip_has_its_own_start_line_and_switch)
{
    run(3, CLEAR_AND_ON " =01");
    run(2, "C1");
    ck_assert_str_eq(sim_ink(sim), "0,0 64,63");
    ck_assert(glcd_sim_get_state(sim).on);
    ck_assert_uint_eq(status(), 0x00);
    run(2, "3E");
    ck_assert_str_eq(sim_ink(sim), "0,0");
    ck_assert(!glcd_sim_get_state(sim).on);
    ck_assert_uint_eq(status(), 0x20);
    assert_sim_clean(sim);
}

static const struct {
    const glcd_sim_module *module;
    int chips;
    uint8_t masks[4];
    uint8_t levels[4];
    const char *ink;
} wirings[] = {
    {&glcd_sim_ks0108_128x64, 2, {1, 2}, {0, 0}, "0,0 64,1"},
    {&glcd_sim_ks0108_128x64, 2, {2, 1}, {2, 1}, "0,0 64,1"},
    {&glcd_sim_ks0108_192x64, 3, {3, 3, 3}, {1, 2, 0}, "0,0 64,1 128,2"},
    {&glcd_sim_ks0108_240x64, 4, {1, 2, 4, 8}, {1, 2, 4, 8}, "0,0 64,1 128,2 192,3"},
    {&glcd_sim_ks0108_128x128, 4, {1, 2, 4, 8}, {0, 0, 0, 0}, "0,0 64,1 0,66 64,67"},
};

START_TEST(any_wiring_selects_the_right_chip)
{
    glcd_sim_module module = *wirings[_i].module;
    for (int chip = 0; chip < 4; chip++) {
        module.selects[chip].mask = wirings[_i].masks[chip];
        module.selects[chip].level = wirings[_i].levels[chip];
    }
    start(&module);
    for (int chip = 0; chip < wirings[_i].chips; chip++) {
        run(glcd_sim_ks0108_bus(sim)->selects[chip], CLEAR_AND_ON);
        send(sim, GLCD_SIM_DATA, (uint8_t)(1 << chip));
    }
    ck_assert_str_eq(sim_ink(sim), wirings[_i].ink);
    assert_sim_clean(sim);
}

START_TEST(the_dummy_read_advances_the_column)
{
    run(1, "B8 7E =11 =22 =33 =44 7E");
    ck_assert_uint_ne(read_data(), 0x11);
    ck_assert_uint_eq(read_data(), 0x11);
    ck_assert_uint_eq(status(), 0x20);
    ck_assert_uint_eq(read_data(), 0x22);
    run(1, "=55 41");
    ck_assert_uint_eq(read_data(), 0x33);
    ck_assert_uint_eq(read_data(), 0x55);
    assert_sim_clean(sim);
}

START_TEST(the_status_is_live_while_e_is_high)
{
    cycle(false, false, 0xB8);
    SET((pins.read = true, pins.drives_bus = false));
    pause_ns(200);
    SET(pins.enable = true);
    pause_ns(BUSY_NS - 701);
    ck_assert_uint_eq(glcd_sim_sample_bus(sim), 0xA0);
    pause_ns(1);
    ck_assert_uint_eq(glcd_sim_sample_bus(sim), 0x20);
    assert_sim_clean(sim);
}

START_TEST(a_busy_chip_takes_only_a_status_read)
{
    cycle(false, false, 0xB8);
    ck_assert_uint_eq(status(), 0xA0);
    SET(pins.selects = 2);
    cycle(false, false, 0xB8);
    assert_sim_clean(sim);
    cycle(_i == 1, _i == 1, 0x40);
    assert_sim_error(sim, "chip 1 is busy");
}

START_TEST(a_reset_switches_off_and_forgets_the_address_but_keeps_ram)
{
    run(3, CLEAR_AND_ON " =01 C5");
    SET((pins.selects = 1, pins.in_reset = true));
    ck_assert_uint_eq(status(), 0x30);
    SET(pins.in_reset = false);
    ck_assert_uint_eq(status(), 0x30);
    pause_ns(BUSY_NS);
    run(1, "3F");
    ck_assert_str_eq(sim_ink(sim), "0,0");
    assert_sim_clean(sim);
    run(1, "B8 =00");
    assert_sim_error(sim, "before the page and the column");
}

START_TEST(a_short_reset_warns_and_a_write_during_it_is_an_error)
{
    SET(pins.in_reset = true);
    pause_ns(999);
    SET(pins.in_reset = false);
    ck_assert_pstr_eq(glcd_sim_warning(sim), "KS0108: RST low lasted 999 ns; it needs 1000");
    run(1, "3E");
    assert_sim_error(sim, "chip 0 is resetting");
}

START_TEST(bad_instructions_and_unwritten_ram_are_errors)
{
    run(2, _i == 0 ? "B7" : "3F");
    assert_sim_error(sim, _i == 0 ? "no such command" : "never written shows at x = 64, y = 0");
}

/* The waits of a write and a status read, in order, each the least that is allowed. */
enum {
    SETUP,
    BEFORE_DATA,
    DATA_SETUP,
    CONTROL_HOLD,
    LOW,
    READ_DELAY,
    WAITS
};
static const struct {
    int waits[WAITS];
    const char *error;
    const char *warning;
} timings[] = {
    {{140, 250, 200, 10, 540, 320}, NULL, NULL},
    {{140, 350, 200, 10, 440, 320}, NULL, NULL},
    {{139, 250, 200, 10, 540, 320},
     "KS0108: set-up of RS, R/W and the selects lasted 139 ns; it needs 140",
     NULL},
    {{140, 249, 200, 10, 541, 320}, "KS0108: E high lasted 449 ns; it needs 450", NULL},
    {{140, 251, 199, 10, 540, 320},
     "KS0108: set-up of write data lasted 199 ns; it needs 200",
     NULL},
    {{140, 351, 200, 10, 439, 320}, "KS0108: E low lasted 449 ns; it needs 450", NULL},
    {{140, 250, 200, 10, 540, 319},
     "KS0108: the wait for read data lasted 319 ns; it needs 320",
     NULL},
    {{140, 250, 200, 10, 539, 320}, NULL, "KS0108: the E cycle lasted 999 ns; it needs 1000"},
    {{140, 250, 200, 9, 541, 320},
     NULL,
     "KS0108: hold of RS, R/W and the selects lasted 9 ns; it needs 10"},
};

START_TEST(each_time_is_checked_to_the_nanosecond)
{
    const int *waits = timings[_i].waits;
    pause_ns((uint64_t)waits[SETUP]);
    SET(pins.enable = true);
    pause_ns((uint64_t)waits[BEFORE_DATA]);
    SET((pins.drives_bus = true, pins.bus = 0x3E));
    pause_ns((uint64_t)waits[DATA_SETUP]);
    SET(pins.enable = false);
    pause_ns((uint64_t)waits[CONTROL_HOLD]);
    SET((pins.read = true, pins.drives_bus = false));
    pause_ns((uint64_t)waits[LOW]);
    SET(pins.enable = true);
    pause_ns((uint64_t)waits[READ_DELAY]);
    glcd_sim_sample_bus(sim);
    ck_assert_pstr_eq(glcd_sim_error(sim), timings[_i].error);
    ck_assert_pstr_eq(glcd_sim_warning(sim), timings[_i].warning);
}

/* Three states of the pins, a microsecond apart, and then a sample. */
static const struct {
    glcd_sim_pins states[3];
    const char *complaint;
} misuses[] = {
#define READ(lines) .read = true, .selects = (lines)
#define WRITE(byte) .selects = 1, .drives_bus = true, .bus = (byte)
    {{{READ(3)}, {READ(3), .enable = true}}, "several chips are read at once"},
    {{{READ(1)}, {READ(1), .enable = true}, {READ(1), .enable = true, .drives_bus = true}},
     "DB0..7 are outputs"},
    {{{READ(1)}, {READ(1), .enable = true}, {READ(2), .enable = true}}, "changed while E was high"},
    {{{READ(1)}, {READ(1), .enable = true}, {READ(1)}}, "no chip drove them"},
    {{{READ(0)}, {READ(0)}, {READ(0), .enable = true}}, "no chip drove them"},
    {{{.selects = 1}, {.selects = 1, .enable = true}, {.selects = 1}}, "DB0..7 were inputs"},
    {{{WRITE(0x3E)}, {WRITE(0x3E), .enable = true}, {WRITE(0x00)}},
     "hold of write data lasted 0 ns"},
};

START_TEST(misuse_of_the_bus_is_reported)
{
    for (int state = 0; state < 3; state++) {
        SET(pins = misuses[_i].states[state]);
        pause_ns(1000);
    }
    glcd_sim_sample_bus(sim);
    const char *warning = glcd_sim_warning(sim);
    if (warning == NULL || strstr(warning, misuses[_i].complaint) == NULL) {
        assert_sim_error(sim, misuses[_i].complaint);
    }
}

START_TEST(other_devices_can_use_the_bus)
{
    SET(pins.selects = 0);
    SET(pins.enable = true);
    SET((pins.data = true, pins.drives_bus = true));
    SET(pins.enable = false);
    ck_assert_uint_eq(glcd_sim_get_state(sim).data_bytes, 0);
    assert_sim_clean(sim);
}

START_TEST(a_failed_chip_stays_busy)
{
    glcd_sim_fail_after(sim, 1);
    run(1, "B8");
    pause_ns(1000000);
    ck_assert_uint_eq(status(), 0xA0);
    glcd_sim_fail_after(sim, -1);
    ck_assert_uint_eq(status(), 0x20);
}

Suite *test_suite(void)
{
    Suite *suite = NULL;
    TCase *tests = test_case_in(&suite, "KS0108 pins");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, the_column_wraps_inside_its_chip_and_page);
    tcase_add_test(tests, each_chip_has_its_own_start_line_and_switch);
    tcase_add_loop_test(tests, any_wiring_selects_the_right_chip, 0,
                        sizeof wirings / sizeof wirings[0]);
    tcase_add_test(tests, the_dummy_read_advances_the_column);
    tcase_add_test(tests, the_status_is_live_while_e_is_high);
    tcase_add_loop_test(tests, a_busy_chip_takes_only_a_status_read, 0, 2);
    tcase_add_test(tests, a_reset_switches_off_and_forgets_the_address_but_keeps_ram);
    tcase_add_test(tests, a_short_reset_warns_and_a_write_during_it_is_an_error);
    tcase_add_loop_test(tests, bad_instructions_and_unwritten_ram_are_errors, 0, 2);
    tcase_add_loop_test(tests, each_time_is_checked_to_the_nanosecond, 0,
                        sizeof timings / sizeof timings[0]);
    tcase_add_loop_test(tests, misuse_of_the_bus_is_reported, 0,
                        sizeof misuses / sizeof misuses[0]);
    tcase_add_test(tests, other_devices_can_use_the_bus);
    tcase_add_test(tests, a_failed_chip_stays_busy);
    return suite;
}
