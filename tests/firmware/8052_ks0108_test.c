#include "firmware/twins.h"
#include "firmware/ucsim.h"
#include "support/test.h"

#include "screens.h"

START_TEST(the_picture_and_text_are_as_on_the_pc)
{
    glcd_sim_module active_low = glcd_sim_ks0108_128x64;
    active_low.selects[0].level = 0;
    active_low.selects[1].level = 0;
    struct twins twins = {.sample = "8052-ks0108"};
    struct ucsim_result run = ucsim_run(twins_path(&twins, "firmware.ihx"), &active_low);
    printf("%s: at most %u bytes of RAM, %u ms at 12 MHz\n", twins.sample, run.highest_sp + 1,
           run.milliseconds);
    /* A stack that overflows passes 0xFF on its way round. */
    ck_assert_msg(run.highest_sp > 0 && run.highest_sp < 0xFF, "the stack overflowed");

    twins.board = run.sim;
    twins.pc = glcd_sim_new(&active_low, GLCD_SIM_PARALLEL);
    glcd_ks0108 chips;
    glcd_port port;
    glcd_ks0108_port(&port, &chips, glcd_sim_ks0108_bus(twins.pc));
    port.read_data = NULL;
    glcd_init_direct(&twins.display, &glcd_ks0108_128x64, &port);
    ck_assert_int_eq(show_screen(&twins.display), GLCD_OK);
    twins_compare(&twins, 0);
    twins_free(&twins);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "8052-ks0108");
    tcase_add_test(tests, the_picture_and_text_are_as_on_the_pc);
    return suite;
}
