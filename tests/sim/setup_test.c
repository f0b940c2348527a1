/* A model shows no effect of bias, drive voltage, clock or pre-charge, so a wrong one would pass
 * every other test. Here each panel's set-up is held against the bytes that its module needs. */
#include <glcd/display.h>

#include "support/buffer.h"
#include "support/memory.h"
#include "support/test.h"

static const struct {
    const glcd_panel *panel;
    const char *bytes; /* up to the first address */
} setups[] = {
    {&glcd_pcd8544_84x48, "21 06 13 C0 20 08"},
    {&glcd_ssd1306_128x64,
     "AE 2E D5 80 A8 3F D3 00 40 8D 14 20 02 A1 C8 DA 12 81 CF D9 F1 DB 40 A4 A6"},
    {&glcd_ssd1306_128x32,
     "AE 2E D5 80 A8 1F D3 00 40 8D 14 20 02 A1 C8 DA 02 81 8F D9 F1 DB 40 A4 A6"},
    {&glcd_sh1106_128x64, "AE D5 50 A8 3F D3 00 40 AD 8B 32 A1 C8 DA 12 81 80 D9 22 DB 35 A4 A6"},
    {&glcd_st7565r_nhd_c12864, "E2 AE 40 A2 A0 C8 A4 A6 F8 00 25 81 2A 2F"},
    {&glcd_st7565r_dogm128, "E2 AE 40 A2 A1 C0 A4 A6 F8 00 27 81 16 2F"},
    {&glcd_st7565r_erc12864, "E2 AE 40 A2 A0 C8 A4 A6 F8 00 27 81 05 2F"},
    {&glcd_st7565r_lm6059, "E2 AE 60 A3 A0 C8 A4 A6 F8 00 27 81 18 2F"},
};

static bool record(void *log, const uint8_t *bytes, uint8_t count)
{
    while (count--) {
        buffer_printf(log, "%02X ", *bytes++);
    }
    return true;
}

static bool ignore(void *log, const uint8_t *bytes, uint8_t count)
{
    (void)log;
    (void)bytes;
    (void)count;
    return true;
}

START_TEST(a_panel_gets_the_settings_of_its_module)
{
    struct buffer log = {0};
    glcd_port port = {record, ignore, NULL, &log};
    glcd_display display;
    ck_assert_int_eq(glcd_init_direct(&display, setups[_i].panel, &port), GLCD_OK);
    ck_assert_msg(strncmp(buffer_text(&log), setups[_i].bytes, strlen(setups[_i].bytes)) == 0,
                  "sent %s", buffer_text(&log));
    buffer_free(&log);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "set-up bytes");
    tcase_add_loop_test(tests, a_panel_gets_the_settings_of_its_module, 0, COUNT_OF(setups));
    return suite;
}
