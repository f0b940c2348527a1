#include "support/progress.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/test.h"

/* A job whose first step is quick and whose second is slow. */
static void run_job(FILE *stream, bool quiet)
{
    const struct diag diag = {.stream = stream, .program = "tool", .quiet = quiet};
    struct progress progress = progress_start(&diag, "glyphs", 9);
    progress.next_seconds += 3600;
    progress_update(&progress, 1);
    progress.next_seconds = 0;
    progress_update(&progress, 2);
    progress_end(&progress);
    fputs("end", stream);
    fflush(stream);
}

START_TEST(a_terminal_sees_a_slow_job_unless_it_is_quiet)
{
    const bool quiet = _i;
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    FILE *stream = fopen(ptsname(terminal), "w");
    ck_assert_ptr_nonnull(stream);
    run_job(stream, quiet);
    char seen[64] = {0};
    for (size_t size = 0; size < sizeof seen - 1 && !strstr(seen, "end"); size++) {
        ck_assert_int_eq(read(terminal, seen + size, 1), 1);
    }
    ck_assert_str_eq(seen, quiet ? "end" : "\rtool: 2 of 9 glyphs\r\033[Kend");
    fclose(stream);
    close(terminal);
}

START_TEST(a_log_file_sees_nothing)
{
    FILE *log = tmpfile();
    ck_assert_ptr_nonnull(log);
    run_job(log, false);
    ck_assert_int_eq(ftell(log), (long)strlen("end"));
    fclose(log);
}

Suite *test_suite(void)
{
    Suite *suite;
    TCase *tests = test_case_in(&suite, "progress");
    tcase_add_loop_test(tests, a_terminal_sees_a_slow_job_unless_it_is_quiet, 0, 2);
    tcase_add_test(tests, a_log_file_sees_nothing);
    return suite;
}
