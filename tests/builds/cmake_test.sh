#!/bin/bash
# shellcheck source=tests/support/installed.sh
. "$(dirname "$0")/../support/installed.sh"

# Builds, and prints the assets and objects that were made.
remade() {
    cmake --build build >log || fail "$(cat log)"
    sed -nE 's/.*(Generating|Building C object) (.*\/)?//p' log | sort | xargs
}

# Assets for a target of the folder above, from inputs that options name.
add_subfolder() {
    mkdir 'more assets'
    printf 'abc' >'more assets/words.txt'
    cp drop.png 'more assets/my-icon.png'
    echo 'add_subdirectory("more assets")' >>CMakeLists.txt
    cat >'more assets/CMakeLists.txt' <<'END'
find_package(glcd REQUIRED)
glcd_add_image(screens my-icon.png SOURCE --fit 8x8)
glcd_add_font(screens "DejaVu Sans" NAME words --size 12 --chars "; #" --chars-from=words.txt)
END
}

test_a_host_build_runs_and_follows_its_inputs() {
    copy_sample
    add_subfolder
    cmake -B build -DCMAKE_PREFIX_PATH="$GLCD_PREFIX" -DCMAKE_C_FLAGS='-Wall -Wextra -Werror'
    cmake --build build
    build/preview >before
    expect_text before '██'
    assets='build/more assets/glcd-assets/screens'
    expect_text "$assets/my_icon.h" 'MY_ICON_WIDTH 8' extern
    expect_text "$assets/words.h" 'words: 6 glyphs' U+003B
    nm build/libscreens.a | grep ' R my_icon$'
    expect_equal "$(remade)" ''

    change drop.png
    printf d >>'more assets/words.txt'
    expect_equal "$(remade)" 'drop.h humidity.c.o words.h'
    expect_text "$assets/words.h" 'words: 7 glyphs'
    build/preview >after
    expect_status 1 cmp before after
}

test_arm_firmware_links_without_a_c_library() {
    copy_sample
    cat >cortex-m0.cmake <<'END'
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER arm-none-eabi-gcc)
set(CMAKE_C_FLAGS_INIT "-mcpu=cortex-m0 -mthumb -ffreestanding -Wall -Wextra -Werror")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_FIND_ROOT_PATH /usr/lib/arm-none-eabi)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
END
    cat >firmware.c <<'END'
#include "screens.h"
/* GCC may call these two from any code. */
void *memcpy(void *to, const void *from, size_t n)
{ while (n--) ((char *)to)[n] = ((const char *)from)[n]; return to; }
void *memset(void *to, int byte, size_t n) { while (n--) ((char *)to)[n] = (char)byte; return to; }
static bool send(void *spi, const uint8_t *bytes, uint8_t count)
{ while (count--) *(volatile uint8_t *)spi = *bytes++; return true; }
void _start(void)
{
    static glcd_display display;
    glcd_port port = {send, send, NULL, (void *)0x4001300C};
    glcd_init_direct(&display, &glcd_ssd1306_128x32, &port);
    glcd_render(&display, draw_splash, NULL);
}
END
    cat >>CMakeLists.txt <<'END'
add_executable(firmware firmware.c)
target_link_libraries(firmware screens -nostdlib -Wl,--gc-sections gcc)
END
    cmake -B build -G Ninja -DCMAKE_TOOLCHAIN_FILE=cortex-m0.cmake \
        -Dglcd_DIR="$GLCD_PREFIX/share/glcd/cmake"
    cmake --build build
    { readelf -A build/firmware && nm build/firmware; } >contents
    expect_text contents v6S-M ' logo' ' glcd_draw_image'
    expect_no_text contents glcd_draw_circle

    change logo.png
    expect_equal "$(remade)" 'logo.h splash.c.obj'
    expect_equal "$(remade)" ''
}

# configure STATUS LINE...: a project of these lines, in C++ alone.
configure() {
    printf '%s\n' 'cmake_minimum_required(VERSION 3.18)' 'project(p CXX)' "${@:2}" >CMakeLists.txt
    expect_status "$1" cmake -B build
}

test_mistakes_are_explained() {
    touch main.cpp
    configure 0 "find_package(glcd $VERSION EXACT REQUIRED)"
    configure 1 'find_package(glcd REQUIRED)' 'glcd_add_image(app a.png)'
    expect_text stderr '"app" is not a target'
    configure 1 'find_package(glcd REQUIRED)' 'add_executable(app main.cpp)' \
        'glcd_add_image(app a-b.png)' 'glcd_add_image(app a_b.png)'
    expect_text stderr 'app already has a_b.h'
    configure 1 'find_package(glcd 99 REQUIRED)'
    expect_text stderr "version: $VERSION"
}

test_a_source_tree_serves_as_the_package() {
    configure 0 "find_package(glcd 1 REQUIRED PATHS \"$ROOT/packaging/cmake\" NO_DEFAULT_PATH)"
    expect_text build/CMakeFiles/glcd.dir/flags.make "$(realpath "$ROOT")/include"
}

run_tests
