#!/bin/bash
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

DEMO=${GLCD_BUILD:-$ROOT/build}/samples/demo

test_six_screens_go_to_the_terminal_and_are_those_of_the_readme() {
    mkdir screens
    expect_status 0 "$DEMO" screens
    expect_equal "$(grep -c '^╭' stdout)" 6
    expect_equal "$(cd screens && echo *)" \
        "1-text.png 2-xor.png 3-horizontal-bars.png 4-vertical-bars.png 5-bitmap.png 6-gauge.png"

    # FreeType's versions may draw the second screen differently. `make demo-image` refreshes.
    convert "$ROOT/docs/images/demo.png" -crop 3x2@ +repage -shave 6x6 readme-%d.png
    for screen in 1 3 4 5 6; do
        compare -metric AE screens/$screen-*.png readme-$((screen - 1)).png null:
    done
}

test_a_missing_folder_is_an_error() {
    expect_status 1 "$DEMO" missing
    expect_text stderr missing/1-text.png
}

run_tests
