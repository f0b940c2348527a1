#!/bin/bash
# The public surface: the fixed program uses all of it, and the tools keep their options.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

# Outside comments, and without the private names, which end in _.
names_in() {
    cat "$@" | gcc -w -fpreprocessed -dD -E -P - |
        grep -oP '(?<!struct )\b(glcd_|GLCD_|Lcd|DRAW_)\w*[^_\W]\b' | sort -u
}

test_the_fixed_program_uses_every_public_name() {
    local headers=("$ROOT"/include/glcd/*.h)
    names_in "${headers[@]/*format.h//dev/null}" >public
    expect_text public glcd_draw_line GLCD_XOR LcdInit
    # Include guards, and what configures a build rather than being used in one.
    expect_equal "$(comm -23 public <(names_in "$ROOT/tests/compatibility/api_test.c") |
        grep -vxE 'GLCD_(\w+_H|BEGIN_C|END_C|CONFIG|SMALL|ASSET_TYPE)' || true)" ''
}

test_the_tools_keep_their_options() {
    local tool option
    while read -r tool option; do
        [ -f "$tool.txt" ] || "$tool" --help >"$tool.txt"
        grep -qE -- "(^| )$option([ ,=[]|$)" "$tool.txt" || fail "$tool has lost $option"
    done <"$ROOT/tests/compatibility/options.txt"
}

run_tests
