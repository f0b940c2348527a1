#!/bin/bash
# Prints the tables of docs/compression.md, and fails if a font is over its target.
# Usage: sizes.sh FOLDER_OF_THE_TOOLS AVR_LIBRARY AVR_FLAGS...
set -euo pipefail
export LC_ALL=C

PATH=$(realpath "$1"):$PATH
library=$(realpath "$2")
avr_flags=("${3}")
root=$(realpath "$(dirname "$0")/../..")
demo=$root/samples/demo
x11=/usr/share/fonts/X11/misc
ttf=/usr/share/fonts/truetype
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
misses=0

# size TOOL ARGUMENT...
size() {
    "$@" -q -f bin | wc -c
}

# row CELL...
row() {
    printf '| %s ' "$@" | sed -E 's/([0-9])([0-9]{3}) /\1,\2 /g'
    echo '|'
}

# percent PART WHOLE
percent() {
    echo "$(((200 * $1 / $2 + 1) / 2))%"
}

# font_row NAME TARGET ARGUMENT...: a target of - stands for four fifths of the size in u8g2.
font_row() {
    local name=$1 target=$2 plain u8g2 compressed
    shift 2
    plain=$(size glcd-fontgen "$@")
    compressed=$(size glcd-fontgen --compress "$@")
    u8g2=$(glcd-fontgen -q -f u8g2 -n font "$@" | sed -n 's/.* font\[\([0-9]*\)\].*/\1/p')
    [ "$target" != - ] || target=$((u8g2 * 4 / 5))
    [ "$compressed" -le "$target" ] || misses=$((misses + 1))
    row "$name" "$plain" "$u8g2" "$compressed" "$(percent "$compressed" "$u8g2")" "$target"
}

# The fewest bytes of PackBits for those on standard input. A packet is a count, and then either up
# to 128 bytes or one byte that comes up to 128 times.
packbits_size() {
    od -An -v -tu1 -w1 | awk '{
        run = NR > 1 && $1 == last ? run + 1 : 1
        last = $1
        best[NR] = 2 * NR
        for (n = 1; n <= 128 && n <= NR; n++) {
            cost = best[NR - n] + 1 + (n <= run ? 1 : n)
            if (cost < best[NR]) best[NR] = cost
        }
    } END { print best[NR] }'
}

# picture_row NAME FILE [ARGUMENT]...
picture_row() {
    local name=$1 plain packbits compressed
    shift
    plain=$(size glcd-img2c --layout pages "$@")
    packbits=$(glcd-img2c -q -f bin --layout pages "$@" | packbits_size)
    compressed=$(size glcd-img2c --compress "$@")
    row "$name" "$plain" "$packbits" "$compressed" "$(percent "$compressed" "$plain")" \
        "$(percent "$compressed" "$packbits")"
}

# flash FONT_CALL SPRITE_CALL [STATEMENT]: the bytes of firmware that draws text and a sprite.
flash() {
    cat >main.c <<END
#include <glcd/glcd.h>
#include <glcd/validate.h>
glcd_display display;
volatile glcd_port port;
glcd_asset volatile asset;
const char *volatile text;
volatile int16_t n;
uint8_t buffer[GLCD_FRAME_SIZE(128, 64)];
int main(void)
{
    glcd_init_frame(&display, &glcd_ssd1306_128x64, (glcd_port *)&port, buffer, sizeof buffer);
    $1(&display, asset);
    glcd_draw_text(&display, n, n, text, n);
    $2(&display, n, n, asset, n, n);
    ${3:-}
    return glcd_flush(&display);
}
END
    avr-gcc "${avr_flags[@]}" -I"$root/include" main.c "$library" -o main.elf
    avr-size main.elf | awk 'NR == 2 { print $1 + $2 }'
}

# code_row NAME FONT_CALL SPRITE_CALL [STATEMENT]
code_row() {
    local bytes
    bytes=$(flash "${@:2}")
    row "$1" $((bytes - plain_firmware))
}

font_heading() {
    echo "| Font | Plain | u8g2 | \`--compress\` | Of u8g2 | Target |"
    echo '|---|--:|--:|--:|--:|--:|'
}

font_heading
font_row 'X11 5x8' 500 $x11/5x8.pcf.gz
font_row 'X11 6x13' 780 $x11/6x13.pcf.gz
font_row 'X11 10x20' 1110 $x11/10x20.pcf.gz
font_row 'DejaVu Sans, 16 px' 1230 $ttf/dejavu/DejaVuSans.ttf --size 16
font_row 'Terminus Bold, 32 px' 1560 $x11/ter-u32b_unicode.pcf.gz
font_row 'DejaVu Sans Bold, 32 px' 2400 $ttf/dejavu/DejaVuSans-Bold.ttf --size 32
font_row 'Unifont, 16 px, with 3,755 hanzi' 103000 /usr/share/fonts/opentype/unifont/unifont.otf \
    --size 16 --range ascii,gb2312-level1

echo
font_heading
font_row 'X11 7x13 Oblique' - $x11/7x13O.pcf.gz
for px in 12 24 48; do
    font_row "Liberation Serif Italic, $px px" - $ttf/liberation/LiberationSerif-Italic.ttf --size $px
done
font_row 'FreeSerif Bold Italic, 16 px' - $ttf/freefont/FreeSerifBoldItalic.ttf --size 16
font_row 'FreeMono Oblique, 48 px' - $ttf/freefont/FreeMonoOblique.ttf --size 48
font_row 'Liberation Sans, 48 px' - $ttf/liberation/LiberationSans-Regular.ttf --size 48
font_row 'DejaVu Sans Bold, 48 px' - $ttf/dejavu/DejaVuSans-Bold.ttf --size 48
font_row 'WenQuanYi Micro Hei, 24 px, with 3,755 hanzi' - $ttf/wqy/wqy-microhei.ttc \
    --size 24 --range ascii,gb2312-level1

for step in $(seq 10 21); do
    convert "$demo/dial.png" +antialias -stroke black \
        -draw "translate 42,44 rotate $((10 * step - 155)) line 0,0 0,-30" "needle$step.pbm"
    convert "$demo/sea.png" -roll "+$((7 * step))+0" "sea$step.pbm"
done
convert needle??.pbm +append needle.pbm
convert sea??.pbm +append sea.pbm

echo
echo "| Picture | Plain | PackBits | \`--compress\` | Of plain | Of PackBits |"
echo '|---|--:|--:|--:|--:|--:|'
for picture in cat.bmp dial.png sea.png; do
    picture_row "\`$picture\`, 84x48" "$demo/$picture"
done
picture_row 'A needle sweeps the dial, 12 frames' needle.pbm --frames 84x48
picture_row 'The sea scrolls, 12 frames' sea.pbm --frames 84x48
convert rose: rose.png
picture_row 'A dithered photograph, 96x64' rose.png --fit 96x64 --dither floyd-steinberg

plain_firmware=$(flash glcd_set_font glcd_draw_sprite)
echo
echo '| Calling | Adds |'
echo '|---|--:|'
code_row "\`glcd_set_compressed_font\`" glcd_set_compressed_font glcd_draw_sprite
code_row "\`glcd_draw_compressed_sprite\`" glcd_set_font glcd_draw_compressed_sprite
code_row Both glcd_set_compressed_font glcd_draw_compressed_sprite
code_row "\`glcd_validate\`" glcd_set_font glcd_draw_sprite 'n = glcd_validate(asset, n);'

[ "$misses" -eq 0 ] || { echo "sizes: $misses fonts are over their targets" >&2 && exit 1; }
