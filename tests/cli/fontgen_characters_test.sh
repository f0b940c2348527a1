#!/bin/bash
# glcd-fontgen: which characters, from which font, and how they are spaced.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"
# shellcheck source=tests/support/fontgen.sh
. "$ROOT/tests/support/fontgen.sh"

# chosen_by FILE: the codes that --chars-from takes.
chosen_by() {
    glcd-fontgen "$SANS" --size 10 --chars-from "$1" --strict -o chosen.txt
    codes_in chosen.txt
}

test_defaults_are_ascii_or_all_that_a_person_drew() {
    glcd-fontgen "$X11/6x13.pcf.gz" -o ascii.txt
    expect_equal "$(codes_in ascii.txt)" "$(printf '%04X\n' {32..126} | xargs)"
    art_font drawn.txt 1 1 A '#' Ω '#'
    glcd-fontgen drawn.txt -o again.txt
    expect_equal "$(codes_in again.txt)" '0041 03A9'
}

test_a_note_tells_what_is_left_out_of_a_bitmap_font() {
    expect_status 0 glcd-fontgen "$X11/5x8-ISO8859-1.pcf.gz" --strict
    expect_text stderr '96 characters are left out (U+00A0-U+00FF)' '--range all'
    expect_status 0 glcd-fontgen "$X11/5x8-ISO8859-1.pcf.gz" --range ascii
    expect_no_text stderr 'left out'
    expect_status 0 glcd-fontgen "$SANS" --size 10
    expect_no_text stderr 'left out'
}

test_missing_characters_are_named_but_controls_are_not() {
    expect_status 0 glcd-fontgen "$SANS" --size 10 --range 126-161 --chars 中 -o font.txt
    expect_text stderr "1 character is missing: U+4E2D '中'"
    expect_equal "$(codes_in font.txt)" '007E 00A0 00A1'
}

test_a_bad_range_leaves_the_old_output() {
    echo old >font.h
    expect_status 2 glcd-fontgen "$SANS" --range "'32-126'" -o font.h
    expect_text stderr quotes
    expect_status 2 glcd-fontgen "$SANS" --range 126-32 -o font.h
    expect_text stderr reversed
    expect_status 1 glcd-fontgen "$SANS" --range 0x4E00-0x4E10 -o font.h
    expect_text stderr 'none of the characters asked for: U+4E00-U+4E10'
    expect_equal "$(cat font.h)" old
}

test_text_files_read_alike_in_every_unicode_encoding() {
    for encoding in UTF-8 UTF-16 UTF-16BE; do
        printf 'Да\t1\r\n2 2' | iconv -f UTF-8 -t $encoding >words.txt
        expect_equal "$(chosen_by words.txt)" '0020 0031 0032 0414 0430'
    done
    printf '\xEF\xBB\xBFДа' >words.txt
    expect_equal "$(chosen_by words.txt)" '0414 0430'
}

test_another_encoding_is_named_as_the_cause() {
    printf 'ok\n25\xB0C\n' >words.txt
    expect_status 1 glcd-fontgen "$SANS" --chars-from words.txt
    expect_text stderr words.txt:2 encoding iconv
    expect_status 2 glcd-fontgen "$SANS" --chars $'25\xB0C'
    expect_text stderr 'not UTF-8'
}

test_only_what_a_program_shows_is_taken() {
    printf '%s\n' '#include "x.h"' '/* Ж */ char *t = "a\xC2\xB0" "\u03A9\n"; // "z"' >menu.cpp
    expect_equal "$(chosen_by menu.cpp)" '0061 00B0 03A9'
    printf '%s\n' '{"key" : "\u00e9\"\n", "list": ["\ud83d\ude00"]}' >fr.json
    expect_equal "$(chosen_by fr.json)" '0022 00E9 1F600'
    printf '%s\n' "#. Don't say \"x\"" 'msgid ""' 'msgstr ""' '"Language: ru\n"' '' \
        '#: menu.c:7' 'msgctxt ""' '"z"' 'msgid ""' '"a"' 'msgstr ""' '"б"' >ru.po
    expect_equal "$(chosen_by ru.po)" '0061 0431'
    printf '%s\n' 'a=\u00e9' >fr.properties
    expect_equal "$(chosen_by fr.properties)" '003D 0061 00E9'
    printf '%s\n' '<a>&#176;&#x3A9;&apos;</a>' >strings.xml
    expect_equal "$(chosen_by strings.xml)" '0026 0027 002F 003B 003C 003E 0061 006F 0070 0073 00B0 03A9'
}

test_a_file_with_no_text_is_named() {
    echo 'int x; /* "no string" */' >empty.c
    expect_status 1 glcd-fontgen "$SANS" --chars-from empty.c
    expect_text stderr 'empty.c: --chars-from found no characters'
    glcd-fontgen "$SANS" --size 10 --chars-from empty.c --chars A --strict -o font.h
}

two_fonts() {
    art_font first.txt 3 2 A '#. #. ..' B '.. #. #.'
    art_font second.txt 3 3 A '## ## ##' C '#. .# ##' D '.. .. ##'
}

test_the_first_font_that_has_a_character_gives_it() {
    two_fonts
    for call in 'first.txt second.txt --chars AC' 'first.txt --chars AC second.txt' \
        '--chars AC first.txt second.txt'; do
        # shellcheck disable=SC2086 # Several arguments are meant.
        glcd-fontgen $call --strict -o both.txt
        expect_equal "$(codes_in both.txt)" '0041 0043'
        expect_text both.txt 'height 4' 'baseline 3'
        expect_equal "$(glyph_in both.txt 0041)" '.. #. #. ..'
        expect_equal "$(glyph_in both.txt 0043)" '#. .# ## ..'
    done
}

test_a_first_font_with_nothing_named_is_added_to() {
    two_fonts
    glcd-fontgen first.txt second.txt --chars D -o both.txt
    expect_equal "$(codes_in both.txt)" '0041 0042 0044'
    expect_status 0 glcd-fontgen first.txt second.txt --chars AD -o both.txt
    expect_text stderr "first.txt: 1 character is left out (U+0042 'B')"
}

test_a_file_taken_for_a_font_by_a_slip_is_explained() {
    echo 'msgid "A"' | tee de.po >fr.po
    expect_status 1 glcd-fontgen "$SANS" --size 10 --chars-from de.po fr.po
    expect_text stderr 'fr.po: this is taken as a FONT; each text file needs a --chars-from'
    expect_status 1 glcd-fontgen "$SANS" --size 10 font.h
    expect_text stderr 'put -o before it'
}

test_each_font_can_have_its_own_characters() {
    two_fonts
    glcd-fontgen first.txt --chars B second.txt --chars A -o both.txt
    expect_equal "$(glyph_in both.txt 0041)" '## ## ## ..'
    expect_equal "$(codes_in both.txt)" '0041 0042'
}

test_moved_glyphs_replace_others_and_leave_the_defaults() {
    two_fonts
    glcd-fontgen first.txt second.txt --range 67-68=66,68=0xE000 -o both.txt
    expect_equal "$(codes_in both.txt)" '0041 0042 0043 E000'
    expect_equal "$(glyph_in both.txt 0042)" '#. .# ## ..'
    expect_equal "$(glyph_in both.txt E000)" '.. .. ## ..'
    expect_status 1 glcd-fontgen first.txt --range 65=1 second.txt --range 65=1
    expect_text stderr 'two glyphs are given the code U+0001'
}

test_outlines_are_fitted_to_the_bitmap_font_before_them() {
    glcd-fontgen "$X11/6x13.pcf.gz" --chars H "$SANS" --chars Н -o both.txt
    expect_text both.txt 'height 13' 'baseline 11'
    glyph_in both.txt 041D | tr ' ' '\n' | grep '^[.#]' >rows
    expect_equal "$(grep -n '#' rows | tail -n 1 | cut -d: -f1)" 11
}

test_a_picture_stands_on_the_baseline() {
    two_fonts
    printf 'P1 2 1 1 0\n' | pnmtopng >low.png
    printf 'P1 1 3 1 0 1\n' | pnmtopng >high.png
    glcd-fontgen first.txt --glyph 0xE000=low.png --glyph A=high.png -o font.txt --depfile font.d
    expect_equal "$(glyph_in font.txt E000)" '... #.. ...'
    expect_equal "$(glyph_in font.txt 0041)" '#. .. #.'
    expect_text font.d low.png high.png
    glcd-fontgen --glyph 1=low.png --glyph 2=high.png -o icons.txt
    expect_equal "$(glyph_in icons.txt 0001)" '... ... #..'
}

test_widths_can_be_evened_and_spaced() {
    art_font thin.txt 1 1 0 '###.' 1 '#.' W '#.#.#.'
    echo 'kern 1 0 -1' >>thin.txt
    styled() {
        glcd-fontgen thin.txt "$@" -o styled.txt
        grep -E '^([.#]|kern)' styled.txt | cut -d' ' -f1 | xargs
    }
    expect_equal "$(styled)" '###. #. #.#.#. kern'
    expect_equal "$(styled --equal-digits)" '###. .#.. #.#.#.'
    expect_equal "$(styled --mono)" '.###.. ..#... #.#.#.'
    expect_equal "$(styled --spacing 1)" '###.. #.. #.#.#.. kern'
    expect_equal "$(styled --spacing -1 --chars 0W)" '### #.#.#'
    expect_equal "$(styled --bold --chars 1W)" '##. #.#.##.'
}

# shaped_kerning FONT LEFT RIGHT: what HarfBuzz finds, in pixels at an em of 200.
shaped_kerning() {
    local kern
    for kern in +kern -kern; do
        hb-shape --font-size=204800 --features=$kern,-liga,-calt "$1" -- "$2$3" | sed 's/|.*//; s/.*+//'
    done | xargs | awk '{ px = ($1 - $2) / 1024; print int(px + (px < 0 ? -0.5 : 0.5)) + 0 }'
}

kerning_in() {
    awk -v left="$2" -v right="$3" \
        '$1 == "kern" && $2 == left && $3 == right { found = $4 } END { print found + 0 }' "$1"
}

test_kerning_agrees_with_harfbuzz() {
    for font in "$SANS" "$INTER"; do
        glcd-fontgen "$font" --size 200 --chars AVToLHy --kern -o kerned.txt
        [ "$(kerning_in kerned.txt T o)" -lt 0 ]
        for pair in AV VA To LT Ly AT HH oH; do
            expect_equal "$pair $(kerning_in kerned.txt "${pair:0:1}" "${pair:1}")" \
                "$pair $(shaped_kerning "$font" "${pair:0:1}" "${pair:1}")"
        done
    done
}

test_the_older_kern_table_serves_where_there_is_no_gpos() {
    LC_ALL=C sed '1s/GPOS/GPOX/' "$SANS" >older.ttf
    if cmp -s older.ttf "$SANS"; then fail "the table was not hidden"; fi
    glcd-fontgen older.ttf --size 32 --kern -o older.txt
    glcd-fontgen "$SANS" --size 32 --kern -f text | cmp - older.txt
    expect_text older.txt 'kern T o'
}

test_kerning_is_asked_for_and_never_joins_ink() {
    glcd-fontgen "$SANS" --size 10 --chars To -o plain.txt
    expect_no_text plain.txt kern
    glcd-fontgen "$SANS" --size 10 --chars To --kern --sample To --preview=To.png
    # The T and the o are a piece of ink each.
    expect_equal "$(convert To.png -negate -define connected-components:verbose=true \
        -connected-components 8 null: | grep -c 'gray(255)')" 2
    expect_status 1 glcd-fontgen "$SANS" --size 8 --range all --kern
    expect_text stderr 'limit is 2048'
}

test_a_collection_lists_its_faces() {
    local collection=/usr/share/fonts/truetype/wqy/wqy-microhei.ttc
    glcd-fontgen $collection --face 1 --size 12 --chars iW -o mono.txt
    expect_text mono.txt 'family WenQuanYi Micro Hei Mono'
    expect_status 1 glcd-fontgen $collection --face 2
    expect_text stderr 'no face 2' '1 (WenQuanYi Micro Hei Mono'
}

test_a_family_is_found_by_name_and_never_replaced() {
    # Not the system's list, whose cache may be missing and slow to make.
    mkdir fonts
    cp "$SANS" "${SANS%.ttf}-Bold.ttf" fonts
    echo "<fontconfig><dir>$PWD/fonts</dir><cachedir>$PWD/cache</cachedir></fontconfig>" >fonts.conf
    export FONTCONFIG_FILE=$PWD/fonts.conf
    glcd-fontgen "$SANS" --size 12 -o file.bin
    glcd-fontgen 'dejavu sans' --size 12 -f bin | cmp - file.bin
    for bold in 'DejaVu Sans Bold' 'DejaVu Sans:bold'; do
        expect_status 0 glcd-fontgen "$bold" --size 12 --chars A
        expect_text stderr DejaVuSans-Bold.ttf
    done
    expect_status 0 glcd-fontgen 'DejaVu Sans' --weight 700 --size 12 --chars A
    expect_text stderr DejaVuSans-Bold.ttf
    expect_status 1 glcd-fontgen 'DejaVu Snas'
    expect_text stderr "did you mean 'DejaVu Sans'"
}

run_tests
