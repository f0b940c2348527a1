#!/bin/bash
# PngSuite and BMP Suite, in images/png and images/bmp of the corpus. images/expected has each
# picture as text art, with '?' where a pixel is too near the threshold to judge.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

# Netpbm decodes our XBM, so no code of ours stands between the tool and the comparison.
picture_of() {
    glcd-img2c -q -f xbm "$1" | xbmtopbm | pnmtopnm -plain | awk '
        NR == 2 { width = $1 }
        NR > 2 { for (pixels = pixels $0; length(pixels) >= width; pixels = substr(pixels, width + 1))
                     print substr(pixels, 1, width) }' | tr 01 '.#'
}

check_folder() {
    local image count=0
    for image in "$GLCD_CORPUS/images/$1"/*."$1"; do
        # As a pattern of the shell, the expected picture's '?' matches either pixel.
        # shellcheck disable=SC2053
        [[ $(picture_of "$image") == $(<"$GLCD_CORPUS/images/expected/${image##*/}.txt") ]] ||
            fail "$image gives:" "$(picture_of "$image")"
        count=$((count + 1))
    done
    [ "$count" -ge "$2" ] || fail "only $count $1 files were found"
}

test_every_png_gives_its_picture() {
    check_folder png 150
}

test_every_bmp_gives_its_picture() {
    check_folder bmp 38
}

run_tests
