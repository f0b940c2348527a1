#!/bin/bash
# shellcheck source=tests/support/installed.sh
. "$(dirname "$0")/../support/installed.sh"

# Runs make, and prints the files that it made.
remade() {
    make CFLAGS=-O0 | grep -oE '(-o|qcs) build/[^ ]+' | sed 's|.*/||' | xargs
}

test_a_change_rebuilds_only_what_uses_it() {
    copy_sample
    make -s CFLAGS='-O0 -Wall -Wextra -Werror'
    build/preview >before
    expect_text before '██'
    expect_equal "$(remade)" ''

    touch drop.png
    expect_equal "$(remade)" 'drop.h humidity.o libscreens.a preview'
    expect_equal "$(remade)" ''
    build/preview | cmp - before

    change logo.png
    expect_equal "$(remade)" 'logo.h splash.o libscreens.a preview'
    build/preview >after
    expect_status 1 cmp before after

    font=$(fc-match -f '%{file}' 'DejaVu Sans:style=Book')
    expect_status 1 make --question --what-if="$font" build/digits.h
}

run_tests
