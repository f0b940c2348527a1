#!/usr/bin/env bash
# The renderer and generated headers under each compiler. The samples' own builds cover the
# renderer's warnings under avr-gcc and SDCC.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

BUILD=${GLCD_BUILD:-$ROOT/build}
RENDERER=("$ROOT"/src/renderer/*.c)
STRICT=(-Wall -Wextra -Wconversion -Wshadow -pedantic -Werror -I"$ROOT/include")

# What a C compiler may call by itself: block moves, switch tables and integer arithmetic.
COMPILER_SUPPORT='mem(cpy|set|move)|__do_(copy_data|clear_bss)|__tablejump2__|__gnu_thumb1_case_.*'
COMPILER_SUPPORT+='|__aeabi_(u?idiv(mod)?|lmul|ll?s[lr]|lasr)|__[a-z]*(mul|div|mod)[a-z]*[qhsd]i[34]'

# expect_self_contained NM FILE...: the code needs no library, and writes to no global.
expect_self_contained() {
    "$@" -A -P >symbols
    expect_text symbols ' glcd_draw_line T '
    awk '$3 != "U" { print $2 }' symbols | sort -u >defined
    awk '$3 == "U" { print $2 }' symbols | sort -u >needed
    expect_equal "$(comm -13 defined needed |
        grep -Evx "$COMPILER_SUPPORT|LcdSend(Data|Command)" || true)" ""
    expect_equal "$(awk '$3 ~ /^[BbCDdGgSs]$/ && $1 !~ /classic/' symbols)" ""
}

test_freestanding_c99_with_only_the_compilers_headers() {
    gcc -std=c99 -ffreestanding -nostdinc -isystem "$(gcc -print-file-name=include)" \
        "${STRICT[@]}" -fsyntax-only "${RENDERER[@]}"
}

test_cortex_m0_needs_no_library_and_has_no_globals() {
    arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -std=c99 -ffreestanding -Os "${STRICT[@]}" \
        -c "${RENDERER[@]}"
    expect_self_contained arm-none-eabi-nm ./*.o
}

test_avr_needs_no_library_and_has_no_globals() {
    expect_self_contained avr-nm "$BUILD/samples/atmega328p/libglcd.a"
    # Constants that are not marked GLCD_FLASH are copied to RAM. A few function tables are.
    avr-size -A "$BUILD/samples/atmega328p/libglcd.a" >sizes
    [ "$(awk '/^\.rodata/ { sum += $2 } END { print sum + 0 }' sizes)" -le 64 ] ||
        fail "constants in RAM:" "$(grep '^\.rodata' sizes)"
}

test_the_renderer_compiles_as_cxx() {
    g++ -x c++ -std=c++11 "${STRICT[@]}" -fsyntax-only "${RENDERER[@]}"
    # This older compiler takes even `byte >>= 1` for a conversion.
    avr-g++ -mmcu=atmega328p -x c++ -std=c++11 "${STRICT[@]}" -Wno-conversion -fsyntax-only \
        "${RENDERER[@]}"
}

test_a_cxx_caller_links_to_every_function_of_the_c_build() {
    {
        for header in "$ROOT"/include/glcd/*.h; do
            echo "#include <glcd/${header##*/}>"
        done
        echo 'extern "C" void LcdSendData(char) {}'
        echo 'extern "C" void LcdSendCommand(char) {}'
        echo 'typedef void (*function)();'
        echo 'function functions[] = {'
        nm -P "$BUILD/lib/libglcd.a" | awk '$2 == "T" { print $1 }' |
            grep -Fxf <(grep -oh '\<glcd_\w*' "$ROOT"/include/glcd/*.h) | sed 's/.*/(function)&,/'
        echo '};'
        echo 'int main() { char text[GLCD_NUMBER_SIZE]; glcd_format_number(text, -235, 1); puts(text); }'
    } >caller.cpp
    expect_text caller.cpp glcd_draw_line glcd_ks0108_reset glcd_i2c_port
    g++ -std=c++11 "${STRICT[@]}" caller.cpp "$BUILD/lib/libglcd.a" -o caller
    expect_equal "$(./caller)" "-23.5"
}

# draw_assets ARGUMENT...: builds asset_memory/main.c with these too, and prints its screen.
draw_assets() {
    local folder=$ROOT/tests/firmware/asset_memory
    gcc -std=c11 "${STRICT[@]}" -I"$folder" "$folder/main.c" "$@" "$BUILD/lib/libglcd-sim.a" \
        -lpng -o draw
    ./draw font.bin compressed.bin sprite.bin image.bin
}

test_assets_draw_alike_from_external_memory_and_from_word_aligned_flash() {
    glcd-fontgen "$ROOT/fonts/small_font.txt" -o font.bin
    glcd-fontgen "$ROOT/fonts/big_font.txt" --compress -o compressed.bin
    glcd-img2c "$ROOT/samples/atmega328p-ks0108/logo.png" --compress -o sprite.bin
    glcd-img2c "$ROOT/samples/8052-ks0108/picture.png" -o image.bin
    draw_assets "$BUILD/lib/libglcd.a" >expected
    expect_text expected '.#'
    # The classic API has its fonts in the program, where an external address cannot point.
    mapfile -t sources < <(printf '%s\n' "${RENDERER[@]}" | grep -v '/classic[^/]*$')
    draw_assets -DGLCD_CONFIG='"external.h"' "${sources[@]}" >external
    diff expected external
    draw_assets -DESP8266 "${sources[@]}" >aligned
    diff expected aligned
}

# Writes assets.c, which uses a plain image of 1,024 bytes, a sprite and a font.
make_assets() {
    glcd-img2c "$ROOT/samples/8052-ks0108/picture.png" -o picture.h
    glcd-img2c "$ROOT/samples/atmega328p-ks0108/logo.png" --frames 32x32 -o logo.h
    glcd-fontgen "$ROOT/fonts/big_font.txt" --name font -o font.h
    printf '#include "%s.h"\n' picture logo font >assets.c
    echo 'const void *asset(int n) { return n > 1 ? picture : n > 0 ? logo : font; }' >>assets.c
}

test_generated_headers_land_in_avr_flash() {
    make_assets
    for language in c c++; do
        avr-gcc -mmcu=atmega328p -Os -Wall -Wextra -Werror -x "$language" -c assets.c
        expect_equal "$(avr-objdump -t assets.o | grep -c ' O \.progmem')" 3
        expect_equal "$(avr-size -A assets.o | awk '/^\.(data|bss|rodata)/ && $2 > 0')" ""
    done
}

test_generated_headers_land_in_8051_code_space() {
    make_assets
    sdcc -mmcs51 --Werror -c assets.c
    expect_equal "$(awk '$1 == ".area" { area = $2 $3 } /^_(picture|logo|font):/ { print area }' \
        assets.asm | xargs)" "CONST(CODE) CONST(CODE) CONST(CODE)"
}

run_tests
