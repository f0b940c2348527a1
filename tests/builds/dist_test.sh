#!/bin/bash
# shellcheck source=tests/support/installed.sh
. "$(dirname "$0")/../support/installed.sh"

# The tree as it is now, because it may have no history, or changes that are not committed.
publish() {
    export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_SYSTEM=/dev/null
    git init -q --bare "$1"
    git --git-dir="$1" --work-tree="$ROOT" add --all
    git --git-dir="$1" --work-tree="$ROOT" -c user.name=test -c user.email=test@localhost \
        commit -qm Snapshot
}

# One test, because it compiles the whole project.
test_a_clone_makes_a_tarball_that_runs_the_demo() {
    local name=glcd-$VERSION
    publish "$PWD/origin.git"
    git clone -q "file://$PWD/origin.git" clone
    touch clone/untracked
    make -s -C clone dist-source
    expect_equal "$(tar -tf "clone/build/dist/$name.tar.gz" | sed "s|^$name/||")" \
        "$(git -C clone -c core.quotePath=false ls-files)"

    tar -xf "clone/build/dist/$name.tar.gz"
    make -s -C "$name" demo dist CFLAGS=-O0
    expect_equal "$(identify -format '%m ' "$name"/build/demo/*)" 'PNG PNG PNG PNG PNG PNG '
    unzip -tq "$name/build/dist/$name-arduino.zip"
    cmp {clone,"$name"}"/build/dist/$name.tar.gz"
}

run_tests
