#include "firmware/avr_wiring.h"
#include "firmware/twins.h"
#include "support/test.h"

#include "screens.h"

START_TEST(the_logo_scrolls_as_on_the_pc)
{
    struct twins twins = twins_new("atmega328p-ks0108", &glcd_sim_ks0108_128x64, GLCD_SIM_PARALLEL);
    struct avr_machine machine;
    struct avr_ks0108_wiring wiring = {
        .data = {{'D', 0}, {'D', 1}, {'D', 2}, {'D', 3}, {'D', 4}, {'D', 5}, {'D', 6}, {'D', 7}},
        .selects = {{'B', 0}, {'B', 1}},
        .rs = {'C', 0},
        .rw = {'C', 1},
        .enable = {'C', 2},
        .reset = {'C', 3},
    };
    twins_load_avr(&twins, &machine, "atmega328p");
    avr_connect_ks0108(&wiring, &machine, twins.board);

    glcd_ks0108 chips;
    glcd_port port;
    glcd_ks0108_port(&port, &chips, glcd_sim_ks0108_bus(twins.pc));
    glcd_init_direct(&twins.display, &glcd_ks0108_128x64, &port);
    twins_run_avr(&twins, &machine, show_screen, SCREEN_COUNT);
    ck_assert_uint_gt(glcd_sim_get_state(twins.board).read_bytes, 0);
    avr_machine_free(&machine);
    twins_free(&twins);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "atmega328p-ks0108");
    tcase_add_test(tests, the_logo_scrolls_as_on_the_pc);
    return suite;
}
