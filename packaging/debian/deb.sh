#!/bin/bash
# Usage: deb.sh FOLDER TOOL... Run by make, which sets BUILD, VERSION and SOURCE_DATE_EPOCH.
# The package's maintainer is whoever builds it: set DEBFULLNAME and DEBEMAIL to say who.
set -euo pipefail
umask 022

output=$1
shift
maintainer="${DEBFULLNAME:-$(id -un)} <${DEBEMAIL:-$(id -un)@localhost}>"

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
root=$stage/debian/glcd
doc=$root/usr/share/doc/glcd

PREFIX=/usr DESTDIR=$root packaging/install.sh install "$@"
strip --remove-section=.comment "$root"/usr/bin/*
strip --strip-debug --enable-deterministic-archives "$root"/usr/lib/*.a
mv "$doc/LICENSE" "$doc/copyright"
printf 'glcd (%s) unstable; urgency=medium\n\n  * Release %s.\n\n -- %s  %s\n' \
    "$VERSION" "$VERSION" "$maintainer" "$(date -uR -d "@$SOURCE_DATE_EPOCH")" >"$doc/changelog"
gzip -9n "$doc/changelog" "$root"/usr/share/man/man1/*

mkdir "$root/DEBIAN"
cp "$root/usr/share/doc/glcd/changelog.gz" "$stage/debian"
printf 'Maintainer: %s\n' "$maintainer" | cat - packaging/debian/control >"$stage/debian/control"
(
    cd "$stage"
    gunzip debian/changelog.gz
    dpkg-shlibdeps debian/glcd/usr/bin/*
    dpkg-gencontrol -Pdebian/glcd
    cd "$root"
    find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums
)
dpkg-deb --root-owner-group --build "$root" "$output" >/dev/null
