#include "firmware/avr_wiring.h"
#include "firmware/twins.h"
#include "support/test.h"

#include "screens.h"

START_TEST(assets_above_64_kib_draw_as_on_the_pc)
{
    static uint8_t frame[GLCD_FRAME_SIZE(128, 64)];
    struct twins twins =
        twins_new("atmega2560-st7565r", &glcd_sim_st7565r_nhd_c12864, GLCD_SIM_SPI);
    struct avr_machine machine;
    struct avr_spi_wiring wiring = {
        .select = {'B', 0}, .data_command = {'B', 4}, .reset = {'B', 5}, .max_hertz = 2500000};
    twins_load_avr(&twins, &machine, "atmega2560");
    avr_connect_spi(&wiring, &machine, twins.board);

    /* The font starts above 64 KiB, and is itself longer than that. */
    uint32_t font = avr_machine_symbol(&machine, "font");
    ck_assert_uint_gt(font, SCREEN_COUNT * 1024UL);
    ck_assert_uint_gt(avr_machine_symbol(&machine, "__ctors_start"), font + 0x10000);

    glcd_init_frame(&twins.display, &glcd_st7565r_nhd_c12864, glcd_sim_port(twins.pc), frame,
                    sizeof frame);
    twins_run_avr(&twins, &machine, show_screen, SCREEN_COUNT);
    avr_machine_free(&machine);
    twins_free(&twins);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "atmega2560-st7565r");
    tcase_add_test(tests, assets_above_64_kib_draw_as_on_the_pc);
    return suite;
}
