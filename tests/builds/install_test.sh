#!/bin/bash
# shellcheck source=tests/support/installed.sh
. "$(dirname "$0")/../support/installed.sh"

files_in() {
    (cd "$1" && find . ! -type d | sort)
}

test_every_tool_comes_with_its_man_page_and_completion() {
    for folder in "$ROOT"/src/cli/*/; do
        tool=glcd-$(basename "$folder")
        expect_equal "$("$GLCD_PREFIX/bin/$tool" --version)" "$tool $VERSION"
        cmp "$GLCD_PREFIX/share/man/man1/$tool.1" "$ROOT/man/$tool.1"
        bash -c '. "$1" && complete -p "$2"' - \
            "$GLCD_PREFIX/share/bash-completion/completions/$tool" "$tool"
    done
}

test_pkg_config_links_the_renderer() {
    cat >main.c <<'END'
#include <glcd/fonts/small_font.h>
#include <glcd/glcd.h>
#include <stdio.h>
static bool ignore(void *context, const uint8_t *bytes, uint8_t count) { return true; }
int main(void)
{
    glcd_port port = {ignore, ignore, NULL, NULL};
    glcd_display display;
    glcd_init_direct(&display, &glcd_pcd8544_84x48, &port);
    glcd_set_font(&display, GLCD_ASSET(small_font));
    printf("%s %d\n", GLCD_VERSION, glcd_text_width(&display, "abc"));
}
END
    read -ra flags < <(pkg-config --cflags --libs glcd)
    cc main.c "${flags[@]}" -o main
    expect_equal "$(./main)" "$VERSION 18"
}

test_pkg_config_links_the_models() {
    cp -R "$ROOT"/samples/screen-test/{*.[ch],expected} .
    read -ra flags < <(pkg-config --cflags --libs glcd-sim)
    cc ./*.c "${flags[@]}" -o screen_test
    ./screen_test
}

test_destdir_is_in_no_file_and_all_are_readable() {
    umask 077
    make_glcd install DESTDIR="$PWD/a stage" PREFIX=/opt/lcd
    expect_equal "$(files_in 'a stage/opt/lcd')" "$(files_in "$GLCD_PREFIX")"
    expect_equal "$(grep -rl 'a stage' 'a stage')" ''
    expect_equal "$(find 'a stage' -type l -o ! -perm -o=r)" ''
    expect_text 'a stage/opt/lcd/lib/pkgconfig/glcd.pc' prefix=/opt/lcd
}

test_a_tilde_in_the_prefix_is_the_home_folder() {
    # shellcheck disable=SC2088
    HOME=$PWD make_glcd install PREFIX='~/.local'
    expect_text .local/lib/pkgconfig/glcd.pc "prefix=$PWD/.local"
}

test_an_upgrade_leaves_no_old_renderer_file() {
    mkdir -p share/glcd/src/renderer
    touch share/glcd/src/renderer/retired.c
    make_glcd install PREFIX="$PWD"
    diff -r share/glcd/src/renderer "$ROOT/src/renderer"
}

test_uninstall_removes_what_is_ours_and_nothing_else() {
    make_glcd install DESTDIR="$PWD"
    touch usr/local/bin/other usr/local/include/glcd/fonts/mine.h
    make_glcd uninstall DESTDIR="$PWD"
    expect_equal "$(files_in usr/local | xargs)" './bin/other ./include/glcd/fonts/mine.h'
    expect_equal "$(find usr/local/share -name '*glcd*')" ''
}

test_dpkg_installs_and_removes_the_package() {
    make_glcd deb DIST="$PWD"
    dpkg-deb --field ./*.deb Version Depends >fields
    expect_text fields "Version: $VERSION" libfreetype6 libpng16
    expect_equal "$(dpkg-deb --contents ./*.deb | grep -v ' root/root ')" ''

    # Into an empty root, where the libraries that it depends on are not.
    mkdir root
    dpkg=(dpkg --root=root --log=log '--force-not-root,depends,bad-path')
    "${dpkg[@]}" --install ./*.deb
    root/usr/bin/glcd-img2c "$ROOT/samples/build-systems/logo.png" -o logo.h
    expect_text logo.h 'LOGO_WIDTH 64'
    expect_text root/usr/lib/pkgconfig/glcd.pc prefix=/usr
    (cd root && md5sum --quiet --check var/lib/dpkg/info/glcd.md5sums)
    "${dpkg[@]}" --remove glcd
    [ ! -e root/usr ]
}

run_tests
