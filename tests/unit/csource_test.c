#include "csource/csource.h"
#include "csource/strings.h"
#include "support/memory.h"
#include "support/test.h"

static struct csource source;
static struct diag diag;

static void clean_up(void)
{
    csource_free(&source);
    diag = (struct diag){0};
}

static const struct c_array *first_array(const char *text)
{
    ck_assert_msg(csource_parse(text, &source, &diag), "%s", diag.message);
    ck_assert_uint_gt(source.array_count, 0);
    return source.arrays;
}

/* Each holds the bytes 1, 2, 0 and 255, in an array named logo unless it has no name. */
static const char *const spellings[] = {
    "const unsigned char logo[] = {0x01, 0X02, 0, 0xff};",
    "unsigned char code logo[4] = {1, 2, 00, 0377,};",
    "static const uint8_t PROGMEM logo[] = {B1, B00000010, 0b0, 0b1111'1111};",
    "char logo[] __attribute__((aligned(4), section(\".x\"))) = {1u, '\\2', '\\0', -1};",
    "U8 logo[] = {_______X, ______X_, ________, XXXXXXXX};",
    "const char logo[] U8X8_FONT_SECTION(\"x\") = \"\\1\\x02\" /* , */ \"\\0\\377\";",
    "byte logo[2][2] = {{1, 2}, {0, 255}};",
    "byte logo[][3] = {{1, 2}, 255};",
    "byte logo[][3] = {\"\\1\\2\", 255};",
    "byte logo[] = {1, 2, [3] = 255};",
    "constexpr std::array<uint8_t, 4> logo = {{1, 2, 0, 255}};",
    "namespace art { const uint8_t logo[] PROGMEM {1, 2, 0, 255}; }",
    "GLCDFONTDECL(logo) = {1, 2, 0, 255};",
    "#define A 1\nenum { B = A << 1 };\nconst int C = 3;\nchar logo[] = {A, B, C % 3, 255};",
    "char logo[] = {1, 1 + 1, 2 < 1, (unsigned char)~(2 - 1 - 1 * 1)};",
    "char logo[] = {1, // \\\n2, /* 3, */ 0, 255};",
    "char logo[] = {1,\n#if 0\n9,\n#if 1\n9,\n#endif\n#elif BIG\n2,\n#else\n9,\n#endif\n0, 255};",
    "#ifdef AVR\nchar logo[] PROGMEM = {\n#else\nchar logo[] = {\n#endif\n1, 2, 0, 255};",
    "Here's mine, it doesn't work:\nchar logo[]\u00A0= {0×01,\u00A00×02, 0, 255}; any ideas?",
    "0x01, 0x02,\n0x00, 0xFF",
    "{1, 2, 0, -1};",
    "\"\\x01\\x02\"\n\"\\0\\xff\"",
    "01 02 00 FF\n",
    "00000001\n00000010\n00000000\n11111111\n",
    "DB 01H,02H\nDB 00H,0FFH",
    "My 84x48 picture:\n1, 2, 0, 255\nThanks, it took 2 days",
};

START_TEST(every_spelling_gives_the_same_bytes)
{
    const struct c_array *array = first_array(spellings[_i]);
    ck_assert_msg(c_array_check(array, &diag), "%s", diag.message);
    ck_assert_str_eq(array->name, strstr(spellings[_i], "logo") ? "logo" : "");
    ck_assert_int_eq(c_array_value_bits(array), 8);
    struct buffer bytes = {0};
    c_array_add_bytes(&bytes, array);
    ck_assert_uint_eq(bytes.size, 4);
    ck_assert_mem_eq(bytes.bytes, "\1\2\0\377", 4);
    buffer_free(&bytes);
}

START_TEST(arrays_have_their_shape_and_comments)
{
    first_array("#define W (2 + 1)\n// one\nuint16_t a[2][W] = {\n{1, 2, 3}, // two\n"
                "{4, 5, 0x100}}; // three\n// four\nFont f = {(uint8_t *)a, .first = 32};");
    const struct c_array *a = csource_array(&source, "a");
    ck_assert_int_eq(a->line, 3);
    ck_assert_int_eq(a->element_bits, 16);
    ck_assert_int_eq(c_array_value_bits(a), 16);
    ck_assert_uint_eq(a->dimension_count, 2);
    ck_assert_uint_eq(a->dimensions[1], 3);
    ck_assert_uint_eq(a->row_length, 3);
    ck_assert_uint_eq(a->line_length, 3);
    ck_assert_str_eq(source.comments[a->first_inner_comment].text, "// two");
    ck_assert_uint_eq(source.comments[a->first_inner_comment].values_before, 3);
    const struct c_array *f = csource_array(&source, "f");
    ck_assert(c_array_declares(f, "Font"));
    ck_assert_str_eq(source.comments[f->first_comment].text, "// four");
    ck_assert_str_eq(f->unknowns[0].text, "a");
    ck_assert_int_eq(f->values[1], 32);
}

static const char *const faults[][2] = {
    {"char a[] = {1,\n2 3};", "x.c:2: the value at '3' is not a number"},
    {"char a[] = {1,\n\n_BV(3)};", "x.c:3: the value at '_BV' is not a number"},
    {"char a[] = {1 / 0};", "is not a number"},
    {"char a[] = {0x10000000000000000};", "is not a number"},
    {"char a[] = {1, 2", "x.c:1: the array 'a' has no closing brace"},
    {"1, 2,\n0xOO, 4, 5", "x.c:2: the value at '0xOO' is not a number"},
    {"1, 2,\nsnip\n4, 5", "x.c:2: the value at 'snip' is not a number"},
};

START_TEST(a_damaged_array_is_an_error_with_its_line)
{
    diag.file = "x.c";
    ck_assert(!c_array_check(first_array(faults[_i][0]), &diag));
    assert_contains(diag.message, faults[_i][1]);
}

static const struct {
    const char *start;
    const char *repeated;
    int count;
    const char *message;
} excesses[] = {
    {"char a[] = ", "{", 65, "limit of 64 levels of braces"},
    {"", "#if A\n", 65, "limit of 64 levels of #if"},
    {"", "a={};", 65537, "limit of 65536 arrays"},
};

START_TEST(a_limit_is_named)
{
    struct buffer text = {0};
    buffer_add_text(&text, excesses[_i].start);
    for (int i = 0; i < excesses[_i].count; i++) {
        buffer_add_text(&text, excesses[_i].repeated);
    }
    ck_assert(!csource_parse(buffer_text(&text), &source, &diag));
    assert_contains(diag.message, excesses[_i].message);
    buffer_free(&text);
}

static const char *const strings[][2] = {
    {"puts(\"a\" /* \"no\" */ \"b\"); // \"no\"\nc = '\"'; f(\"c\\\"\");", "ab\nc\"\n"},
    {"#include \"no.h\"\n#define T \"yes\"\nextern \"C\" {", "yes\n"},
    {"\"\\xC2\" \"\\xB0\", \"\\302\\265\", \"25\\xB0\"", "°\nµ\n25°\n"},
    {"u8\"\\u03A9\", L\"\\x416\", U\"\\U0001F314\", u\"\\xD83C\\xDF14\"",
     "Ω\nЖ\n\U0001F314\n\U0001F314\n"},
    {"R\"x(a\\n)\"b)x\", u8R\"(Ж)\"", "a\\n)\"b\nЖ\n"},
    {"\"a\\\nb\\0c\", 1'000, \"d", "abc\nd\n"},
};

START_TEST(strings_are_found_and_unescaped)
{
    struct buffer text = {0};
    csource_add_strings(&text, strings[_i][0]);
    ck_assert_str_eq(buffer_text(&text), strings[_i][1]);
    buffer_free(&text);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "C source");
    tcase_add_checked_fixture(tests, NULL, clean_up);
    tcase_add_loop_test(tests, every_spelling_gives_the_same_bytes, 0, COUNT_OF(spellings));
    tcase_add_test(tests, arrays_have_their_shape_and_comments);
    tcase_add_loop_test(tests, a_damaged_array_is_an_error_with_its_line, 0, COUNT_OF(faults));
    tcase_add_loop_test(tests, a_limit_is_named, 0, COUNT_OF(excesses));
    tcase_add_loop_test(tests, strings_are_found_and_unescaped, 0, COUNT_OF(strings));
    return suite;
}
