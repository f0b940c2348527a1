#!/bin/bash
# What compilers make of generated C, and what the renderer draws from it.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

STRICT=(-Wall -Wextra -pedantic -Werror)

test_headers_compile_alone_whatever_their_files_were_called() {
    local names=(a.bold.pbm 1.pbm 'my-logo (2).pbm' int.pbm лого.pbm sin.pbm linux.pbm 'a*' '??=' $'b\\\nc')
    pbmmake -gray 20 16 | tee -- "${names[@]}" >/dev/null
    glcd-img2c "${names[@]}" -o whole.h
    glcd-img2c "${names[@]}" -o split.h --source split.c --frames 20x8 --2d --mask
    for standard in c89 c99 c11 c17 gnu17; do
        gcc -std=$standard "${STRICT[@]}" -c -x c whole.h split.h split.c
    done
    g++ -std=c++11 "${STRICT[@]}" -c -x c++ whole.h split.h split.c
    clang -std=c99 "${STRICT[@]}" -fsyntax-only -x c whole.h split.h split.c
}

test_the_data_lands_in_flash() {
    pbmmake -gray 100 8 | glcd-img2c - -n logo -o logo.h --source logo.c
    avr-gcc -mmcu=atmega328p "${STRICT[@]}" -c logo.c -o avr.o
    avr-objdump -t avr.o | grep -q '\.progmem.* logo$'
    gcc -DESP8266 "${STRICT[@]}" -c logo.c -o esp.o
    objdump -t esp.o | grep -q '\.irom\.text.* logo$'
    sdcc -mmcs51 --Werror -c logo.c
    grep -q '^A CONST size 64 ' logo.rel
    gcc -D__C51__ -E logo.c | grep -q '^const unsigned char code logo'
}

test_a_header_may_come_twice_but_two_with_one_name_clash() {
    pbmmake -black 8 8 | glcd-img2c - -o black.h
    pbmmake -white 8 8 | glcd-img2c - -o white.h
    gcc "${STRICT[@]}" -fsyntax-only -include black.h -x c black.h
    expect_status 1 gcc -fsyntax-only -include black.h -x c white.h
    expect_text stderr redefinition
}

test_source_gives_one_copy_for_c_and_cpp() {
    pbmmake -black 8 8 | glcd-img2c - -n logo -o logo.h --source logo.c
    echo 'const void *in_c(void) { return logo; }' >one.c
    echo 'extern "C" const void *in_c(); int main() { return in_c() != logo || logo[7] != 255; }' >two.cpp
    gcc -c -include logo.h one.c
    gcc -include logo.h two.cpp one.o -x c++ logo.c -o program
    ./program
}

# Each picture is drawn, over a black screen, by the very call that its header's comment shows.
test_the_renderer_draws_masks_frames_and_compressed_images() {
    pgmramp -ellipse 48 48 | pgmtopbm -threshold >ink.pbm
    pbmmake -white 48 20 | pnmpad -black -bottom 28 | pamdepth -quiet 255 >alpha.pgm
    pnmtopng -alpha alpha.pgm ink.pbm >sheet.png
    pamcut 0 0 48 20 ink.pbm | pnmpad -white -bottom 28 >flat.pbm
    pamcut 24 0 24 20 ink.pbm >masked.pbm
    local name expected options
    while read -r name expected options; do
        # shellcheck disable=SC2086 # several options
        glcd-img2c sheet.png -n "$name" --strict $options >>assets.h
        pbmmake -black 128 64 | pnmpaste "$expected" 5 3 >>expected.pbm
    done <<END
plain flat.pbm
packed flat.pbm --compress
hero masked.pbm --frames 24x48 --mask
packed_hero masked.pbm --frames 24x48 --mask --compress
END
    expect_text assets.h 'PACKED_COMPRESSED 1' 'PACKED_HERO_COMPRESSED 1'
    sed -n 's|^ \* \(glcd_draw.*\);.*|SHOW(\1)|p' assets.h >calls.h
    cat >program.c <<'END'
#include <glcd/glcd.h>
#include <glcd/sim.h>
#include "assets.h"
int main(void)
{
    static glcd_display display;
    static uint8_t pixels[GLCD_FRAME_SIZE(128, 64)];
    const int x = 5, y = 3, frame = 1;
    glcd_sim *sim = glcd_sim_new(&glcd_sim_ssd1306_128x64, GLCD_SIM_SPI);
    glcd_init_frame(&display, &glcd_ssd1306_128x64, glcd_sim_port(sim), pixels, sizeof pixels);
#define SHOW(call)                                                      \
    glcd_fill_rect(&display, 0, 0, 128, 64, GLCD_OR);                   \
    call;                                                               \
    if (glcd_flush(&display) != GLCD_OK) return 1;                      \
    puts("P1 128 64");                                                  \
    for (int i = 0; i < 128 * 64; i++) printf("%d\n", glcd_sim_pixel(sim, i % 128, i / 128));
#include "calls.h"
    return 0;
}
END
    gcc -I"$ROOT/include" program.c -L"${GLCD_BUILD:-$ROOT/build}/lib" -lglcd-sim -lglcd -lpng -o program
    ./program | pnmtopnm | cmp - expected.pbm
}

run_tests
