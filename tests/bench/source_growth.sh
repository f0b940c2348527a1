#!/bin/bash
# What ten times the C source costs, under a 512 MB cap on memory. Usage: source_growth.sh TOOLS
set -euo pipefail
PATH=$(cd "$1" && pwd):$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Each of these prints a source of so many bytes, arrays or glyphs.
one_picture() {
    awk -v n="$1" 'BEGIN { print "/* 1000x" n / 125 " */ char p[] = {"
        for (i = 0; i < n; i++) printf "0x%02X,%s", i * i % 251, i % 16 == 15 ? "\n" : " "
        print "};" }'
}

icons() {
    awk -v n="$1" 'BEGIN { for (a = 0; a < n; a++) {
        printf "#define I%d_W 16\n#define I%d_H 16\nchar i%d[] = {", a, a, a
        for (i = 0; i < 32; i++) printf "%d,", a * i % 256
        print "};" } }'
}

glyphs() {
    awk -v n="$1" 'BEGIN { print "char f[][32] = {"; for (a = 0; a < n; a++) {
        printf "{"; for (i = 0; i < 32; i++) printf "0x%02X,", (a * i + 1) % 256
        printf "}, // U+%X\n", 65536 + a } print "};" }'
}

# measure TITLE GENERATOR COUNT COMMAND...
measure() {
    local title=$1 generator=$2 count=$3 times
    shift 3
    printf '| %s |' "$title"
    for times in 1 10; do
        "$generator" $((count * times)) >source.c
        (ulimit -v 524288 && command time -o cost -f '%U %S %M' "$@" -q source.c >/dev/null)
        awk '{ printf " %.2f s, %d MB |", $1 + $2, $3 / 1024 }' cost
    done
    echo
}

echo '| Source | Once | Ten times |'
echo '|---|---|---|'
measure 'A picture of 400,000 bytes, to PNG' one_picture 400000 glcd-c2img -f png
measure '1,000 icons, listed' icons 1000 glcd-c2img --list
measure 'A table of 15,000 glyphs, to BDF' glyphs 15000 glcd-fontgen -f bdf
