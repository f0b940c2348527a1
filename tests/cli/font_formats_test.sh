#!/bin/bash
# Other libraries' fonts, out of and into glcd-fontgen. A C compiler and FreeType read the output.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"
# shellcheck source=tests/support/fontgen.sh
. "$ROOT/tests/support/fontgen.sh"

SMALL=$ROOT/fonts/small_font.txt

# compiled_bytes HEADER ARRAY: as the compiler sees them, after what the libraries declare.
compiled_bytes() {
    cat >dump.c <<END
#include <stdint.h>
#include <stdio.h>
#define PROGMEM
typedef struct { uint16_t at; uint8_t w, h, advance; int8_t x, y; } GFXglyph;
typedef struct { uint8_t *bits; GFXglyph *glyphs; uint16_t first, last; uint8_t pitch; } GFXfont;
#include "$1"
int main(void) { return fwrite($2, sizeof $2, 1, stdout) != 1; }
END
    cc -std=c99 -Wall -Wextra -pedantic -Werror dump.c -o dump
    ./dump | od -An -v -tx1 | tr a-f A-F | xargs
}

without_names() {
    grep -v '^family \|^copyright ' "$1"
}

test_compiled_bytes_are_those_of_the_libraries() {
    local tall='#. ## .. .# .. .. .. .. .# #.'
    art_font eff.txt 5 4 F '###. #... ##.. #... ....'
    glcd-fontgen eff.txt -f gfx -n f -o gfx.h
    expect_equal "$(compiled_bytes gfx.h fBitmaps)" 'F3 40'
    expect_text gfx.h '{0, 3, 4, 4, 0, -3}' '0x46, 0x46, 5}'

    art_font tall.txt 10 10 A "$tall"
    glcd-fontgen tall.txt -f u8x8 -n f -o u8x8.h
    expect_equal "$(compiled_bytes u8x8.h f)" \
        '41 41 01 02 03 0A 00 00 00 00 00 00 02 01 00 00 00 00 00 00'

    art_font two.txt 10 10 A "${tall// /. }." B '#. #. #. #. #. #. #. #. #. #.'
    glcd-fontgen two.txt -f glcdfc -n f -o glcdfc.h
    expect_equal "$(compiled_bytes glcdfc.h f)" '00 0E 02 0A 41 02 02 01 03 0A 80 40 FF C0'

    art_font dots.txt 4 4 F '###. #... ##.. #...' … '...... ...... ...... #.#.#.'
    glcd-fontgen dots.txt -f u8g2 -n f -o u8g2.h
    expect_equal "$(compiled_bytes u8g2.h f)" "02 00 02 02 03 03 01 01 04 05 04 00 00 00 00 00 00 \
00 00 00 00 00 09 46 07 E3 CC 88 2A 02 00 00 00 04 FF FF 20 26 06 CD 4E 2A 00 00"
    expect_text u8g2.h 'dots.txt --format u8g2' "f: 2 glyphs, 4 rows, 44 bytes in u8g2's format"
}

test_a_font_comes_back_by_its_content() {
    local options
    glcd-fontgen "$SANS" --size 12 --range 32-126,0xB0 -o before.txt
    for options in c bin 'c --compress' 'bin --compress' bdf png gfx u8g2; do
        # shellcheck disable=SC2086 # Several options.
        glcd-fontgen before.txt -f $options -o font.dat
        expect_status 0 glcd-fontgen --strict font.dat --range all -o after.txt
        diff <(without_names before.txt) <(without_names after.txt) || fail "through $options"
    done
}

test_a_font_of_cells_comes_back_from_formats_of_cells() {
    local format
    glcd-fontgen "$SMALL" --range 32-126 -o before.txt
    for format in table glcdfc; do
        glcd-fontgen before.txt -f "$format" | glcd-fontgen - -o after.txt
        diff <(without_names before.txt) <(without_names after.txt) || fail "through $format"
    done
    glcd-fontgen before.txt -f u8x8 -o font.h --source font.c
    glcd-fontgen font.c -o after.txt
    expect_equal "$(glyph_in after.txt 004C)" \
        '#....... #....... #....... #....... #....... #....... #####... ........'
}

test_ink_keeps_its_place_when_the_baseline_is_outside_the_line() {
    local baseline format
    for baseline in 6 -2; do
        art_font font.txt 2 "$baseline" '~' '#.. .#.'
        glcd-fontgen font.txt -f gfx -n f | grep U+007E >before
        for format in png bdf u8g2; do
            glcd-fontgen font.txt -f "$format" | glcd-fontgen - -f gfx -n f | grep U+007E >after
            diff before after || fail "baseline $baseline, through $format"
        done
    done
}

test_freetype_draws_our_bdf() {
    art_font font.txt 4 3 L '#... #... ###. ....' j '.#. ... .#. #..'
    glcd-fontgen font.txt -o font.bdf
    convert -font ./font.bdf -pointsize 4 label:Lj -trim -monochrome drawn.png
    expect_equal "$(rows_of drawn.png)" '#....# #..... ###..# ....#.'
}

# The table of many a Nokia 5110 sketch, with its yen for a backslash, in Latin-1 and with CRLF.
test_an_old_table_gets_a_degree_sign_and_moves_to_u8g2() {
    glcd-fontgen "$SMALL" --range 32-126 -f table |
        awk -F'[{}]' 'BEGIN { print "static const byte ASCII[][5] =\r\n{\r"; code = 32 }
            /^ *\{0x/ { printf "%s{%s} // %02x %s\r\n", code == 32 ? " " : ",", $2, code,
                        code == 92 ? "¥" : sprintf("%c", code); code++ }
            END { print "};\r" }' | iconv -t LATIN1 >old.ino
    glcd-fontgen -q old.ino --range all "$SMALL" --chars ° -f u8g2 -o new.h
    glcd-fontgen new.h -o after.txt
    glcd-fontgen "$SMALL" --range 32-126,0xB0 -o before.txt
    diff <(without_names before.txt) <(without_names after.txt)
}

test_rows_are_read_with_a_head_or_with_nothing_around_them() {
    local file
    glcd-fontgen "$SMALL" --range 32-126 -f table | sed -n 's/^ *{\(0x.*\)},.*/\1,/p' >bare
    printf '%s\n' 'uint8_t f[] = {5, 8, 0x20, 95,' "$(cat bare)" '};' >utft
    printf '%s\n' 'uint8_t f[] = {8, 5, 1, 32, 126,' "$(cat bare)" '};' >pico
    glcd-fontgen "$SMALL" --range 32-126 -o before.txt
    for file in bare utft pico; do
        glcd-fontgen $file -o after.txt
        diff <(without_names before.txt) <(without_names after.txt) || fail "from $file"
    done
}

test_a_name_tells_how_much_of_a_wide_row_is_used() {
    echo 'uint16_t Font4x6[][6] = {{0x8000, 0x8000, 0x8000, 0x8000, 0xE000}}; // L' >wide.c
    glcd-fontgen wide.c -o font.txt
    expect_equal "$(glyph_in font.txt 004C)" '#... #... #... #... ###. ....'
}

test_a_mikroelektronika_export_is_read() {
    iconv -t UTF-16 >mikro.c <<'END'
//GLCD FontName : Tall3x10
//GLCD FontSize : 3 x 10

const unsigned short Tall3x10[] = {
        0x02, 0x03, 0x02, 0x0A, 0x01, 0x00, 0x00,  // Code for char [
        0x01, 0x0F, 0x00, 0x00, 0x00, 0x00, 0x00,  // Code for char BackSlash
        0x03, 0x01, 0x00, 0x01, 0x00, 0x01, 0x00   // Code for char ]
        };
END
    glcd-fontgen mikro.c -o font.txt
    expect_equal "$(codes_in font.txt)" '005B 005C 005D'
    expect_equal "$(glyph_in font.txt 005B)" '#.. ##. ... .#. ... ... ... ... .#. #..'
}

test_a_missing_end_or_face_is_named() {
    glcd-fontgen "$SMALL" --range 32-126 -f gfx | sed '/^};/,$d' >cut.h
    expect_status 1 glcd-fontgen cut.h
    expect_text stderr 'no closing brace'
    expect_status 1 glcd-fontgen "$SMALL" --face 1
    expect_text stderr 'no face 1'
}

test_a_formats_limit_is_named_and_the_output_kept() {
    local format
    echo old >font.h
    for format in gfx u8x8 glcdfc; do
        expect_status 1 glcd-fontgen "$SMALL" -f "$format" -o font.h
        expect_text stderr 'has U+2193' 'codes up to 255' --range
    done
    expect_status 1 glcd-fontgen "$SANS" --size 200 --chars W -f u8g2 -o font.h
    expect_text stderr 'u8g2 holds up to 127'
    expect_status 1 glcd-fontgen "$SANS" --size 100 --range latin1 -f gfx -o font.h
    expect_text stderr 65535
    expect_equal "$(cat font.h)" old
}

run_tests
