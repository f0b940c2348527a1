#!/bin/bash
# glcd-fontgen: one font in, at some size, and each of its own formats out.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"
# shellcheck source=tests/support/fontgen.sh
. "$ROOT/tests/support/fontgen.sh"

BUILT=${GLCD_BUILD:-$ROOT/build}

compile() {
    gcc -Wall -Wextra -pedantic -Werror "$@"
}

# array_bytes HEADER NAME: the array as a compiler sees it, into the file array.bin.
array_bytes() {
    printf '#include <stdio.h>\n#include "%s"\nint main(void) { return !fwrite(%s, sizeof %s, 1, stdout); }\n' \
        "$1" "$2" "$2" >dump.c
    compile -std=c89 dump.c -o dump
    ./dump >array.bin
}

test_bin_is_the_bytes_of_the_array() {
    glcd-fontgen "$SANS" --size 16 --compress -o font.h
    glcd-fontgen - --size 16 --compress -f bin <"$SANS" >font.bin
    array_bytes font.h DejaVuSans_16px
    cmp array.bin font.bin
    expect_text font.h 'glcd-fontgen DejaVuSans.ttf --size 16 --compress' Bitstream
    expect_no_text font.h /usr/share
}

test_compression_loses_nothing_and_stats_tell_the_cost() {
    glcd-fontgen "$X11/10x20.pcf.gz" -o plain.bin --preview=plain.png
    expect_status 0 glcd-fontgen "$X11/10x20.pcf.gz" --compress --stats -o packed.bin --preview=packed.png
    expect_text stderr "95 glyphs, 20 rows: $(wc -c <packed.bin) bytes of flash ($(wc -c <plain.bin) without"
    [ "$(wc -c <packed.bin)" -lt "$(wc -c <plain.bin)" ]
    glcd-fontgen packed.bin -f bin | cmp - plain.bin
    cmp packed.png plain.png
}

# Each font is set by the very call that its header's comment shows.
test_the_renderer_draws_each_kind_of_header() {
    glcd-fontgen "$X11/5x8.pcf.gz" >fonts.h
    glcd-fontgen "$X11/10x20.pcf.gz" >>fonts.h
    glcd-fontgen "$X11/10x20.pcf.gz" --compress -n packed >>fonts.h
    expect_equal "$(grep -o 'glcd_set_[a-z_]*' fonts.h | xargs)" \
        'glcd_set_font glcd_set_cell_font glcd_set_font glcd_set_compressed_font'
    sed -n 's/^ \* Use it with: \(.*\);.*/SHOW(\1)/p' fonts.h >calls.h
    cat >program.c <<'END'
#include <glcd/glcd.h>
#include <glcd/sim.h>
#include "fonts.h"
int main(void)
{
    static glcd_display display;
    static uint8_t pixels[GLCD_FRAME_SIZE(128, 64)];
    glcd_sim *sim = glcd_sim_new(&glcd_sim_ssd1306_128x64, GLCD_SIM_SPI);
    glcd_init_frame(&display, &glcd_ssd1306_128x64, glcd_sim_port(sim), pixels, sizeof pixels);
#define SHOW(call)                                    \
    call;                                             \
    glcd_clear(&display);                             \
    glcd_draw_text(&display, 0, 0, "[\\]^", GLCD_OR); \
    if (glcd_flush(&display) != GLCD_OK) return 1;    \
    puts("P1 128 64");                                \
    for (int i = 0; i < 128 * 64; i++) printf("%d\n", glcd_sim_pixel(sim, i % 128, i / 128));
#include "calls.h"
    return 0;
}
END
    compile -I"$ROOT/include" program.c -L"$BUILT/lib" -lglcd-sim -lglcd -lpng -o program
    # Netpbm draws the same text.
    for font in 5x8 10x20 10x20; do
        glcd-fontgen "$X11/$font.pcf.gz" -o font.bdf
        pbmtext -font font.bdf -nomargins '[\]^' | pnmpad -white -width 128 -height 64 -halign 0 -valign 0
    done >expected.pbm
    ./program | pnmtopnm | cmp - expected.pbm
}

test_headers_and_tables_land_in_flash() {
    glcd-fontgen "$X11/5x8.pcf.gz" -n small -o small.h --source small.c
    glcd-fontgen "$X11/10x20.pcf.gz" -f table -n table -o table.h --source table.c
    for name in small table; do
        avr-gcc -mmcu=atmega328p -Wall -Wextra -pedantic -Werror -c $name.c
        avr-objdump -t $name.o | grep -q "\.progmem.* $name$"
        sdcc -mmcs51 --Werror -c $name.c
        grep -q '^A CONST size [1-9A-F]' $name.rel
    done
}

test_sizes_give_their_rows() {
    for pair in --small:8 --big:16 --height=11:11 -q:16; do
        glcd-fontgen "$SANS" "${pair%:*}" --chars Hg -o font.txt
        grep -qx "height ${pair#*:}" font.txt
    done
}

test_awkward_file_names_and_two_sizes_compile_together() {
    local count=0
    art_font source.txt 1 1 A '#.'
    for name in a.bold.ttf 1.txt 'my-font (2).txt' int.txt шрифт.txt; do
        cp source.txt "$name"
        glcd-fontgen "$name" -o "$((count += 1)).h"
    done
    glcd-fontgen "$SANS" --size 12 --chars '*/??/' -o 6.h
    glcd-fontgen "$SANS" --size 16 --chars "\\" -o 7.h
    printf '#include "%s.h"\n' 1 2 3 4 5 6 7 6 >use.c
    echo 'int main(void) { return DejaVuSans_12px[2] >= DejaVuSans_16px[2]; }' >>use.c
    compile -std=c89 use.c -o use
    ./use
    g++ -std=c++11 -Wall -Wextra -pedantic -Werror -fsyntax-only -x c++ use.c
}

test_three_files_share_one_copy_with_source() {
    glcd-fontgen "$X11/6x13.pcf.gz" -n ui -o ui.h --source ui.c --depfile ui.d
    for user in a b main; do
        printf '#include "ui.h"\nint %s(void) { return ui[2] != UI_HEIGHT; }\n' $user >$user.c
    done
    compile a.c b.c main.c ui.c -o program
    ./program
    expect_equal "$(nm program | grep -c ' ui$')" 1
    expect_text ui.d ui.h: 6x13.pcf.gz
}

test_a_table_keeps_the_glyphs_around_a_backslash_apart() {
    art_font brackets.txt 2 2 '[' '#.. ...' "\\" '... #..' ']' '#.. ##.' '^' '.#. ...' '`' '##. ...'
    glcd-fontgen brackets.txt -f table -o table.h
    expect_text table.h 'brackets[6][2]' 'BRACKETS_FIRST 91' 'BRACKETS_ADVANCE 3'
    array_bytes table.h brackets
    expect_bytes array.bin '01 00 02 00 03 02 00 01 00 00 01 01'
}

test_a_table_of_16_rows_has_the_top_byte_first() {
    art_font tall.txt 16 16 A '#. .. .. .. .. .. .. .# .. #. .. .. .. .. .. .#'
    glcd-fontgen tall.txt -f table --columns 3 -o table.h
    expect_text table.h 'tall[1][3][2]'
    array_bytes table.h tall
    expect_bytes array.bin '01 02 80 80 00 00'
    expect_status 1 glcd-fontgen tall.txt -f table --columns 1
    expect_text stderr 'need 2 columns'
}

test_a_sparse_table_has_no_blank_rows() {
    art_font far.txt 1 1 A '#' Я '#'
    expect_status 0 glcd-fontgen far.txt -f table
    expect_text stdout 'far[2][1]' 'U+042F Я'
    expect_no_text stdout FAR_FIRST
}

test_stems_are_equal_under_any_freetype_properties() {
    glcd-fontgen "$SANS" --size 12 -o plain.txt
    expect_equal "$(glyph_in plain.txt 0048 | cut -d' ' -f4)" .#.....#.
    for properties in truetype:interpreter-version={35,40} autofitter:no-stem-darkening=0; do
        FREETYPE_PROPERTIES=$properties glcd-fontgen "$SANS" --size 12 -f text | cmp - plain.txt
    done
}

test_hinting_can_be_chosen() {
    for kind in native auto light none; do
        glcd-fontgen "$SANS" --size 12 --hinting $kind -f text | cksum
    done | sort -u >sums
    expect_equal "$(wc -l <sums)" 4
}

test_digits_keep_no_blank_rows() {
    glcd-fontgen "$SANS" --size 24 --range digits -o digits.txt
    expect_text digits.txt 'height 18'
    glyph_in digits.txt 0038 | tr ' ' '\n' >eight
    expect_equal "$(grep -c '#' eight)" 18
}

test_clipped_ink_is_reported_by_code() {
    expect_status 0 glcd-fontgen "$SANS" --size 16 --height 12 --chars HEgj -o font.txt
    expect_text stderr "clipped from U+0067 'g', U+006A 'j'"
    expect_no_text stderr U+0048
    expect_status 1 glcd-fontgen "$SANS" --size 16 --height 12 --chars HEgj --strict -o strict.txt
    [ ! -e strict.txt ]
}

test_a_bitmap_font_has_only_its_own_size() {
    for option in --size=20 --small --big; do
        expect_status 1 glcd-fontgen "$X11/6x13.pcf.gz" $option
        expect_text stderr '13 px (13 rows)'
    done
    glcd-fontgen "$X11/6x13.pcf.gz" -o own.txt
    glcd-fontgen "$X11/6x13.pcf.gz" --height 13 -f text | cmp - own.txt
    expect_status 1 glcd-fontgen own.txt --big
    expect_text stderr '13 rows'
}

write_bdf() {
    cat <<END
STARTFONT 2.1
FONT j
SIZE 5 75 75
FONTBOUNDINGBOX 4 5 -2 -1
STARTPROPERTIES 5
FONT_ASCENT 4
FONT_DESCENT 1
CHARSET_REGISTRY "$1"
CHARSET_ENCODING "$2"
COPYRIGHT "Public domain"
ENDPROPERTIES
CHARS 1
STARTCHAR j
ENCODING $3
SWIDTH 600 0
DWIDTH 3 0
BBX 4 5 -2 -1
BITMAP
10
00
10
10
E0
ENDCHAR
ENDFONT
END
}

test_ink_left_of_the_pen_is_all_drawn() {
    write_bdf ISO10646 1 106 >j.bdf
    glcd-fontgen j.bdf --chars j --sample jj --preview=jj.png
    expect_equal "$(rows_of jj.png)" \
        '.......... ....#..#.. .......... ....#..#.. ....#..#.. .######... ..........'
}

test_a_bdf_reads_alike_however_it_was_saved() {
    write_bdf ISO10646 1 106 >j.bdf
    glcd-fontgen j.bdf --chars j -o expected.txt
    gzip <j.bdf >packed
    sed 's/$/ \r/; s/ /\t/' j.bdf >untidy
    iconv -t UTF-16 j.bdf >wide
    sed 's/ /\xC2\xA0/g' j.bdf >from_a_web_page
    expect_text expected.txt 'copyright Public domain'
    for file in packed untidy wide from_a_web_page; do
        glcd-fontgen $file --chars j -f text | cmp - expected.txt
    done
}

test_older_encodings_become_unicode() {
    write_bdf KOI8 R 241 | glcd-fontgen - --range all -o koi.txt
    expect_equal "$(codes_in koi.txt)" 042F
    write_bdf GB2312.1980 0 $((0x5650)) | glcd-fontgen - --range all -o gb.txt
    expect_equal "$(codes_in gb.txt)" 4E2D
}

test_large_glyphs_are_exact_or_name_the_limit() {
    local even odd
    even=$(printf '#.%.0s' {1..32}) odd=$(printf '.#%.0s' {1..32})
    art_font board.txt 64 64 A "$(printf "$even $odd %.0s" {1..32})"
    glcd-fontgen board.txt --compress -f bin | glcd-fontgen - -o back.txt
    expect_equal "$(glyph_in back.txt 0041)" "$(printf "$even $odd %.0s" {1..32} | xargs)"
    art_font wide.txt 1 1 A "$(printf '#%.0s' {1..256})"
    expect_status 1 glcd-fontgen wide.txt
    expect_text stderr U+0041 255
}

test_a_font_over_64_kib_is_exact() {
    glcd-fontgen "$UNIFONT" --size 16 --range 0x4E00-0x5600 -o big.bin
    [ "$(wc -c <big.bin)" -gt 65536 ]
    glcd-fontgen big.bin --range 0x5600 -o last.txt
    glcd-fontgen "$UNIFONT" --size 16 --range 0x4E00,0x5600 -o direct.txt
    expect_equal "$(glyph_in last.txt 5600)" "$(glyph_in direct.txt 5600)"
}

# Sanitizers cannot start under a memory cap, so this runs the plain build.
capped() {
    (ulimit -v $((512 * 1024)) && "$BUILT/bin/glcd-fontgen" "$@")
}

# bdf_of_boxes COUNT SIDE
bdf_of_boxes() {
    write_bdf ISO10646 1 106 | sed "/^CHARS /{s/1/$1/;q}"
    awk -v count="$1" -v side="$2" 'BEGIN {
        for (i = 0; i < count; i++)
            print "STARTCHAR x\nENCODING " i "\nDWIDTH 1 0\nBBX " side, side " 0 0\nBITMAP\n80\nENDCHAR"
        print "ENDFONT" }'
}

test_limits_are_named_under_a_memory_cap() {
    bdf_of_boxes 200001 1 >many.bdf
    bdf_of_boxes 20000 700 >vast.bdf
    bdf_of_boxes 1 1 | sed 's/^BBX 1/BBX 2049/' >one.bdf
    truncate -s 129M long.ttf
    while IFS='|' read -r call text; do
        # shellcheck disable=SC2086 # Several arguments are meant.
        expect_status 1 capped $call
        expect_text stderr "$text"
    done <<END
many.bdf|limit of 200000
vast.bdf|limit of 200 million pixels
one.bdf --range all|U+0000 is over the limit of 2048 pixels a side
long.ttf|limit of 128 MiB
$SANS --chars-from long.ttf|limit of 128 MiB
$UNIFONT --size 512 --range 0x4E00-0x9FFF|limit of 200 million pixels
$UNIFONT --height 255 --range 0x4E00-0x9FFF|limit of 200 million pixels
$UNIFONT --range $(printf '0-0xCFFF=0x%d0000,' 1 2 3 4)65|limit is 200000
END
}

test_codes_past_16_bits_draw_their_own_glyphs() {
    art_font moons.txt 2 2 U+1F314 '##. ...' U+F314 '... #..'
    glcd-fontgen moons.txt --sample $'\U1F314\uF314' --preview=moons.png
    expect_equal "$(rows_of moons.png)" '........ .##..... ....#... ........'
}

test_previews_go_where_the_data_does_not() {
    art_font dot.txt 2 2 A '#. #.'
    expect_status 0 glcd-fontgen dot.txt --preview
    expect_text stdout ▄ ▀
    expect_no_text stdout '#define'
    expect_status 0 glcd-fontgen dot.txt --preview -f c
    expect_text stdout '#define'
    expect_text stderr ▄
    glcd-fontgen dot.txt --panel pcd8544 --sample 'AA' --preview=panel.png
    expect_equal "$(rows_of panel.png | wc -w)" 48
    expect_equal "$(rows_of panel.png | cut -d' ' -f2)" "#.#$(printf '.%.0s' {1..81})"
}

test_a_sample_names_what_the_font_lacks() {
    art_font dot.txt 2 2 A '#. #.'
    expect_status 0 glcd-fontgen dot.txt --sample $'A\né' --strict
    expect_text stderr "a box for U+00E9 'é';"
}

test_damaged_input_leaves_the_output_alone() {
    echo old >font.h
    head -c 600000 "$SANS" >cut.ttf
    head -c 3000 "$X11/6x13.pcf.gz" >cut.pcf.gz
    write_bdf ISO10646 1 106 | head -n 20 >cut.bdf
    : >empty.ttf
    for file in cut.ttf cut.pcf.gz cut.bdf empty.ttf absent.ttf; do
        expect_status 1 glcd-fontgen $file -o font.h
        expect_text stderr "error: $file"
    done
    expect_equal "$(cat font.h)" old
}

test_an_input_is_never_overwritten() {
    art_font dot.txt 1 1 A '#.'
    echo A >words.txt
    expect_status 1 glcd-fontgen dot.txt -o dot.txt
    expect_status 1 glcd-fontgen dot.txt --chars-from words.txt -o words.txt
    expect_equal "$(cat words.txt)" A
}

test_wrong_calls_say_what_to_do() {
    expect_status 2 glcd-fontgen
    expect_text stderr usage
    while IFS='|' read -r options text; do
        # shellcheck disable=SC2086 # Several options are meant.
        expect_status 2 glcd-fontgen "$SANS" $options
        expect_text stderr "$text"
    done <<'END'
--small --big|both 8 and 16 rows
--height 256|1 to 255
--hinting ligth|did you mean 'light'
--compress -f text|--compress does not go
--source f.c -f bin|--source does not go
--depfile f.d|needs an output
--glyph bell.png|0xE000=bell.png
--kern --mono|leave one
--kern -f table|--kern does not go
-n 2big|2big
-o font.ttf|cannot be written
END
}

run_tests
