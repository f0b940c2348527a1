#include <stdlib.h>

#include "support/test.h"

TCase *test_case_in(Suite **suite, const char *name)
{
    TCase *tests = tcase_create(name);
    /* Only a guard against hangs: no test depends on how fast the machine is. */
    tcase_set_timeout(tests, 300);
    *suite = suite_create(name);
    suite_add_tcase(*suite, tests);
    return tests;
}

int main(void)
{
    SRunner *runner = srunner_create(test_suite());
    srunner_run_all(runner, CK_ENV);
    int failures = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
