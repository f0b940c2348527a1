# shellcheck shell=bash disable=SC2034 # The scripts that source this use the names.
# Fonts and helpers for the tests of glcd-fontgen.

SANS=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
INTER=/usr/share/fonts/truetype/inter-vf/Inter-roman.var.ttf
UNIFONT=/usr/share/fonts/opentype/unifont/unifont.otf
X11=/usr/share/fonts/X11/misc

# art_font FILE HEIGHT BASELINE [CHARACTER 'ROW ROW ...']...: writes a text-art font.
art_font() {
    local file=$1
    printf 'glcd-font 1\nheight %s\nbaseline %s\n' "$2" "$3" >"$file"
    shift 3
    while [ $# -gt 0 ]; do
        printf 'glyph %s\n%s\n' "$1" "${2// /$'\n'}" >>"$file"
        shift 2
    done
}

# codes_in FILE: the codes of a text-art font's glyphs, as "0041 0042".
codes_in() {
    sed -n 's/^glyph U+\([0-9A-F]*\).*/\1/p' "$1" | xargs
}

# glyph_in FILE CODE: the lines of one glyph, with spaces between them.
glyph_in() {
    awk -v code="U+$2" '$1 == "glyph" { on = $2 == code; next } on && NF && $1 != "kern"' "$1" | xargs
}

# rows_of FILE.png: the picture as text art, by Netpbm, with spaces between the rows.
rows_of() {
    pngtopnm "$1" | pnmtoplainpnm | {
        read -r _ && read -r width _
        tr -d ' \n' | tr 01 '.#' | fold -w "$width" | xargs
    }
}
