#include "firmware/avr_wiring.h"
#include "firmware/twins.h"
#include "support/test.h"

#include "screens.h"

START_TEST(the_demo_screens_are_as_on_the_pc)
{
    struct twins twins = twins_new("atmega328p-pcd8544", &glcd_sim_pcd8544_84x48, GLCD_SIM_SPI);
    struct avr_machine machine;
    struct avr_spi_wiring wiring = {
        .select = {'B', 2}, .data_command = {'B', 1}, .reset = {'B', 0}, .max_hertz = 4000000};
    twins_load_avr(&twins, &machine, "atmega328p");
    avr_connect_spi(&wiring, &machine, twins.board);

    glcd_init_direct(&twins.display, &glcd_pcd8544_84x48, glcd_sim_port(twins.pc));
    twins_run_avr(&twins, &machine, demo_draw_screen, DEMO_SCREEN_COUNT);
    avr_machine_free(&machine);
    twins_free(&twins);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "atmega328p-pcd8544");
    tcase_add_test(tests, the_demo_screens_are_as_on_the_pc);
    return suite;
}
