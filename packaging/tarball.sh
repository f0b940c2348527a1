#!/bin/bash
# Usage: tarball.sh OUTPUT. Run by make, which sets BUILD, VERSION and SOURCE_DATE_EPOCH.
set -euo pipefail

sources() {
    if [ -e .git ]; then
        git ls-files -z
    else
        find . \( -path ./build -o -samefile "$BUILD" \) -prune -o ! -type d -printf '%P\0'
    fi
}

sources | LC_ALL=C sort -z |
    tar --create --null --files-from - --format=ustar --transform "s,^,glcd-$VERSION/,S" \
        --owner=0 --group=0 --numeric-owner --mode=u=rwX,go=rX --mtime="@$SOURCE_DATE_EPOCH" |
    gzip -9n >"$1.part"
mv "$1.part" "$1"
