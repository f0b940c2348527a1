# shellcheck shell=bash
# For tests/builds: the harness, in the surroundings of a user who has installed glcd.

: "${GLCD_PREFIX:?run this through make, as in: make run/tests/builds/install_test}"
GLCD_BIN=$GLCD_PREFIX/bin
# shellcheck source=tests/support/harness.sh
. "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

export PKG_CONFIG_PATH=$GLCD_PREFIX/lib/pkgconfig
# What was given to the make that runs the tests is not meant for the ones that they run.
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD PREFIX DESTDIR CFLAGS

VERSION=$(pkg-config --modversion glcd)
export VERSION

# Make in the source tree, which is already built.
make_glcd() {
    make -s -C "$ROOT" -o all BUILD="$GLCD_BUILD" "$@"
}

copy_sample() {
    cp "$ROOT"/samples/build-systems/{*.[ch],*.png,Makefile,CMakeLists.txt} .
}

# change FILE: inverts a picture, at a time later than all that was built from it.
change() {
    sleep 0.05
    convert "$1" -negate "$1"
}
