#!/bin/bash
# Follows README.md and docs/*.md as a reader would, each page in a folder of its own.
# tests/support/page_to_script.awk says what becomes of each kind of block.
# shellcheck source=tests/support/installed.sh
. "$(dirname "$0")/../support/installed.sh"

make_readers_files() {
    cp "$ROOT/samples/build-systems/logo.png" .
    cp "$(fc-match -f '%{file}' 'DejaVu Sans:style=Book')" DejaVuSans.ttf
    convert logo.png logo.bmp
    convert -size 320x240 radial-gradient: photo.jpg
    # A ring and a frame, white inside and clear outside. ImageMagick's own shapes vary by version.
    awk 'BEGIN {
        print "P2 32 16 2"
        for (y = 0; y < 16; y++) for (x = 0; x < 32; x++) {
            across = (x % 16 - 7.5) ^ 2; down = (y - 7.5) ^ 2
            away = x < 16 ? across + down : 1.5 * (across > down ? across : down)
            print (away < 28 ? 2 : away < 56 ? 0 : 1)
        }
    }' | convert - -fuzz 10% -transparent gray50 sheet.png
    convert -dispose background -delay 10 sheet.png -crop 16x16 +repage walk.gif
}

compile() {
    local compiler=(cc)
    if grep -q '<avr/' "$1"; then compiler=(avr-gcc -mmcu=atmega328p -Os -DF_CPU=16000000); fi
    "${compiler[@]}" -std=c99 -Wall -Werror -I"$GLCD_PREFIX/share/glcd/include" -c "$1"
}
export -f compile

follow() {
    make_readers_files
    awk -f "$ROOT/tests/support/page_to_script.awk" "$1" >../page.sh
    bash -euo pipefail ../page.sh >/dev/null
}

# A picture that a page shows, and that its commands also draw, is the one that they draw.
compare_pictures() {
    local name
    for name in $(grep -oP '\]\(images/\K[^)]+' "$1" || true); do
        [ -f "$name" ] || continue
        if [ "${GLCD_SIM_REFRESH:-}" = 1 ]; then cp "$name" "$ROOT/docs/images/"; fi
        if grep -q '^glcd-fontgen .*\.ttf' "$1"; then continue; fi # varies with FreeType
        cmp -s <(pngtopnm "$name") <(pngtopnm "$ROOT/docs/images/$name") ||
            fail "docs/images/$name is not what the page draws: run make doc-images"
    done
}

prose_of() {
    awk '/^ *```/ { in_block = !in_block } !in_block' "$1"
}

# The names by which a link can point into a page.
anchors_of() {
    prose_of "$1" | sed -nE 's/^#+ //p' | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'
}

broken_links() {
    local link file
    prose_of "$1" | { grep -oP '(\]\(|src="|href=")\K(?![a-z]+:)[^)" ]+' || true; } |
        while read -r link; do
            file=$(dirname "$1")/${link%%#*}
            if [[ $link == '#'* ]]; then file=$1; fi
            if [ ! -e "$file" ] ||
                { [[ $link == *'#'* ]] && ! grep -qxF -- "${link#*#}" <(anchors_of "$file"); }; then
                echo "${1#"$ROOT/"}: $link"
            fi
        done
}

test_links_and_pictures_exist() {
    expect_equal "$(for page in "${PAGES[@]}"; do broken_links "$page"; done)" ''
}

test_a_wrong_page_is_noticed() {
    mkdir a b
    # shellcheck disable=SC2016
    printf '%s\n' '# A b' '[1](#a-b) [2](#c) ![3](no.png) [4](https://example.org)' \
        '```sh' 'glcd-img2c no.png' 'true' '```' >command.md
    printf '%s\n' '```c' 'int main(void) { return glcd_gone(); }' '```' >program.md
    expect_equal "$(broken_links command.md | xargs)" 'command.md: #c command.md: no.png'
    (cd a && expect_status 1 follow ../command.md && expect_text stderr no.png)
    (cd b && expect_status 1 follow ../program.md && expect_text stderr glcd_gone)
}

shopt -s nullglob
PAGES=("$ROOT"/*.md "$ROOT"/docs/*.md)
shopt -u nullglob
for page in "${PAGES[@]}"; do
    name=$(basename "$page" .md)
    eval "test_page_${name//[^a-zA-Z0-9]/_}() { follow ${page@Q}; compare_pictures ${page@Q}; }"
done

run_tests
