#!/bin/bash
# shellcheck source=tests/support/installed.sh
. "$(dirname "$0")/../support/installed.sh"

RUN_SKETCH=$(cd "$ROOT" && realpath "$GLCD_BUILD/builds/run_sketch")

unpack_library() {
    make_glcd dist-arduino DIST="$PWD"
    unzip -q "glcd-$VERSION-arduino.zip" -d libraries
}

# build_sketch FOLDER. Every sketch is built under one name, so that the core and the library are
# compiled once. Debian 12's core needs a DECIMAL_DIG, which its compiler does not give to C++.
build_sketch() {
    rm -rf sketch build/sketch
    mkdir -p build
    cp -R "$1" sketch
    mv sketch/*.ino sketch/sketch.ino
    arduino-builder -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder \
        -tools /usr/bin -libraries libraries -fqbn arduino:avr:uno -warnings all \
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ \
        -build-path "$PWD/build" sketch/sketch.ino >log 2>&1 || fail "$(cat log)"
    if grep -iE '(libraries/glcd|sketch.ino).*warning|warning.*glcd' log; then fail "$(cat log)"; fi
}

test_every_sketch_builds_from_the_zip_and_draws_its_screen() {
    unpack_library
    for folder in libraries/glcd/examples/* "$ROOT"/tests/builds/sketches/*; do
        build_sketch "$folder"
        "$RUN_SKETCH" "$(basename "$folder")" build/sketch.ino.elf
    done

    mkdir from_the_docs
    # shellcheck disable=SC2016
    sed -n '/^```cpp/,/^```$/{/^```/!p}' "$ROOT/docs/arduino.md" >from_the_docs/a.ino
    build_sketch from_the_docs
}

test_the_manifests_describe_the_library() {
    unpack_library
    expect_text libraries/glcd/library.properties name=glcd "version=$VERSION"
    cat >read.cmake <<'END'
file(READ libraries/glcd/library.json json)
string(JSON version GET "${json}" version)
string(JSON headers GET "${json}" headers)
message("${version} ${headers}")
END
    expect_status 0 cmake -P read.cmake
    expect_text stderr "$VERSION ["
    expect_equal "$(grep -o '[a-z_]*\.h' stderr | sort)" "$(cd libraries/glcd/src && ls -- *.h)"
    expect_equal "$(find libraries -type l)" ''
}

run_tests
