#!/bin/bash
# glcd-img2c as a user calls it. Netpbm makes the inputs and judges the pictures.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

wide() { echo 'P1 10 2 1100000001 0101000010'; }
tall() { wide | pamflip -transpose; }

# gives "FF 00" ARGUMENT...
gives() {
    glcd-img2c -f bin "${@:2}" >out.bin
    expect_bytes out.bin "$1"
}

# refuses STATUS TEXT ARGUMENT...
refuses() {
    expect_status "$1" glcd-img2c "${@:3}"
    expect_text stderr "$2"
    [ ! -s stdout ] || fail "a refusal printed data"
}

array_bytes() {
    sed -n '/= {/,$p' "$1" | grep -o '0x..' | cut -c3- | xargs
}

test_a_header_has_the_size_the_bytes_and_the_call() {
    mkdir art
    echo 'P1 2 8 11 01 01 01 01 01 01 01' | pnmtopng >art/logo.png
    glcd-img2c art/logo.png --threshold 100 -o logo.h --stats 2>stderr
    expect_text logo.h 'Made by glcd-img2c logo.png --threshold 100 */' '#define LOGO_WIDTH 2' \
        '#define LOGO_HEIGHT 8' 'logo: 2x8, layout pages, bit order lsb, 2 bytes' 'logo[2] = {' \
        'glcd_draw_image(&display, x, y, LOGO_WIDTH, LOGO_HEIGHT'
    expect_equal "$(array_bytes logo.h)" "01 FF"
    expect_text stderr 'art/logo.png: 2 bytes of flash'
    (cd art && glcd-img2c --threshold=100 logo.png) | cmp - logo.h
}

test_a_height_of_13_needs_pad_in_every_kind_of_file() {
    pbmmake -black 17 13 >black.pbm
    pnmtopng black.pbm >png.bmp
    for depth in 1 4 8 24; do ppmtobmp -quiet -bpp "$depth" black.pbm >"$depth.bmp"; done
    for file in *.bmp; do
        gives "$(printf 'FF %.0s' {1..17})$(printf '1F %.0s' {1..16})1F" --pad --strict "$file"
    done
    expect_status 1 glcd-img2c png.bmp
    expect_text stderr png.bmp 13 16 --pad
    refuses 1 --pad png.bmp --layout columns
    refuses 1 --pad png.bmp -f arduboy
    refuses 1 'the height after --rotate, 17,' png.bmp --rotate 90
    glcd-img2c png.bmp --layout rows -o rows.h
}

test_padding_stays_blank_when_inverted() {
    pbmmake -white 1 9 | glcd-img2c - --invert --pad --name dot >dot.h
    expect_equal "$(array_bytes dot.h)" "FF 01"
    expect_text dot.h '#define DOT_HEIGHT 9'
}

test_layouts_and_bit_orders() {
    tall >tall.pbm
    gives "03 0A 02 01" tall.pbm --pad
    gives "C0 50 40 80" tall.pbm --pad --bit-order msb
    gives "03 02 0A 01" tall.pbm --pad --layout columns
    wide | gives "C0 40 50 80" - --layout rows
    wide | gives "03 02 0A 01" - --layout rows --bit-order lsb
    glcd-img2c tall.pbm --pad --2d >tall.h
    expect_text tall.h 'tall[2][2] = {' '{0x03, 0x0A},'
}

test_other_libraries_formats() {
    wide | glcd-img2c - -f gfx >gfx.h
    expect_equal "$(array_bytes gfx.h)" "C0 40 50 80"
    tall | glcd-img2c - --pad -f arduboy >plain.h
    expect_equal "$(array_bytes plain.h)" "02 0A 03 0A 02 01"
    echo 'P1 2 10 00 00 00 00 01 01 01 01 00 01' >alpha.pbm
    tall | pnmtopng -alpha alpha.pbm | glcd-img2c - --pad --mask -f arduboy >masked.h
    expect_equal "$(array_bytes masked.h)" "02 0A 03 FF 0A 0F 02 03 01 01"
    pbmmake 256 8 | refuses 1 255x255 - -f arduboy
}

test_netpbm_and_imagemagick_exchange_xbm_with_us() {
    pbmtext -builtin fixed 'XBM' >text.pbm
    glcd-img2c text.pbm -o text.xbm
    xbmtopbm text.xbm | cmp - text.pbm
    convert text.xbm pbm:- | cmp - text.pbm
    convert text.pbm their-text.xbm
    glcd-img2c their-text.xbm -n text -f xbm | cmp - text.xbm
    pbmtoxbm -x10 text.pbm | iconv -t UTF-16 | glcd-img2c - -n text -f xbm | cmp - text.xbm
}

test_turns_and_flips_agree_with_netpbm() {
    pbmtext -builtin fixed 'F' >f.pbm
    while read -r theirs ours; do
        # shellcheck disable=SC2086 # several options
        glcd-img2c f.pbm -f xbm $ours | xbmtopbm | cmp - <(pamflip "$theirs" f.pbm)
    done <<END
-cw --rotate 90
-r180 --rotate 180
-ccw --rotate 270
-ccw --rotate -90
-leftright --flip horizontal
-topbottom --flip vertical
-transpose --flip horizontal --rotate 90
END
    glcd-img2c f.pbm -f xbm --crop 9x7+5+8 | xbmtopbm | cmp - <(pamcut 5 8 9 7 f.pbm)
    glcd-img2c f.pbm -f xbm --trim | xbmtopbm | cmp - <(pnmcrop -white f.pbm)
}

test_bare_frames_have_their_masks_and_delays_beside_them() {
    convert -size 2x8 -dispose background -delay 7 xc:black -delay 20 xc:none blink.gif
    glcd-img2c blink.gif --mask --layout pages >blink.h
    expect_text blink.h 'blink[2][2] = {' 'blink_mask[2][2] = {' '#define BLINK_FRAMES 2' \
        '#define BLINK_DELAYS_MS {70, 200}'
    gives "00 00 00 00 FF FF 00 00" blink.gif --mask --invert --layout pages -q
    refuses 1 'holds one frame' blink.gif -f xbm
}

test_a_mask_without_transparency_gets_a_note() {
    pbmmake -gray 8 8 | expect_status 0 glcd-img2c - --mask --strict
    expect_text stderr 'nothing is transparent'
}

test_a_pale_or_dim_logo_gets_a_note() {
    echo "P2 8 8 9 0 $(printf '6 %.0s' {1..23}) $(printf '9 %.0s' {1..40})" >pale.pgm
    pnminvert pale.pgm >dim.pgm
    for file in pale.pgm dim.pgm; do
        expect_status 0 glcd-img2c "$file" --strict
        expect_text stderr 'little of the picture shows' '--threshold auto'
        expect_status 0 glcd-img2c "$file" --threshold auto
        expect_equal "$(cat stderr)" ''
    done
    gives "07 07 07 07 07 07 07 07" pale.pgm --threshold auto
}

test_a_header_named_as_a_source_gets_a_note() {
    pbmmake 8 8 >setup.pbm
    expect_status 0 glcd-img2c setup.pbm -o setup.c
    expect_text stderr '--source FILE.c'
    expect_text setup.c 'setup_image[8]'
}

test_compression_never_costs_bytes() {
    pbmmake -black 1 8 >dot.pbm
    expect_status 0 glcd-img2c dot.pbm --compress --strict
    expect_text stdout '#define DOT_COMPRESSED 0' 'dot[1] = {' 'Left plain'
    expect_text stderr 'left plain'
    pbmmake -black 64 64 | expect_status 0 glcd-img2c - --compress --stats
    expect_text stdout '#define IMAGE_COMPRESSED 1' glcd_draw_compressed_sprite
    expect_text stderr 'of the 512 without --compress'
}

test_several_images_share_a_header_but_never_a_name() {
    pbmmake 8 8 | tee a-b.pbm a_b.pbm A_B.pbm >c.pbm
    glcd-img2c a-b.pbm c.pbm -n icon --stats >icons.h 2>stderr
    expect_text icons.h 'icon_a_b[8]' 'icon_c[8]' ICON_C_WIDTH
    expect_text stderr '16 bytes of flash in all'
    refuses 1 'a-b.pbm and a_b.pbm would both be named a_b' a-b.pbm c.pbm a_b.pbm
    refuses 1 'would both be named' a_b.pbm A_B.pbm
}

test_a_preview_keeps_out_of_the_data() {
    wide >wide.pbm
    expect_status 0 glcd-img2c wide.pbm --preview
    expect_equal "$(sed -n 2p stdout)" '│▀█ ▄    ▄▀│'
    expect_no_text stdout 0x
    expect_status 0 glcd-img2c wide.pbm --preview -f gfx
    expect_text stderr '▀█'
    expect_no_text stdout '▀█'
    glcd-img2c wide.pbm --frames 5x2 --preview=frames.png
    expect_equal "$(pngtopnm frames.png | pnmtopnm -plain | xargs)" "P1 12 2 110000000001 010100000010"
}

test_strict_turns_a_warning_into_a_failure() {
    pbmmake -gray 8 8 | pamdepth -quiet 255 >alpha.pgm
    pbmmake -white 8 8 | pnmtopng -alpha alpha.pgm >white.png
    expect_status 0 glcd-img2c white.png
    expect_text stderr 'warning: white.png: the result is all blank' 'try --invert'
    refuses 1 --strict white.png --strict -o white.h
    [ ! -e white.h ]
}

test_wrong_calls_say_what_to_type() {
    refuses 2 'usage: glcd-img2c'
    refuses 2 "did you mean '--threshold'?" a.png --treshold 9
    refuses 2 "did you mean 'atkinson'?" a.png --dither atkinsen
    refuses 2 "did you mean 'arduboy'?" a.png -f ardboy
    refuses 2 "'auto', or a whole number from 0 to 255" a.png --threshold 256
    refuses 2 'WIDTHxHEIGHT+LEFT+TOP' a.png --crop 8x8+1
    refuses 2 '--fit needs a value' a.png --fit
    refuses 2 'try --name my_logo' a.png --name my-logo
    refuses 2 'reserves that word' a.png --name class
    refuses 2 '--preview=FILE.png' a.png -o b.png
    refuses 2 '--preview=FILE.png' a.png --preview b.png
    refuses 2 'a preview is a PNG' a.png --preview=b.bmp
    refuses 2 'put -o before' a.png a.h
    refuses 2 "did you mean '--fit'?" a.png --resize 8x8
    refuses 2 '--compress does not go with the format gfx' a.png -f gfx --compress
    refuses 2 '--compress does not go with --layout' a.png --layout rows --compress
    refuses 2 '--source does not go with the format bin' a.png -o a.bin --source a.c
    refuses 2 'holds one image' a.png b.png -f bin
    refuses 2 '--depfile needs an output' a.png --depfile a.d
}

run_tests
