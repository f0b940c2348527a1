#!/bin/bash
# glcd-c2img as people call it. Netpbm and ImageMagick read what it writes.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"
# shellcheck source=tests/support/fontgen.sh
. "$ROOT/tests/support/fontgen.sh"

FLAG='#......... ######.... ########## ######.... #......... #......... #......... ##........'
FLAG_BYTES='0xFF, 0x8E, 0x0E, 0x0E, 0x0E, 0x0E, 0x04, 0x04, 0x04, 0x04'

# noise SEED WIDTH HEIGHT: a PNG of black, white and clear pixels.
noise() {
    pgmnoise -randomseed "$1" "$2" "$3" | pnmdepth 2 | pnmdepth 255 | pnmtopng -transparent gray50
}

expect_same_pixels() {
    local as_grey=(-background gray50 -flatten -depth 8 pgm:-)
    cmp <(convert "$1" "${as_grey[@]}") <(convert "$2" "${as_grey[@]}") || fail "$1 and $2 differ"
}

test_every_format_of_img2c_comes_back() {
    local options seed=0
    for options in '' --2d --compress '--layout columns --2d' '--layout rows --bit-order lsb' \
        '-f gfx' '-f xbm' '-f arduboy'; do
        seed=$((seed + 1))
        noise "$seed" $((5 + 3 * seed)) $((20 - seed)) | convert - -flatten in.png
        # shellcheck disable=SC2086 # Several options.
        glcd-img2c in.png --pad $options -o in.h
        expect_status 0 glcd-c2img --strict in.h -o out.png
        expect_equal "$(cat stderr)" ''
        expect_same_pixels in.png out.png
    done
}

test_frames_and_masks_come_back_as_a_sheet() {
    local options
    noise 1 33 10 >in.png
    for options in '' '--layout rows' '-f arduboy'; do
        # shellcheck disable=SC2086 # Several options.
        glcd-img2c in.png --frames 11x10 --mask --pad $options -o in.h --source in.c
        expect_status 0 glcd-c2img --strict in.c -o out.png
        expect_text stderr '3 frames of 11x10'
        expect_same_pixels in.png out.png
    done
    glcd-c2img -q in.c -o out.bmp
    expect_same_pixels in.png out.bmp
    expect_status 1 glcd-c2img in.h
    expect_text stderr 'give the .c file'
}

test_a_bmp_has_one_bit_a_pixel() {
    echo "$FLAG_BYTES" | glcd-c2img - --size 10x8 --layout pages --strict -o flag.bmp
    bmptopnm flag.bmp 2>told | pnmtopng >flag.png
    expect_text told '10x8x1'
    expect_equal "$(rows_of flag.png)" "$FLAG"
}

test_the_terminal_shows_two_rows_a_line() {
    expect_equal "$(echo "$FLAG_BYTES" | glcd-c2img -q -)" '┌──────────┐
│█▄▄▄▄▄    │
│██████▀▀▀▀│
│█         │
│█▄        │
└──────────┘'
}

test_a_guess_is_told_with_options_that_work() {
    echo "$FLAG_BYTES" >flag.txt
    expect_status 0 glcd-c2img flag.txt -o flag.png
    expect_text stderr 'assumed --size 10x8 --layout pages --bit-order lsb' 'if it looks wrong, try'
    local other
    read -r -a other < <(sed -n 's/.*, or //p' stderr)
    expect_status 0 glcd-c2img flag.txt "${other[@]}" --strict -o other.png
    [ "$(rows_of other.png)" != "$FLAG" ] || fail 'the other guess is the same picture'
    expect_status 1 glcd-c2img flag.txt --strict -o strict.png
    [ ! -e strict.png ] || fail 'a guess passed --strict'
}

test_text_reads_alike_however_it_was_saved() {
    local file
    printf '/* Fähnchen, 10x8 */\nunsigned char code flag[] = {\n\t%s  \n};' "$FLAG_BYTES" >plain.c
    sed 's/$/\r/' plain.c >crlf.c
    tr '\n' '\r' <plain.c >cr.c
    printf '\xEF\xBB\xBF' | cat - plain.c >bom.c
    iconv -t UTF-16 crlf.c >utf16.c
    iconv -t UTF-16BE plain.c >utf16be.c
    iconv -t LATIN1 plain.c >latin1.c
    for file in *.c; do
        expect_status 0 glcd-c2img - -o flag.png <"$file"
        expect_text stderr '10x8 by a comment'
        expect_equal "$file $(rows_of flag.png)" "$file $FLAG"
    done
}

test_several_arrays_are_listed_shown_and_chosen() {
    cat >old.ino <<END
#define FLAG_W 10
#define FLAG_H 8
const char title[] = "Demo";
const byte heart[] PROGMEM = {
  B01100110,
  B11111111,
  B11111111,
  B01111110,
  B00111100,
  B00011000,
  B00000000,
  B00000000};
const byte flag[] PROGMEM = {$FLAG_BYTES};
const byte *all[] = {heart, flag};
const byte broken[] = {1, 2 3};
END
    expect_status 0 glcd-c2img old.ino --list
    expect_equal "$(tr -s ' ' <stdout)" "heart 8x8, rows, msb (guessed)
flag 10x8, pages, lsb (layout guessed)
broken the value at '3' is not a number"
    expect_status 0 glcd-c2img old.ino
    expect_text stdout '│▄██▄▄██▄│' '│██████▀▀▀▀│'
    expect_status 0 glcd-c2img old.ino -o flag.png
    expect_text stderr "took 'flag', the largest"
    expect_equal "$(rows_of flag.png)" "$FLAG"
    expect_status 1 glcd-c2img old.ino --name haert
    expect_text stderr "did you mean 'heart'?"
    expect_status 1 glcd-c2img old.ino --name broken
    expect_text stderr 'old.ino:15:'
}

test_a_bin_is_a_sprite_or_bare_bytes() {
    noise 2 16 8 >in.png
    glcd-img2c in.png --frames 8x8 --mask -o in.bin
    glcd-c2img -q --strict in.bin --size 8x8 -o out.png
    expect_same_pixels in.png out.png
    head -c 14 in.bin >cut.bin
    expect_status 1 glcd-c2img cut.bin
    expect_text stderr 'damaged or cut short' '--size'
    expect_status 0 glcd-c2img cut.bin --size 14x8
    printf UU | glcd-c2img - --size 2x8 --layout pages -o stripes.png
    expect_equal "$(rows_of stripes.png)" '## .. ## .. ## .. ## ..'
}

test_what_is_no_picture_leaves_the_output_alone() {
    local case
    echo old >out.png
    : >empty.c
    noise 1 8 8 >logo.png
    echo 'int main(void);' >code.c
    echo "char flag[] = {$FLAG_BYTES" >cut.c
    printf 'char flag[] = {1, 2};\0\n' >nul.c
    cp "$ROOT/include/glcd/fonts/small_font.h" font.h
    for case in 'empty.c:is empty' 'logo.png:glcd-img2c' 'code.c:no array' \
        'cut.c:no closing brace' 'nul.c:binary data' 'font.h:glcd-fontgen' 'gone.c:cannot open'; do
        expect_status 1 glcd-c2img "${case%%:*}" -o out.png
        expect_text stderr "${case#*:}"
    done
    expect_status 1 glcd-c2img - --size 84x48 -o out.png <<<"$FLAG_BYTES"
    expect_text stderr '84x48 takes 504 bytes in pages, but there are only 10'
    expect_equal "$(cat out.png)" old
}

# The plain build, since a sanitizer reserves more address space than this.
test_limits_are_named_under_a_memory_cap() {
    local case
    truncate -s 65M size.c
    printf 'char a[] = %s' "$(printf '{%.0s' {1..100000})" >nesting.c
    echo 'char a[][8000000] = {{1}, {2}};' >values.c
    for case in 'size.c:64 MiB' 'nesting.c:64 levels of braces' 'values.c:8388608 values'; do
        (ulimit -v 524288 &&
            expect_status 1 "${GLCD_BUILD:-$ROOT/build}/bin/glcd-c2img" "${case%%:*}")
        expect_text stderr "limit of ${case#*:}"
    done
}

test_wrong_calls_say_what_to_do() {
    expect_status 2 glcd-c2img
    expect_text stderr 'no source was named'
    expect_status 2 glcd-c2img a.c b.png
    expect_text stderr 'name the output with -o'
    expect_status 2 glcd-c2img a.c -o a.jpg
    expect_text stderr '.png, .bmp or .txt'
    expect_status 2 glcd-c2img a.c --layout page
    expect_text stderr pages
}

run_tests
