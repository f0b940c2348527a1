#!/bin/bash
# --help, the man pages and bash completion agree.
# shellcheck source=tests/support/installed.sh
. "$(dirname "$0")/../support/installed.sh"

TOOLS=$(ls "$GLCD_BIN")

# Of lines that start like "-o, --output FILE", the options.
leading_options() {
    grep -oE '^(-[a-zA-Z0-9-]+(, )?)+' | tr -s ', ' '\n' | sort -u
}

help_options() {
    "$1" --help | sed -nE 's/^ {2,6}-/-/p' | leading_options
}

# Only the tags of lists count: an option that is merely mentioned is not documented.
man_options() {
    mandoc -Thtml "$GLCD_PREFIX/share/man/man1/$1.1" | tr -s '\n ' ' ' | sed 's/<dt/\n&/g' |
        sed -n 's|</dt>.*||p' | sed -E 's/<[^>]*>//g' | grep '^-' | grep -F -- -- |
        grep -oE '(^|, )--?[a-zA-Z0-9][a-z0-9-]*' | tr -d ', ' | sort -u
}

# completions WORD...: what bash would offer for the last word.
completions() {
    # shellcheck source=packaging/completion.bash
    . "$GLCD_PREFIX/share/bash-completion/completions/$1"
    COMP_WORDS=("$@")
    COMP_CWORD=$(($# - 1))
    _glcd "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    echo "${COMPREPLY[*]}"
}

test_man_pages_list_the_options_of_help() {
    for tool in $TOOLS; do
        help_options "$tool" >"$tool.help"
        man_options "$tool" >"$tool.man"
        expect_text "$tool.help" --output -o
        diff -u "$tool.help" "$tool.man"
    done
}

test_completion_offers_every_long_option() {
    for tool in $TOOLS; do
        expect_equal "$(completions "$tool" -- | tr " " "\n" | sort)" \
            "$(help_options "$tool" | grep ^--)"
    done
}

test_completion_offers_values_and_leaves_files_to_bash() {
    expect_equal "$(completions glcd-img2c --di)" --dither
    expect_equal "$(completions glcd-img2c --dither a)" atkinson
    expect_equal "$(completions glcd-img2c --layout = r)" rows
    expect_equal "$(completions glcd-fontgen -f u8)" 'u8g2 u8x8'
    expect_equal "$(completions glcd-img2c -o '')" ''
}

test_the_tools_take_every_value_that_completion_offers() {
    tried=0
    for tool in glcd-img2c glcd-c2img glcd-fontgen; do
        for option in $(completions "$tool" --); do
            for value in $(completions "$tool" "$option" ''); do
                # Not 2, which is for a wrong call.
                expect_status 1 "$tool" ./absent.file "$option" "$value"
                tried=$((tried + 1))
            done
        done
    done
    [ "$tried" -ge 30 ]
}

run_tests
