#!/bin/bash
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

# widths FACE: a line for each glyph, with its code and its width.
widths() {
    awk '/^glyph/ { code = $2; getline; print code, length($0) }' "$ROOT/fonts/$1.txt"
}

test_the_headers_are_in_step_with_their_sources() {
    for face in small_font big_font; do
        glcd-fontgen --strict "$ROOT/fonts/$face.txt" -o "$face.h"
        cmp "$face.h" "$ROOT/include/glcd/fonts/$face.h" || fail "$face.h is stale: run 'make fonts'"
    done
}

test_both_have_ascii_and_the_signs() {
    for face in small_font big_font; do
        glcd-fontgen --strict "$ROOT/fonts/$face.txt" -o out.bin \
            --range 32-126,0xB0,0xB1,0xB5,0x3A9,0x3BC,0x2126,0x2190-0x2193
    done
}

test_only_the_look_alikes_share_a_picture() {
    for face in small_font big_font; do
        expect_equal "$(awk -v RS= '/^glyph/ {
            code = $2; sub(/[^\n]*/, ""); if ($0 in seen) print seen[$0], code; seen[$0] = code
        }' "$ROOT/fonts/$face.txt" | xargs)" 'U+00B5 U+03BC U+03A9 U+2126'
    done
}

test_the_small_font_is_five_columns_in_a_cell_of_six_by_eight() {
    glcd-fontgen "$ROOT/fonts/small_font.txt" -o small.bin
    head -c 6 small.bin >start
    expect_bytes start '01 01 08 07 05 06'
}

test_the_big_font_has_sixteen_rows_and_equal_digits() {
    expect_text "$ROOT/include/glcd/fonts/big_font.h" 'BIG_FONT_HEIGHT 16'
    expect_equal "$(widths big_font | grep -c '^U+003[0-9] 8$')" 10
}

run_tests
