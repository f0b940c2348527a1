#!/bin/bash
# The output rules that all tools share, tried through glcd-img2c.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

# Its header is about 200 KB: more than a pipe holds.
prepare() {
    pbmmake -gray 512 512 >in.pbm
    mkdir out
    echo old >out/image.h
}

expect_untouched() {
    expect_equal "$(ls -A out) $(cat out/image.h)" "image.h old"
}

# limited OPTION LIMIT ARGUMENT...: sanitizers cannot run under such limits, so the plain build does.
limited() {
    (ulimit "$1" "$2" && exec "${GLCD_BUILD:-$ROOT/build}/bin/glcd-img2c" "${@:3}")
}

test_an_output_is_replaced_and_keeps_its_permissions() {
    prepare
    chmod 640 out/image.h
    glcd-img2c in.pbm -o out/image.h
    expect_text out/image.h IN_WIDTH
    expect_equal "$(ls -A out) $(stat -c %a out/image.h)" "image.h 640"
}

test_bad_input_leaves_the_output() {
    prepare
    pnmtopng in.pbm | head -c -20 >cut.png
    : >empty.png
    for input in cut.png empty.png missing.png out; do
        expect_status 1 glcd-img2c in.pbm "$input" -o out/image.h
        expect_text stderr "error: $input: "
    done
    expect_untouched
}

test_a_full_disk_leaves_the_output() {
    prepare
    expect_status 1 limited -f 16 in.pbm -o out/image.h
    expect_text stderr 'out/image.h: cannot write'
    expect_status 1 glcd-img2c in.pbm -o /dev/full
    expect_text stderr 'No space left'
    expect_untouched
}

test_two_outputs_are_written_both_or_neither() {
    prepare
    expect_status 1 limited -f 16 in.pbm -o out/image.h --source out/image.c
    expect_status 1 glcd-img2c in.pbm -o out/image.h --source missing/image.c
    expect_status 1 glcd-img2c in.pbm -o out/image.h --source out/../out/image.h
    expect_untouched
}

test_a_closed_pipe_is_a_failure() {
    prepare
    { glcd-img2c in.pbm 2>stderr || echo $? >status; } | true
    expect_equal "$(cat status)" 1
    expect_text stderr 'Broken pipe'
}

# strace sends the signal as the tool enters its first write.
test_a_kill_during_writing_leaves_the_output() {
    prepare
    expect_status 137 strace -o trace -e trace=write -e inject=write:signal=KILL \
        glcd-img2c in.pbm -o out/image.h
    expect_equal "$(cat out/image.h)" old
}

test_an_interrupt_during_writing_leaves_a_whole_file_and_no_other() {
    prepare
    expect_status 143 strace -o trace -e trace=write -e inject=write:signal=TERM \
        glcd-img2c in.pbm -o out/image.h
    expect_equal "$(ls -A out) $(tail -n 1 out/image.h)" "image.h #endif"
}

test_an_input_is_never_overwritten() {
    prepare
    cp in.pbm copy
    ln -s in.pbm soft.h
    ln in.pbm hard.h
    for output in --output={./in.pbm,soft.h,hard.h} --source=in.pbm --preview=in.pbm; do
        expect_status 1 glcd-img2c in.pbm -f c "$output"
        expect_text stderr 'would overwrite an input'
    done
    cmp in.pbm copy
}

test_links_are_followed_and_dev_stdout_appends() {
    prepare
    ln -s out/image.h link.h
    ln -s out/new.h dangling.h
    glcd-img2c in.pbm -o link.h
    glcd-img2c in.pbm -o dangling.h
    [ -L link.h ] && [ -L dangling.h ]
    cmp out/image.h out/new.h
    glcd-img2c in.pbm -o /dev/stdout >>out/new.h
    cat out/image.h out/image.h | cmp - out/new.h
}

test_binary_data_stays_off_a_terminal() {
    prepare
    expect_status 1 script -qec 'glcd-img2c in.pbm -f bin' /dev/null
    expect_text stdout 'would garble the terminal'
}

test_make_follows_the_depfile() {
    pbmmake 8 8 | tee my\ \$logo.pbm >other.pbm
    glcd-img2c my\ \$logo.pbm other.pbm -o logo.h --depfile logo.d
    printf 'logo.h:\n\ttrue\ninclude logo.d\n' >Makefile
    touch -d '1 minute ago' ./*.pbm logo.h
    expect_status 0 env -u MAKEFLAGS make -q
    touch my\ \$logo.pbm
    expect_status 1 env -u MAKEFLAGS make -q
}

test_limits_are_named_under_a_memory_cap() {
    local cap=$((512 * 1024))
    echo 'P4 30000 30000' >vast.pbm
    echo 'P4 8000 8000' >large.pbm
    truncate -s 1G long.png
    expect_status 1 limited -v $cap vast.pbm --fit 8x8
    expect_text stderr 'limit of 250 million'
    expect_status 1 limited -v $cap large.pbm
    expect_text stderr 'limit of 50 million' --fit
    expect_status 1 limited -v $cap long.png
    expect_text stderr 'limit of 128 MiB'
    expect_status 1 limited -v $cap /dev/zero
    expect_text stderr 'limit of 128 MiB'
}

test_a_large_png_is_shrunk_without_being_held() {
    pbmmake -black 6000 6000 | pnmtopng >large.png
    limited -v $((24 * 1024)) large.png --fit 2x8 -o small.bin
    expect_bytes small.bin "18 18"
}

run_tests
