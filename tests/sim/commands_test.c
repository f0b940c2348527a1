/* The byte-level models, against sequences and results worked out by hand. */
#include "support/sim_script.h"

#define EACH_PAGE(script)                                                                          \
    "B0 " script " B1 " script " B2 " script " B3 " script " B4 " script " B5 " script             \
    " B6 " script " B7 " script " "

/* A module, and what makes it blank, upright and on. */
struct start {
    const glcd_sim_module *module;
    const char *script;
};

#define CLEAR_128 EACH_PAGE("00 10 =00*128")
#define CLEAR_132 EACH_PAGE("00 10 =00*132")

static const struct start pcd = {&glcd_sim_pcd8544_84x48, "21 06 13 C0 20 80 40 =00*504 0C"};
static const struct start ssd = {
    &glcd_sim_ssd1306_128x64,
    "AE D5 80 A8 3F D3 00 40 8D 14 A1 C8 DA 12 81 CF D9 F1 DB 40 2E A4 A6 " CLEAR_128 "AF B0"};
static const struct start ssd32 = {&glcd_sim_ssd1306_128x32,
                                   "A8 1F 8D 14 A1 C8 DA 02 " CLEAR_128 "AF B0"};
static const struct start sh = {
    &glcd_sim_sh1106_128x64,
    "AE D5 50 A8 3F D3 00 40 AD 8B 32 A1 C8 DA 12 81 80 D9 22 DB 35 A4 A6 " CLEAR_132
    "AF B0 02 10"};
static const struct start nhd = {&glcd_sim_st7565r_nhd_c12864,
                                 "E2 AE 40 A2 A0 C8 A6 A4 F8 00 25 81 2A 2C 2E 2F " CLEAR_132
                                 "AF B0 00 10"};
static const struct start dogm = {&glcd_sim_st7565r_dogm128, "A1 C0 2F " CLEAR_132 "AF B0 00 10"};
static const struct start erc = {&glcd_sim_st7565r_erc12864, "A0 C8 2F " CLEAR_132 "AF B0 00 10"};
static const struct start lm = {&glcd_sim_st7565r_lm6059,
                                "60 A3 A0 C8 2F " CLEAR_132 "AF B0 01 10"};

static const struct start new_pcd = {&glcd_sim_pcd8544_84x48, ""};
static const struct start new_ssd = {&glcd_sim_ssd1306_128x64, ""};
static const struct start new_ssd32 = {&glcd_sim_ssd1306_128x32, ""};
static const struct start new_sh = {&glcd_sim_sh1106_128x64, ""};

struct row {
    const struct start *start;
    const char *script;
    const char *result;
};

/* The result is what sim_ink says. */
static const struct row legal[] = {
    {&pcd, "00 21 00 04 07 10 17 DA 20", ""},
    {&pcd, "=81", "0,0 0,7"},
    {&pcd, "D3 41 =01 =01", "83,8 0,16"},
    {&pcd, "D3 45 =80 =01", "0,0 83,47"},
    {&pcd, "22 82 44 =01 =01 =01", "3,0 2,32 2,40"},
    {&pcd, "22 D3 45 =80 =01", "0,0 83,47"},
    {&pcd, "21 85 20 =01", "0,0"}, /* with H = 1, that was the contrast */
    {&pcd, "=01 08", ""},
    {&pcd, "=01 09", "4032 on"},
    {&pcd, "=01 0D", "4031 on"},
    {&pcd, "=01 24", ""},
    {&pcd, "24 =01 20 08 09 0C", "0,0"},
    {&pcd, "=01 21 80", ""},
    {&new_pcd, "21 C0 20 09", "4032 on"},

    {&ssd, "B7 0F 17 =80", "127,63"},
    {&ssd, "B1 =00*128 =01", "0,8"},
    {&ssd, "20 00 21 05 06 22 02 03 =01 =01 =01 =01 =02", "6,16 5,17 5,24 6,24"},
    {&ssd, "20 01 21 05 06 22 02 03 =01 =02 =01 =01 =04", "6,16 5,18 6,24 5,25"},
    {&ssd, "20 10 21 FF FF 22 FF FF =01", "127,56"},
    {&ssd, "=01 41", "0,63"},
    {&ssd, "=04 D3 01", "0,1"},
    {&ssd, "=01 C0", "0,63"},
    {&ssd, "=01 A0", "0,0"},
    {&ssd, "A0 C0 =01", "127,63"},
    {&ssd, "=01 B7 =80 A8 0F", "0,48"},
    {&ssd, "=01 A7", "8191 on"},
    {&ssd, "=01 A7 A5", "8192 on"},
    {&ssd, "=01 AE", ""},
    {&ssd, "=01 8D 10", ""},
    {&ssd, "AE 8D 10 =01 8D 14 AF E3 DB 00 DB 20 DB 30", "0,0"},
    {&ssd, "26 00 00 07 00 00 FF 2F 2E =00*127 =01", "127,0"},
    {&ssd, "A3 08 38 2A 00 00 00 01 37 2F", ""},
    {&ssd32, "B3 =80", "0,31"},
    {&ssd32, "B4 =01 41", "0,31"},
    {&ssd32, "A0 C0 =01", "127,31"},

    {&sh, "=01", "0,0"},
    {&sh, "00 10 =FF =FF =01 01 18 =01 =FF =FF", "0,0 127,0"},
    {&sh, "0F 18 01 =01", "127,0"}, /* out of range only between the nibbles */
    {&sh, "A0 C7 =01", "127,63"},
    {&sh, "CF 30 33 E3 DB FF =02 41", "0,0"},
    {&sh, "A5 A7", "8192 on"},
    {&sh, "A8 00 =03", "0,63"},
    {&sh, "=01 AE AD 8A AF", ""},
    {&sh, "E0 =01 =01 EE =02", "1,0 0,1"},

    {&nhd, "=01 B7 0F 17 =80 =FF*4", "0,0 127,63"},
    {&nhd, "A1 C0 04 =01", "127,63"},
    {&nhd, "B8 =01", ""},
    {&nhd, "=01 2E", ""},
    {&nhd, "=01 AE A5", ""},
    {&nhd, "=01 AE A5 A4 AF F8 01 F8 03 81 3F 20 27 A3 E3", "0,0"},
    {&nhd, "45 B3 05 E2 =01", "0,63"},
    {&nhd, "A7 E2", "8192 on"},
    {&dogm, "=01", "0,0"},
    {&dogm, "A0 C8 04 =01", "127,63"},
    {&erc, "=01", "0,0"},
    {&lm, "=01", "0,0"},
    {&lm, "=01 40", "0,32"},
    {&lm, "A1 C0 03 =01", "127,63"},
};

/* The result is a part of the error. */
static const struct row illegal[] = {
    {&pcd, "46", "PCD8544: command 46: the page must be 0 to 5"},
    {&pcd, "D4", "column must be 0 to 83"},
    {&pcd, "13", "basic set"},
    {&pcd, "0A", "basic set"},
    {&pcd, "28", "basic set"},
    {&pcd, "21 0C", "extended set"},
    {&pcd, "21 40", "extended set"},
    {&pcd, "21 DB", "Vop above 90"},
    {&pcd, "46 D4", "page"},
    {&new_pcd, "21 C0 20 =00*503 0C", "never written shows at x = 83, y = 40"},
    {&new_pcd, "21 C0 20 0C =00*504", "never written"},

    {&ssd, "81 =7F", "command 81 waits for an argument"},
    {&ssd, "18", "column is outside"},
    {&ssd, "B8", "page is outside"},
    {&ssd, "01 =00*128", "past column 127"},
    {&ssd, "20 03", "mode 3"},
    {&ssd, "20 02 B0 =00", "after command 20"},
    {&ssd, "20 00 21 00 7F =00", "after command 20"},
    {&ssd, "20 00 B0", "for page addressing"},
    {&ssd, "20 01 10", "for page addressing"},
    {&ssd, "21 00 7F", "command 21 00 7F: page addressing has no window"},
    {&ssd, "20 00 22 03 02", "ends before it starts"},
    {&ssd, "8D 04", "10 or 14"},
    {&ssd, "A8 0E", "16 rows"},
    {&ssd, "C1", "C0 or C8"},
    {&ssd, "D3 40", "offset"},
    {&ssd, "D9 F0", "0 clocks"},
    {&ssd, "D9 01", "0 clocks"},
    {&ssd, "DA 10", "02, 12, 22 or 32"},
    {&ssd, "DA 32", "send DA 12"},
    {&ssd, "DB 35", "00, 20, 30 or 40"},
    {&ssd, "AD", "no such command"},
    {&ssd, "E0", "no such command"},
    {&ssd, "2F", "no scroll"},
    {&ssd, "26 01 00 00 07 00 FF", "first argument"},
    {&ssd, "27 00 00 00 07 00 00", "00 FF"},
    {&ssd, "29 00 03 00 02 01", "pages end before"},
    {&ssd, "26 00 00 00 07 00 FF 2F =00", "while scrolling"},
    {&ssd, "26 00 00 00 07 00 FF 2F 29 00 00 00 07 01", "send 2E before"},
    {&ssd, "26 00 00 00 01 00 FF 2F 2E =00*128", "rewrite it after 2E"},
    {&ssd, "A3 01 40", "more rows"},
    {&ssd, "A3 00 10 29 00 00 00 07 10 2F", "less than the scrolling rows"},
    {&ssd, "A3 00 10 50 29 00 00 00 07 01 2F", "less than the scrolling rows"},
    {&new_ssd, CLEAR_128 "AF", "charge pump"},
    {&new_ssd32, "8D 14 " CLEAR_128 "AF", "send DA 02"},
    {&new_ssd32, "A8 1F 8D 14 A1 C8 DA 02 20 00 21 00 7F 22 00 03 =00*512 AF 41",
     "never written shows at x = 0, y = 31"},

    {&sh, "8D", "SH1106: command 8D: there is no such command"},
    {&sh, "20", "no such command"},
    {&sh, "2E", "no such command"},
    {&sh, "A3", "no such command"},
    {&sh, "19", "column is outside"},
    {&sh, "04 18 =00", "column outside RAM"},
    {&sh, "=00*131", "past column 131"},
    {&sh, "=00*130 00 =00", "both nibbles"},
    {&sh, "B8", "page is outside"},
    {&sh, "AD 8B", "display off"},
    {&sh, "AE AD 8C", "8A or 8B"},
    {&sh, "DA 22", "02 or 12"},
    {&new_sh, "00 10 =00", "before the page"},
    {&new_sh, "A1 C8 " CLEAR_128 "AF", "never written shows at x = 126, y = 0"},

    {&nhd, "B9", "page is outside"},
    {&nhd, "=00*133", "past column 131"},
    {&nhd, "81 40", "00 to 3F"},
    {&nhd, "F8 02", "00, 01 or 03"},
    {&nhd, "F0", "no such command"},
    {&nhd, "A8", "no such command"},
};

static const struct row doubtful[] = {
    {&nhd, "AC", "sources disagree"},
    {&nhd, "AD 00", "sources disagree"},
    {&nhd, "E0 05", "between E0 and EE"},
};

static glcd_sim *run(const struct row *row)
{
    glcd_sim *sim = glcd_sim_new(row->start->module, GLCD_SIM_SPI);
    sim_run(sim, row->start->script);
    assert_sim_clean(sim);
    sim_run(sim, row->script);
    return sim;
}

START_TEST(legal_sequences_give_their_pixels)
{
    for (size_t i = 0; i < sizeof legal / sizeof legal[0]; i++) {
        glcd_sim *sim = run(&legal[i]);
        ck_assert_msg(strcmp(sim_ink(sim), legal[i].result) == 0, "\"%s\" gave \"%s\"",
                      legal[i].script, sim_ink(sim));
        assert_sim_clean(sim);
        glcd_sim_free(sim);
    }
}

START_TEST(illegal_sequences_are_errors)
{
    for (size_t i = 0; i < sizeof illegal / sizeof illegal[0]; i++) {
        glcd_sim *sim = run(&illegal[i]);
        ck_assert_msg(glcd_sim_error(sim), "\"%s\" gave no error", illegal[i].script);
        assert_sim_error(sim, illegal[i].result);
        glcd_sim_free(sim);
    }
}

START_TEST(unconfirmed_rules_only_warn)
{
    for (size_t i = 0; i < sizeof doubtful / sizeof doubtful[0]; i++) {
        glcd_sim *sim = run(&doubtful[i]);
        ck_assert_pstr_eq(glcd_sim_error(sim), NULL);
        ck_assert_ptr_nonnull(glcd_sim_warning(sim));
        assert_contains(glcd_sim_warning(sim), doubtful[i].result);
        glcd_sim_free(sim);
    }
}

START_TEST(the_state_follows_the_commands_and_a_reset_keeps_only_ram)
{
    glcd_sim *sim = run(&(struct row){&ssd, "=01 81 33 A7 45", NULL});
    glcd_sim_state state = glcd_sim_get_state(sim);
    ck_assert(state.on && state.inverted && state.contrast == 0x33 && state.start_line == 5);
    ck_assert_uint_eq(state.data_bytes, 1025);
    ck_assert_uint_eq(state.command_bytes, 23 + 24 + 2 + 4);

    glcd_sim_reset(sim);
    state = glcd_sim_get_state(sim);
    ck_assert(!state.on && !state.inverted && state.contrast == 0x7F && state.start_line == 0);
    sim_run(sim, "8D 14 C8 AF");
    ck_assert_str_eq(sim_ink(sim), "0,0");
    assert_sim_clean(sim);
    glcd_sim_free(sim);
}

Suite *test_suite(void)
{
    Suite *suite = NULL;
    TCase *tests = test_case_in(&suite, "controller commands");
    tcase_add_test(tests, legal_sequences_give_their_pixels);
    tcase_add_test(tests, illegal_sequences_are_errors);
    tcase_add_test(tests, unconfirmed_rules_only_warn);
    tcase_add_test(tests, the_state_follows_the_commands_and_a_reset_keeps_only_ram);
    return suite;
}
