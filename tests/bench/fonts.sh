#!/bin/bash
# Times glcd-fontgen beside otf2bdf, and beside lv_font_conv if that is on the PATH.
# Usage: fonts.sh TOOL. Prints the tables of docs/fonts.md.
set -euo pipefail
export LC_ALL=C

tool=$(realpath "$1")
sans=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
unifont=/usr/share/fonts/opentype/unifont/unifont.otf
microhei=/usr/share/fonts/truetype/wqy/wqy-microhei.ttc
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# cpu_ms RUNS COMMAND [OPTION]: the mean of user and system time, which other load disturbs least.
cpu_ms() {
    hyperfine --shell none --warmup 1 --runs "$1" --export-csv times.csv "${@:2}" >log 2>&1 ||
        { cat log >&2 && return 1; }
    awk -F, 'END { printf "%.1f", ($(NF - 3) + $(NF - 2)) * 1000 }' times.csv
}

ratio() {
    awk -v a="$1" -v b="$2" -v format="$3" 'BEGIN { printf format, a / b }'
}

echo '| Job | glcd-fontgen | Peer | Result | Target |'
echo '|---|---|---|---|---|'

ours=$(cpu_ms 100 "$tool $sans --size 16")
if command -v lv_font_conv >/dev/null; then
    peer=$(cpu_ms 10 "lv_font_conv --font $sans --size 16 --bpp 1 -r 32-126 --format lvgl -o lv.c")
    against="lv_font_conv $peer ms | $(ratio "$peer" "$ours" %.0f) times its speed"
else
    against='lv_font_conv is not installed | -'
fi
echo "| DejaVu Sans, 95 glyphs, \`--size 16\` | $ours ms | $against | 40 or more |"

# otf2bdf ends with a status that is not 0 even when it has done its work, so its output is checked.
otf2bdf="otf2bdf -p 16 -r 72 -l $((0x4E00))_$((0x9FFF)) -o peer.bdf $unifont"
ours=$(cpu_ms 10 "$tool $unifont --size 16 --range 0x4E00-0x9FFF --compress -o ours.h")
peer=$(cpu_ms 10 "$otf2bdf" --ignore-failure)
[ "$(grep -c ^STARTCHAR peer.bdf)" -eq 20992 ]
grep -q ' 20992 glyphs' ours.h
echo "| Unifont, 20,992 glyphs, \`--size 16 --compress\` | $ours ms | otf2bdf $peer ms" \
    "| $(ratio "$ours" "$peer" %.2f) times its time | 1.5 or less |"

cost() {
    /usr/bin/time -f %M -o memory "$tool" -q "$@" >/dev/null
    printf '%s ms, %s MB' "$(cpu_ms 3 "$tool -q $*")" "$(ratio "$(cat memory)" 1024 %.0f)"
}

for count in 2000 20000; do
    range=0x4E00-$((0x4E00 + count - 1))
    "$tool" $unifont --size 16 --range $range -o $count.bdf
    "$tool" $unifont --size 16 --range $range -o $count.txt
    awk -v lines=$((count * 20)) \
        'BEGIN { for (i = 0; i < lines; i++) print "puts(\"Line " i "\"); /* a comment */" }' >$count.c
done

echo
echo '| Job | Input | Ten times the input |'
echo '|---|---|---|'
echo "| Unifont, 2,000 glyphs, \`--size 16 --compress\`" \
    "| $(cost $unifont --size 16 --compress --range 0x4E00-$((0x4E00 + 1999)))" \
    "| $(cost $unifont --size 16 --compress --range 0x4E00-$((0x4E00 + 19999))) |"
echo "| The same from BDF | $(cost 2000.bdf --range all --compress)" \
    "| $(cost 20000.bdf --range all --compress) |"
echo "| The same from text art | $(cost 2000.txt --compress) | $(cost 20000.txt --compress) |"
# Neighbouring ideographs are alike in strokes, so the smaller job is every tenth of the larger.
echo "| WenQuanYi Micro Hei, 200 glyphs, \`--big\`" \
    "| $(cost $microhei --big --range "$(seq -s , $((0x6000)) 10 $((0x6000 + 1999)))")" \
    "| $(cost $microhei --big --range 0x6000-$((0x6000 + 1999))) |"
echo "| \`--chars-from\` 40,000 lines of C | $(cost $sans --size 16 --chars-from 2000.c)" \
    "| $(cost $sans --size 16 --chars-from 20000.c) |"
