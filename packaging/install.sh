#!/bin/bash
# Usage: install.sh install|uninstall TOOL...
# Run by make, which sets PREFIX, DESTDIR, BUILD and VERSION.
set -euo pipefail

action=$1
shift
tools=("$@")

# Not every shell expands the tilde of `make PREFIX=~/.local`.
case ${PREFIX?} in
\~ | \~/*) prefix=$HOME${PREFIX#\~} ;;
/* | '') prefix=$PREFIX ;;
*) prefix=$PWD/$PREFIX ;;
esac
root=$DESTDIR$prefix

# layout ACTION: calls `ACTION MODE FOLDER FILE...` for all that is installed.
layout() {
    $1 755 bin "${tools[@]}"
    $1 644 lib "$BUILD"/lib/libglcd{,-sim}.a
    $1 644 lib/pkgconfig packaging/*.pc
    $1 644 include/glcd/fonts include/glcd/fonts/*.h
    $1 644 include/glcd include/glcd/*.h
    $1 644 share/man/man1 man/*.1
    $1 644 share/doc/glcd LICENSE

    # What a cross compiler needs, laid out as in the source tree. It has its own headers, because
    # -I/usr/include would also give that compiler the host's C library.
    $1 644 share/glcd/include/glcd/fonts include/glcd/fonts/*.h
    $1 644 share/glcd/include/glcd include/glcd/*.h
    $1 644 share/glcd/src/renderer src/renderer/*
    $1 644 share/glcd/fonts fonts/*.txt
    $1 644 share/glcd/cmake packaging/cmake/*
}

copy() {
    mkdir -p "$root/$2"
    install -m "$1" "${@:3}" "$root/$2"
}

remove() {
    local folder=$2 file
    for file in "${@:3}"; do
        rm -f "$root/$folder/${file##*/}"
    done
    while [[ $folder == *glcd* ]] && rmdir "$root/$folder" 2>/dev/null; do
        folder=${folder%/*}
    done
}

fill_in_pkg_config() {
    local template text
    for template in packaging/*.pc; do
        text=$(<"$template")
        text=${text//@VERSION@/$VERSION}
        printf 'prefix=%s\n%s\n' "${prefix// /\\ }" "$text" >"$root/lib/pkgconfig/${template##*/}"
    done
}

umask 022
completions=$root/share/bash-completion/completions
# Builds take every file of this folder, so none of another version may stay.
rm -rf "$root/share/glcd/src/renderer"

if [ "$action" = install ]; then
    layout copy
    fill_in_pkg_config
    mkdir -p "$completions"
    for tool in "${tools[@]##*/}"; do
        install -m 644 packaging/completion.bash "$completions/$tool"
    done
else
    rmdir "$root/share/glcd/src" 2>/dev/null || true
    layout remove
    for tool in "${tools[@]##*/}"; do
        rm -f "$completions/$tool"
    done
fi
