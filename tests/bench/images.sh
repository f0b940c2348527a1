#!/bin/bash
# Times glcd-img2c beside Netpbm and ImageMagick, and shows how its cost grows with its input.
# Usage: images.sh FOLDER, where the inputs are kept for the next run.
set -euo pipefail
export LC_ALL=C
mkdir -p "$1"
cd "$1"

# photo WIDTH HEIGHT: smooth colours under grain, which compress about as badly as a photograph.
photo() {
    local seed
    for seed in 1 2 3; do
        pgmnoise -randomseed $seed $(($1 / 20)) $(($2 / 20)) |
            pamscale -filter triangle -width "$1" -height "$2" >"plane$seed"
    done
    rgb3toppm plane1 plane2 plane3 | pamaddnoise -seed 1 -sigma1 0 -sigma2 1.5
    rm plane?
}

make_inputs() {
    photo 128 64 | pnmtopng >small.png
    photo 1265 949 >1.ppm
    photo 4000 3000 >10.ppm
    for n in 1 10; do
        pnmtopng $n.ppm >$n.png
        pnmtojpeg $n.ppm >$n.jpg
        ppmtobmp -quiet -bpp 24 $n.ppm >$n.bmp
        ppmtopgm $n.ppm | pamtogif -quiet >$n.gif
        ppmtopgm $n.ppm | pgmtopbm -threshold >$n.pbm
        pbmtoxbm $n.pbm >$n.xbm
    done
    pamcut 0 0 1024 256 10.pbm >1.sheet
    pamcut 0 0 1024 2560 10.pbm >10.sheet
    touch complete
}

# measure ROUNDS COMMAND...: sets ms to each one's median CPU time, and mb to its peak memory. The
# commands take turns, so that a change in the machine's load meets all of them.
measure() {
    local rounds=$1 round command
    shift
    for ((round = 0; round < rounds; round++)); do
        hyperfine --style none --shell=none --runs 1 --export-csv round.csv "$@" 2>errors ||
            { cat errors >&2 && exit 1; }
        awk -F, 'NR > 1 { print NR, ($(NF - 3) + $(NF - 2)) * 1000 }' round.csv
    done >rounds
    mapfile -t ms < <(sort -k1,1n -k2,2g rounds | awk -v n="$rounds" '(NR - 1) % n == int(n / 2) { print $2 }')
    mb=()
    for command; do
        mb+=("$(eval "command time -f %M $command" 2>&1 >/dev/null | awk 'END { print $1 / 1024 }')")
    done
}

# compare ROUNDS JOB NAME COMMAND [NAME COMMAND]...
compare() {
    local rounds=$1 job=$2 names=() commands=() i
    for ((i = 3; i < $#; i += 2)); do
        names+=("${*:i:1}")
        commands+=("${*:i+1:1}")
    done
    measure "$rounds" "${commands[@]}"
    for i in "${!names[@]}"; do
        printf '| %s | %s | %.1f | %.1f |\n' "$job" "${names[i]}" "${ms[i]}" "${mb[i]}"
        job=
    done
}

ratio() {
    awk "BEGIN { printf \"%.2f\", $1 / $2 }"
}

# target WHAT VALUE MOST
target() {
    printf '%s: %s, at most %s: %s\n' "$@" "$(awk "BEGIN { print $2 <= $3 ? \"met\" : \"MISSED\" }")"
}

# growth EXTENSION OPTIONS
growth() {
    measure 5 "glcd-img2c -q 1.$1 $2" "glcd-img2c -q 10.$1 $2"
    printf "| %s | \`%s\` | %.0f | %.1f | %.0f | %.1f |\n" "$1" "$2" \
        "${ms[1]}" "$(ratio "${ms[1]}" "${ms[0]}")" "${mb[1]}" "$(ratio "${mb[1]}" "${mb[0]}")"
}

[ -e complete ] || make_inputs

echo '| Job | Program | CPU, ms | Memory, MB |'
echo '|---|---|--:|--:|'
compare 51 '128x64 PNG to C' \
    glcd-img2c 'glcd-img2c small.png' \
    'pngtopnm alone' 'pngtopnm small.png' \
    'Netpbm pipeline' 'sh -c "pngtopnm small.png | ppmtopgm | pgmtopbm -threshold | pbmtoxbm"' \
    ImageMagick 'convert small.png -threshold 50% xbm:-'
small_share=$(ratio "${ms[0]}" "${ms[2]}")
compare 7 '4000x3000 PNG to a dithered 128x64' \
    glcd-img2c 'glcd-img2c 10.png --fit 128x64 --dither floyd-steinberg' \
    'pngtopnm alone' 'pngtopnm 10.png' \
    'Netpbm pipeline' 'sh -c "pngtopnm 10.png | ppmtopgm | pamscale -xyfit 128 64 | pgmtopbm -fs | pbmtoxbm"' \
    ImageMagick 'convert 10.png -resize 128x64 -dither FloydSteinberg -monochrome xbm:-'
echo
target "Small PNG, share of the pipeline's time" "$small_share" 0.5
target "Large PNG, share of pngtopnm's time" "$(ratio "${ms[0]}" "${ms[1]}")" 1
target 'Large PNG, MB' "$(ratio "${mb[0]}" 1)" 16

echo
echo '| Input | Options | CPU, ms | Times that of a tenth | Memory, MB | Times that of a tenth |'
echo '|---|---|--:|--:|--:|--:|'
for extension in png jpg bmp gif pbm xbm; do
    growth $extension '--fit 128x64'
done
growth png '--pad --dither atkinson'
growth png '--pad --trim --rotate 90 --threshold auto'
growth pbm '--pad --compress'
growth sheet '--frames 16x16 --mask --compress'
