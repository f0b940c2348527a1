#include "firmware/avr_wiring.h"
#include "firmware/twins.h"
#include "support/test.h"

#include "screens.h"

START_TEST(the_dashboard_is_as_on_the_pc_once_the_module_answers)
{
    static uint8_t strip[128];
    struct twins twins = twins_new("atmega328p-ssd1306", &glcd_sim_ssd1306_128x64, GLCD_SIM_I2C);
    struct avr_machine machine;
    struct avr_i2c_wiring wiring = {.address = 0x3D};
    twins_load_avr(&twins, &machine, "atmega328p");
    avr_connect_i2c(&wiring, &machine, twins.board);

    run_to_pause(&machine);
    ck_assert_uint_eq(glcd_sim_get_state(twins.board).command_bytes, 0);
    wiring.address = 0x3C;

    glcd_init_strip(&twins.display, &glcd_ssd1306_128x64, glcd_sim_port(twins.pc), strip,
                    sizeof strip);
    twins_run_avr(&twins, &machine, show_screen, SCREEN_COUNT);
    avr_machine_free(&machine);
    twins_free(&twins);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "atmega328p-ssd1306");
    tcase_add_test(tests, the_dashboard_is_as_on_the_pc_once_the_module_answers);
    return suite;
}
