#!/bin/bash
# The models as a user meets them: the sample of docs/testing.md, and the library from outside.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

BUILD=${GLCD_BUILD:-$ROOT/build}

sample() {
    MAKEFLAGS='' make -s GLCD="$ROOT" GLCD_BUILD="$BUILD" "$@"
}

test_the_sample_passes_then_shows_a_change_until_it_is_refreshed() {
    cp -r "$ROOT"/samples/screen-test/{Makefile,*.[ch],expected} .
    expect_status 0 sample

    sed -i 's/"Ready"/"Reedy"/' battery.c
    expect_status 2 sample -B
    expect_no_text stderr low.png
    # The page shows this very report.
    diff <(sed -n '/^expected.full.png:/,/^If the screen/p' "$ROOT/docs/testing.md") \
        <(grep -v '^make' stderr)

    expect_status 0 sample refresh
    expect_equal "$(cat stderr)" "expected/full.png: refreshed"
    expect_status 0 sample
}

test_the_page_quotes_the_sample() {
    local function='/^static bool looks_like/,/^}/p'
    expect_text "$ROOT/docs/testing.md" "static bool looks_like"
    diff <(sed -n "$function" "$ROOT/docs/testing.md") \
        <(sed -n "$function" "$ROOT/samples/screen-test/battery_test.c")
}

test_the_whole_library_links_to_cxx_with_libpng_alone() {
    cat >user.cpp <<'END'
#include <glcd/sim.h>
int main()
{
    glcd_sim *sim = glcd_sim_new(&glcd_sim_ks0108_192x64, GLCD_SIM_PARALLEL);
    printf("%d\n", glcd_sim_get_state(sim).width);
    glcd_sim_free(sim);
}
END
    c++ -std=c++11 -Wall -Wextra -pedantic -Werror -I"$ROOT/include" user.cpp \
        -Wl,--whole-archive "$BUILD/lib/libglcd-sim.a" -Wl,--no-whole-archive -lpng -o user
    expect_equal "$(./user)" 192
}

test_the_library_keeps_to_its_prefix_and_never_exits() {
    nm -g "$BUILD/lib/libglcd-sim.a" >symbols
    expect_text symbols "T glcd_sim_new"
    expect_equal "$(awk 'NF == 3 && $3 !~ /^glcd_/ || $2 ~ /^(_?exit|abort|__assert_fail)$/' symbols)" ""
}

run_tests
