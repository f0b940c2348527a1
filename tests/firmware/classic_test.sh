#!/usr/bin/env bash
# The program in classic/ must send the panel the same bytes, whatever builds and runs it.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

BUILD=${GLCD_BUILD:-$ROOT/build}
PROGRAM=("$ROOT"/tests/firmware/classic/*.c)
STRICT=(-Wall -Wextra -Wconversion -Wshadow -pedantic -Werror -I"$ROOT/include")
STYLES=(-UDRAW_OVER_BACKGROUND -DDRAW_OVER_BACKGROUND)

# Each takes options and further sources. The on_* leave the bytes in a file, pc or avr.
on_pc() {
    gcc -std=c99 "${STRICT[@]}" "$@" "${PROGRAM[@]}" "$BUILD/lib/libglcd.a" -o program
    ./program >pc
    [ "$(wc -c <pc)" -gt 3000 ]
}

on_avr() {
    local mcu=$1
    shift
    avr-gcc -mmcu="$mcu" -Os "${STRICT[@]}" "$@" "${PROGRAM[@]}" \
        -x none "$BUILD/samples/$mcu/libglcd.a" -Wl,--no-whole-archive \
        -Wl,--gc-sections -o program.elf
    "$BUILD/tests/firmware/record_avr" program.elf "$mcu" >avr
}

build_for_8052() {
    local sdcc=(sdcc -mmcs51 --std-c99 --stack-auto --Werror -I"$ROOT/include" "$1") source
    shift
    rm -f ./*.rel
    for source in "${PROGRAM[@]}" "$@"; do
        "${sdcc[@]}" -c "$source"
    done
    expect_status 0 "${sdcc[@]}" ./*.rel "$BUILD/samples/mcs51/glcd.lib" -o program.ihx
    expect_equal "$(cat stdout stderr)" ""
}

# Writes fonts.c, which swaps both fonts for others.
own_fonts() {
    glcd-fontgen "$ROOT/fonts/big_font.txt" --chars 'T12°C' -n tall -o tall.h
    glcd-fontgen "$ROOT/fonts/small_font.txt" --chars '-12°C' -n low -o low.h
    cat >fonts.c <<'END'
#include <glcd/classic.h>
#include "low.h"
#include "tall.h"
void glcd_classic_small_font(glcd_display *display) { glcd_set_font(display, GLCD_ASSET(tall)); }
void glcd_classic_big_font(glcd_display *display) { glcd_set_font(display, GLCD_ASSET(low)); }
END
}

test_as_cxx_on_the_pc() {
    for style in "${STYLES[@]}"; do
        on_pc "$style"
        g++ -std=c++11 "${STRICT[@]}" "$style" "${PROGRAM[@]}" "$BUILD/lib/libglcd.a" -o program
        ./program | cmp - pc
    done
}

test_on_avr_as_c_and_as_cxx() {
    for style in "${STYLES[@]}"; do
        on_pc "$style"
        on_avr atmega328p "$style" -std=c99
        cmp avr pc
        expect_equal "$(avr-nm program.elf | grep -Ec ' (small|big)_font$')" 4 # two are its own
        on_avr atmega2560 "$style" -x c++ -std=c++11
        cmp avr pc
    done
}

test_it_builds_for_an_8052() {
    for style in "${STYLES[@]}"; do
        build_for_8052 "$style"
        expect_text program.map '[ classic_small_font.rel ]' '[ classic_big_font.rel ]'
    done
}

# Big text needs more stack than this processor has.
test_all_but_big_text_runs_on_an_8052() {
    echo 'void show_big_text(void) {}' >no_big_text.c
    PROGRAM=("$ROOT"/tests/firmware/classic/{main,text,meters,board}.c no_big_text.c)
    for style in "${STYLES[@]}"; do
        on_pc "$style"
        build_for_8052 "$style"
        printf '%s\n' 'set option analyzer 0' 'step 20000000' quit |
            s51 -t 8052 -I 'if=xram[0xffff],out=8052' program.ihx >ucsim.log
        cmp 8052 pc
    done
}

test_fonts_of_its_own_take_the_place_of_ours() {
    own_fonts
    on_pc
    mv pc shipped
    on_pc fonts.c
    expect_status 1 cmp pc shipped

    # Also where every file of the renderer is linked, with no archive to choose from.
    on_avr atmega328p -std=c99 fonts.c -Wl,--whole-archive
    cmp avr pc
    expect_equal "$(avr-nm program.elf | grep -Ec ' (small|big)_font$')" 2

    build_for_8052 "${STYLES[0]}" fonts.c
    expect_no_text program.map classic_small_font.rel
    expect_no_text program.map classic_big_font.rel
}

write_hello() {
    cat >hello.c <<'END'
#include <glcd/classic.h>
void LcdSendData(char data) { (void)data; }
void LcdSendCommand(char command) { (void)command; }
int main(void) { LcdInit(); LcdStr("Hello"); }
END
}

test_a_font_that_is_not_drawn_with_is_not_linked() {
    write_hello
    gcc "${STRICT[@]}" hello.c "$BUILD/lib/libglcd.a" -o hello
    nm hello >symbols
    expect_text symbols small_font
    expect_no_text symbols big_font

    sed -i /LcdSendData/d hello.c
    expect_status 1 gcc "${STRICT[@]}" hello.c "$BUILD/lib/libglcd.a"
    expect_text stderr LcdSendData
}

test_small_text_leaves_room_in_8_kib_of_flash() {
    write_hello
    avr-gcc -mmcu=atmega328p -Os "${STRICT[@]}" hello.c "$BUILD/samples/atmega328p/libglcd.a" \
        -Wl,--gc-sections -o hello
    [ "$(avr-size hello | awk 'NR == 2 { print $1 + $2 }')" -lt 5500 ]
}

run_tests
