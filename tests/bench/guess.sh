#!/bin/bash
# How often glcd-c2img reads bare bytes rightly. Usage: guess.sh TOOLS [FOLDER OF PICTURES]...
# Each picture of at least 16x16 is packed in the four common ways, and read with no options.
# VERBOSE=1 lists the misses.
set -euo pipefail
PATH=$(cd "$1" && pwd):$PATH
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

PACKINGS=('pages lsb' 'rows msb' 'rows lsb' 'columns lsb')

make_photographs() {
    local source size dither
    mkdir "$scratch/photographs"
    for source in logo rose wizard; do
        convert "$source:" "$scratch/source.png"
        for size in 128x64 84x48 100x72 56x80; do
            for dither in floyd-steinberg atkinson bayer; do
                glcd-img2c -q "$scratch/source.png" --fit "$size" --dither "$dither" \
                    --preview="$scratch/photographs/$source-$size-$dither.png"
            done
        done
    done
}

make_lettering() {
    local font size
    mkdir "$scratch/lettering"
    for font in DejaVu-Sans DejaVu-Serif-Bold Liberation-Mono FreeSerif-Italic; do
        for size in 128x64 128x32 84x48 60x24 200x16 48x48; do
            convert +antialias -font "$font" -size "$size" -gravity center \
                caption:'Oven 215°C Stop' "$scratch/lettering/$font-$size.png"
        done
    done
}

size_of() {
    glcd-img2c -q --pad "$1" 2>/dev/null | awk '/^#define .*_(WIDTH|HEIGHT) / { print $3 }' | xargs
}

# judge PICTURE WIDTH HEIGHT LAYOUT ORDER: prints "first", "offered" or "missed".
judge() {
    local width=$2 height=$3 told truth
    glcd-img2c -q "$1" --pad --layout "$4" --bit-order "$5" -o "$scratch/a.bin"
    told=$(glcd-c2img "$scratch/a.bin" 2>&1 >/dev/null)
    # Padding cannot be told from a blank margin, so either size is right.
    if [ "$4" = rows ]; then
        width="($width|$(((width + 7) / 8 * 8)))"
    else
        height="($height|$(((height + 7) / 8 * 8)))"
    fi
    truth="--size ${width}x$height --layout $4 --bit-order $5"
    if [[ $told =~ assumed\ $truth ]]; then
        echo first
        return
    fi
    [ -z "${VERBOSE-}" ] || echo "${1##*/} $2x$3 $4 $5: ${told#*assumed }" | head -n 1 >&2
    [[ $told =~ $truth ]] && echo offered || echo missed
}

measure() {
    local picture width height i layout order verdict count=0 offered=0 first=(0 0 0 0)
    for picture in "$1"/*; do
        read -r width height < <(size_of "$picture")
        ((${width:-0} >= 16 && ${height:-0} >= 16)) || continue
        count=$((count + 1))
        for i in "${!PACKINGS[@]}"; do
            read -r layout order <<<"${PACKINGS[i]}"
            verdict=$(judge "$picture" "$width" "$height" "$layout" "$order")
            [ "$verdict" != first ] || first[i]=$((first[i] + 1))
            [ "$verdict" = missed ] || offered=$((offered + 1))
        done
    done
    printf '| %s | %d |' "$(basename "$1")" "$count"
    for i in "${first[@]}"; do
        printf ' %d%% |' $((100 * i / count))
    done
    printf ' %d%% |\n' $((100 * offered / (4 * count)))
}

if [ $# -eq 0 ]; then
    make_photographs
    make_lettering
    set -- "$scratch/photographs" "$scratch/lettering" /usr/include/X11/bitmaps
fi
echo '| Pictures | Count | pages, lsb | rows, msb | rows, lsb | columns, lsb | Among the four offered |'
echo '|---|---|---|---|---|---|---|'
for folder; do
    measure "$folder"
done
