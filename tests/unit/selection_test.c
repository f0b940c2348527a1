#include "font/characters/selection.h"

#include "support/memory.h"
#include "support/random.h"
#include "support/test.h"

static const struct {
    const char *list;
    const char *described;
} good[] = {
    {"32-126,0xB0,U+0410-U+044F", "U+0020-U+007E, U+00B0 '°', U+0410-U+044F"},
    {" 65 - 70 ,\tu+41\r\n", "U+0041-U+0046"},
    {"U+0410-0440", "U+0410-U+0440"},
    {"0X41-70", "U+0041-U+0046"},
    {"Digits,upper", "U+0030-U+0039, U+0041-U+005A"},
    {"latin1,latin-ext", "U+0020-U+007E, U+00A0-U+017F, U+0218-U+021B"},
    {"0-0x10FFFF", "U+0000-U+10FFFF"},
    {"9,10", "U+0009, U+000A"},
};

START_TEST(ranges_are_read)
{
    struct selection selection = {0};
    struct buffer text = {0};
    ck_assert(selection_add_ranges(&selection, good[_i].list, &(struct diag){0}));
    code_set_describe(&selection.codes, &text);
    ck_assert_str_eq(buffer_text(&text), good[_i].described);
    buffer_free(&text);
    selection_free(&selection);
}
END_TEST

static const struct {
    const char *list;
    const char *reason;
    const char *hint;
} bad[] = {
    {"'32-126'", "quotes", "leave them out"},
    {"\"a\"-\"z\"", "quotes", "--chars"},
    {"126-32", "126-32 is reversed", "lower code first"},
    {"32-", "missing", "32-126"},
    {"32,,40", "missing", "32-126"},
    {"A-Z", "'A' is not", "--chars"},
    {"4E00-9FFF", "'4E00' is not", "U+"},
    {"0410-0440", "decimal or hexadecimal", "U+"},
    {"0-9", "holds no digit", "digits"},
    {"32-64-96", "'64-96' is not", "32-126"},
    {"0x110000", "past U+10FFFF", "code point"},
    {"99999999999999999999999", "past U+10FFFF", "code point"},
    {"cyrilic", "no set", "did you mean 'cyrillic'"},
    {"32-126=0x10FFF0", "past U+10FFFF", "lower"},
    {"65-70=1,80=6", "two glyphs are moved to U+0006", "of its own"},
};

START_TEST(a_wrong_range_gets_its_reason)
{
    struct selection selection = {0};
    struct diag diag = {0};
    ck_assert(!selection_add_ranges(&selection, bad[_i].list, &diag));
    assert_contains(diag.message, bad[_i].reason);
    assert_contains(diag.hint, bad[_i].hint);
    selection_free(&selection);
}
END_TEST

/* The counts are those that the standards give. */
static const struct {
    const char *name;
    size_t count;
} sets[] = {{"ascii", 95},
            {"latin1", 191},
            {"gb2312-level1", 3755},
            {"gb2312", 7445 + 2},
            {"jisx0208", 6879}};

START_TEST(named_sets_are_whole)
{
    struct selection selection = {0};
    ck_assert(selection_add_ranges(&selection, sets[_i].name, &(struct diag){0}));
    ck_assert_uint_eq(selection.codes.count, sets[_i].count);
    selection_free(&selection);
}
END_TEST

START_TEST(a_set_agrees_with_an_array_of_flags)
{
    enum {
        SPAN = 400
    };
    struct random random = {(uint64_t)_i};
    struct code_set set = {0};
    bool flags[SPAN] = {false};
    for (int i = 0; i < 6; i++) {
        int first = random_between(&random, 0, SPAN - 140);
        int last = first + random_between(&random, 0, i % 2 ? 3 : 130);
        code_set_add_range(&set, (uint32_t)first, (uint32_t)last);
        memset(flags + first, true, (size_t)last - (size_t)first + 1);
    }
    size_t count = 0;
    uint32_t next = CODE_SET_END;
    for (uint32_t code = SPAN; code-- > 0;) {
        next = flags[code] ? code : next;
        count += flags[code];
        ck_assert(code_set_has(&set, code) == flags[code] && code_set_from(&set, code) == next);
    }
    ck_assert_uint_eq(set.count, count);
    code_set_free(&set);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "selection");
    tcase_add_loop_test(tests, ranges_are_read, 0, COUNT_OF(good));
    tcase_add_loop_test(tests, a_wrong_range_gets_its_reason, 0, COUNT_OF(bad));
    tcase_add_loop_test(tests, named_sets_are_whole, 0, COUNT_OF(sets));
    tcase_add_loop_test(tests, a_set_agrees_with_an_array_of_flags, 0, 5);
    return suite;
}
