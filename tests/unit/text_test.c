#include "support/memory.h"
#include "support/test.h"
#include "support/text.h"

#define BYTES(literal) (const uint8_t *)(literal), sizeof(literal) - 1

static const struct {
    const uint8_t *bytes;
    size_t size;
} forms[] = {
    {BYTES("a\xC2\xB0\n\xF0\x9F\x8C\x94")},
    {BYTES("\xEF\xBB\xBF"
           "a\xC2\xB0\r\n\xF0\x9F\x8C\x94")},
    {BYTES("a\xC2\xB0\r\xF0\x9F\x8C\x94\x1A")},
    {BYTES("\xFF\xFE"
           "a\0\xB0\0\r\0\n\0\x3C\xD8\x14\xDF")},
    {BYTES("\xFE\xFF\0a\0\xB0\0\n\xD8\x3C\xDF\x14")},
    {BYTES("a\0\xB0\0\n\0\x3C\xD8\x14\xDF")},
    {BYTES("\0a\0\xB0\0\n\xD8\x3C\xDF\x14")},
    {BYTES("\xFF\xFE\0\0a\0\0\0\xB0\0\0\0\n\0\0\0\x14\xF3\x01\0")},
};

START_TEST(every_form_gives_the_same_text)
{
    struct diag diag = {0};
    struct buffer text = {0};
    ck_assert(text_decode(forms[_i].bytes, forms[_i].size, TEXT_UNICODE_ONLY, &text, &diag));
    ck_assert_str_eq(buffer_text(&text), "a°\n\U0001F314");
    buffer_free(&text);
}

START_TEST(ideographs_with_a_zero_byte_do_not_turn_the_byte_order)
{
    struct buffer text = {0};
    ck_assert(text_decode(BYTES("\0\x4E\0\x5F\n\0"), TEXT_UNICODE_ONLY, &text, &(struct diag){0}));
    ck_assert(text_decode(BYTES("\x4E\0\x5F\0\0\n"), TEXT_UNICODE_ONLY, &text, &(struct diag){0}));
    ck_assert_str_eq(buffer_text(&text), "一开\n一开\n");
    buffer_free(&text);
}

START_TEST(latin1_is_an_error_with_its_line_unless_allowed)
{
    struct diag diag = {.file = "menu.txt"};
    struct buffer text = {0};
    ck_assert(!text_decode(BYTES("a\n25\xB0"), TEXT_UNICODE_ONLY, &text, &diag));
    assert_contains(diag.message, "menu.txt:2: the text is in an encoding other than");
    buffer_free(&text);
    ck_assert(text_decode(BYTES("a\n25\xB0"), TEXT_LATIN1_FALLBACK, &text, &diag));
    ck_assert_str_eq(buffer_text(&text), "a\n25°");
    buffer_free(&text);
}

START_TEST(binary_data_is_refused_and_the_name_stays_text)
{
    struct diag diag = {.file = "\x1B[2J\n.txt"};
    struct buffer text = {0};
    ck_assert(!text_decode(BYTES("\x01\x02\x03"), TEXT_LATIN1_FALLBACK, &text, &diag));
    assert_contains(diag.message, "\\x1B[2J\\x0A.txt: this is binary data");
    buffer_free(&text);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "text files");
    tcase_add_loop_test(tests, every_form_gives_the_same_text, 0, COUNT_OF(forms));
    tcase_add_test(tests, ideographs_with_a_zero_byte_do_not_turn_the_byte_order);
    tcase_add_test(tests, latin1_is_an_error_with_its_line_unless_allowed);
    tcase_add_test(tests, binary_data_is_refused_and_the_name_stays_text);
    return suite;
}
