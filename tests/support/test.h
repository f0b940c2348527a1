/* What every Check program shares. Each defines test_suite; main is in tests/support/main.c. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <check.h>
#include <string.h>

Suite *test_suite(void);

/* Makes a suite of one case, and returns the case for tcase_add_test. */
TCase *test_case_in(Suite **suite, const char *name);

#define assert_contains(text, part)                                                                \
    ck_assert_msg(strstr((text), (part)) != NULL, "\"%s\" is not in \"%s\"", (part), (text))

#endif
