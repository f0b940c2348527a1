#!/bin/bash
# Firmware pays for the decoder only where it draws a compressed asset. It is built as the Arduino
# tools build it: every file of the renderer is linked, and unused sections are dropped.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/../support/harness.sh"

AVR=(avr-gcc -mmcu=atmega328p -Os -std=c99 -ffunction-sections -fdata-sections -I"$ROOT/include")

# link CALLS: leaves in the file `linked` those of the renderer's objects that have code left.
link() {
    cat >main.c <<END
#include <glcd/glcd.h>
glcd_display display;
glcd_port port;
glcd_field field;
glcd_asset volatile asset;
uint8_t buffer[GLCD_FRAME_SIZE(128, 64)];
int main(void)
{
    glcd_init_direct(&display, &glcd_ssd1306_128x64, &port);
    glcd_init_strip(&display, &glcd_ssd1306_128x64, &port, buffer, sizeof buffer);
    glcd_init_frame(&display, &glcd_ssd1306_128x64, &port, buffer, sizeof buffer);
    glcd_set_font(&display, asset);
    glcd_set_text_scale(&display, 2);
    glcd_draw_text(&display, 0, 0, "A", GLCD_OR);
    glcd_draw_wrapped(&display, 0, 0, 50, 50, "A", GLCD_OR);
    glcd_update_field(&display, &field, "A", NULL, NULL);
    glcd_draw_image(&display, 0, 0, 8, 8, asset, GLCD_OR);
    glcd_draw_sprite(&display, 0, 0, asset, glcd_sprite_frames(asset), GLCD_COPY);
    $1
    return glcd_flush(&display);
}
END
    "${AVR[@]}" main.c ./*.o -Wl,--gc-sections,-Map=map -o main.elf
    sed -n '/^Linker script/,$p' map |
        awk '$NF ~ /\.o$/ && $(NF - 1) ~ /^0x0*[1-9a-f]/ && $1 !~ /^\.(comment|debug|stab)/ { print $NF }' |
        sort -u >linked
    expect_text linked /sprite.o
}

decoder_parts() {
    grep -oE '(compressed_[a-z]*|unpack|validate)\.o' linked | xargs || true
}

test_only_the_compressed_calls_link_the_decoder() {
    "${AVR[@]}" -c "$ROOT"/src/renderer/*.c
    link ''
    expect_equal "$(decoder_parts)" ''
    link 'glcd_set_compressed_font(&display, asset);'
    expect_equal "$(decoder_parts)" 'compressed_font.o unpack.o'
    link 'glcd_draw_compressed_sprite(&display, 0, 0, asset, 0, GLCD_OR);'
    expect_equal "$(decoder_parts)" 'compressed_sprite.o unpack.o'
}

test_the_renderer_builds_for_assets_in_an_external_memory() {
    cat >external.h <<'END'
unsigned char read_eeprom(unsigned long address);
#define GLCD_ASSET_TYPE          unsigned long
#define GLCD_ASSET(array)        (0x800000UL + (unsigned)(array))
#define GLCD_READ_ASSET(address) read_eeprom(address)
END
    "${AVR[@]}" -I. -DGLCD_CONFIG='"external.h"' -Wall -Wextra -Werror -fsyntax-only \
        "$ROOT"/src/renderer/*.c
}

run_tests
