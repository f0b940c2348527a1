#!/bin/bash
# Drives the real editor in tmux. Each test has a server of its own.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

term() {
    tmux -u -f /dev/null -S socket "$@"
}

# eventually COMMAND...: waits for it to succeed, with the latest screen in the file `screen`.
eventually() {
    local deadline=$((SECONDS + 30))
    until term capture-pane -p >screen && "$@"; do
        [ "$SECONDS" -lt "$deadline" ] || fail "never true: $*" "$(cat screen)"
        sleep 0.03
    done
}

see() {
    local text
    for text; do eventually grep -qF -- "$text" screen; done
}

keys() {
    term send-keys -- "$@"
}

# start ARGUMENT...: INPUT names a file for standard input.
start() {
    trap 'term kill-server' EXIT
    cat >run <<END
bash -c 'echo \$\$ >pid; exec glcd-fontedit "\$@" ${INPUT:+<$INPUT}' - ${*@Q}
echo "ended with \$?"
read -r
END
    term new-session -d -x 80 -y 24 bash run
    see '? help'
}

paste() {
    term set-buffer -- "$1"
    term paste-buffer -p
}

# mouse BUTTONS COLUMN ROW M|m: as a terminal reports it. The grid's first pixel is at 6, 4.
mouse() {
    term send-keys -l "$(printf '\033[<%s;%s;%s%s' "$@")"
}

quit() {
    keys q "$@"
    see 'ended with 0'
}

# picture FILE CODE: the rows of a glyph, on one line.
picture() {
    sed -n "/^glyph U+$2/,/^\$/p" "$1" | grep '^[#.]' | xargs
}

make_font() {
    printf '%s\n' 'glcd-font 1' 'height 3' 'baseline 3' '' 'glyph U+0041 A' '#..' '##.' '...' '' \
        'glyph U+0042 B' '..' '..' '#.' >"$1"
}

test_a_new_font_is_drawn_with_keys_and_saved() {
    start --small new.txt --sample AA
    see 'A new font' '8 rows, 95 glyphs' '00 00 00 00 00 00'
    keys Space Right Down Space
    see '01 02 00 00 00 00' '(modified)' '│▀▄    ▀▄ '
    keys S-Down S-Right -
    see '00 02 04 00 00' 'width 5'
    keys s
    see 'Saved new.txt as text'
    quit
    expect_equal "$(picture new.txt 0041)" '..... .#... ..#.. ..... ..... ..... ..... .....'
}

test_the_mouse_draws_erases_and_picks() {
    start new.txt
    mouse 0 6 4 M
    mouse 32 6 7 M
    mouse 32 11 7 M
    mouse 0 11 7 m
    see '0F 08 08 00 00 00'
    mouse 2 7 5 M
    mouse 2 7 5 m
    see '0D 08 08 00 00 00'
    keys u u
    see '00 00 00 00 00 00'
    mouse 0 27 9 M
    see 'U+0031 1'
    mouse 65 1 1 M
    see 'U+0032 2'
    quit
    [ ! -e new.txt ]
}

test_hex_is_typed_pasted_and_cancelled() {
    start new.txt
    keys '7F 01'
    see '7F 01 00 00 00 00' '6_ ██· '
    keys Escape
    see '00 00 00 00 00 00'
    expect_no_text screen modified
    paste $'{ 0x3E, 0x41, // quits\n  0x22 },\n'
    see '3E 41 22 00 00 00'
    keys x Home DC DC FF Enter
    see 'FF 41 22 00 00 00'
    paste 'dd qn'
    see "'qn' is not a hex byte"
    keys C-c u
    see '3E 41 22 00 00 00' '95 glyphs'
    quit n
}

test_a_big_font_takes_bytes_in_either_order() {
    start --big new.txt
    paste '01 02 03 04'
    see '01 02 00 00' '03 04 00 00'
    keys o
    see 'Bytes by column' '01 03 02 04 00'
    quit n
}

test_glyphs_are_added_copied_deleted_and_brought_back() {
    make_font f.txt
    start f.txt
    keys c a '°' Enter v
    see 'U+00B0 °' '03 02 00'
    keys g B Enter d
    see 'Deleted U+0042' '2 glyphs'
    keys u
    see 'U+0042 B' '3 glyphs'
    keys r g U+2603 Enter
    see 'Add it?'
    keys y
    quit y
    expect_equal "$(grep '^glyph' f.txt | xargs)" 'glyph U+0041 A glyph U+00B0 ° glyph U+2603 ☃'
    expect_equal "$(picture f.txt 00B0)" '#.. ##. ...'
}

test_it_asks_before_dropping_changes() {
    make_font f.txt
    cp f.txt before
    start f.txt
    keys e C-c
    see 'Save the changes before quitting?'
    keys Escape
    see '? help' '(modified)'
    quit n
    cmp f.txt before
}

test_another_format_is_not_overwritten_unasked() {
    make_font f.txt
    glcd-fontgen f.txt -o old.bin
    cp old.bin before
    start old.bin
    keys i s
    see 'Save as: old.txt'
    keys old.bin Enter
    see 'old.bin may hold more than would be written back. Replace it?'
    keys n f.txt Enter
    see 'f.txt exists. Replace it?'
    keys y
    quit
    cmp old.bin before
    expect_equal "$(picture f.txt 0041)" '.## ..# ###'
}

test_comments_and_the_changes_of_others_are_not_lost_unasked() {
    make_font f.txt
    echo '// mine' >>f.txt
    start f.txt
    keys s
    see 'f.txt has comments'
    expect_text f.txt '// mine'
    keys y
    see 'Saved'
    echo 'kern A B 1' >>f.txt
    keys s
    see 'f.txt was changed by another program'
    keys C-c
    quit
    expect_text f.txt 'kern A B 1'
}

test_a_failed_save_keeps_the_editor_open() {
    make_font f.txt
    start f.txt -o missing/f.txt
    keys i q y
    see 'Not saved: missing/f.txt' '(modified)'
    keys S g.txt Enter
    quit
    expect_equal "$(picture g.txt 0041)" '.## ..# ###'
}

test_standard_input_is_saved_as_c_and_previewed() {
    make_font f.txt
    INPUT=f.txt start - -o out.inc -f c -n tiny --preview --sample AB
    keys s
    quit
    see '│ ▄     │' '│ ▀▀ ▄  │'
    glcd-fontgen f.txt -n tiny -o direct.h
    expect_equal "$(sed -n '/tiny\[/,$p' out.inc)" "$(sed -n '/tiny\[/,$p' direct.h)"
    expect_text out.inc 'tiny['
}

test_outlines_are_fitted() {
    start --big /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
    see '16 rows, 95 glyphs' '██'
    keys s Enter
    quit
    expect_text DejaVuSans.txt 'height 16' 'family DejaVu Sans'
}

test_a_small_terminal_scrolls_and_a_tiny_one_says_so() {
    start --big new.txt
    keys '?'
    see 'turn a pixel on or off' 'Any key goes back'
    term resize-window -x 40 -y 12
    see 'Any key shows more'
    keys q
    keys jjjjjjjjjjjjjjj Space
    see 'the grid scrolls' ' 15  []'
    term resize-window -x 30 -y 3
    see 'Too small'
    term resize-window -x 100 -y 40
    see '80 00 00 00' ' 0  · '
    quit n
}

test_unsaved_work_survives_being_told_to_end() {
    make_font f.txt
    touch f.unsaved1.txt
    start f.txt
    keys i g
    see 'Go to:'
    kill "$(cat pid)"
    see 'the unsaved font is in f.unsaved2.txt' 'ended with 1'
    expect_equal "$(picture f.unsaved2.txt 0041)" '.## ..# ###'
    expect_equal "$(picture f.txt 0041)" '#.. ##. ...'
}

test_unsaved_work_survives_a_closed_terminal() {
    # LeakSanitizer can spin for ever if the hang-up arrives during its check at exit.
    ASAN_OPTIONS+=:detect_leaks=0
    start new.txt
    keys Space
    see '(modified)'
    term new-window sleep 60
    term kill-window -t :0
    eventually test -f new.unsaved1.txt
    eventually test ! -e "/proc/$(cat pid)/exe"
}

test_wrong_calls_and_bad_files_are_explained() {
    expect_status 2 glcd-fontedit
    expect_text stderr 'name a font'
    expect_status 2 glcd-fontedit a.txt b.txt
    expect_status 2 glcd-fontedit a.txt --small --big
    expect_status 2 glcd-fontedit --smal a.txt
    expect_text stderr "did you mean '--small'"
    expect_status 1 glcd-fontedit typo.bdf
    expect_text stderr 'no such file' '--small or --big'
    make_font f.txt
    expect_status 1 glcd-fontedit --big f.txt
    expect_text stderr 'has 3 rows, not 16'
    expect_status 1 glcd-fontedit f.txt
    expect_text stderr 'needs a terminal'
    echo '##' >>f.txt
    expect_status 1 glcd-fontedit f.txt
    expect_text stderr 'f.txt:14: glyph U+0042 has more rows'
}

run_tests
