#!/bin/bash
# Usage: zip.sh OUTPUT. Run by make, which sets BUILD, VERSION and SOURCE_DATE_EPOCH.
set -euo pipefail

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
library=$stage/glcd

mkdir "$library"
cp -R LICENSE packaging/arduino/{examples,src} "$library"
cp -R include/glcd src/renderer "$library/src"
rm "$library"/src/glcd/sim.h
for manifest in library.properties library.json; do
    sed "s/@VERSION@/$VERSION/" "packaging/arduino/$manifest" >"$library/$manifest"
done
for picture in "$library"/examples/*/*.png; do
    "$BUILD/bin/glcd-img2c" --strict "$picture" -o "${picture%.png}.h"
done

chmod -R u=rwX,go=rX "$library"
find "$library" -exec touch -d "@$SOURCE_DATE_EPOCH" {} +
(cd "$stage" && find glcd | LC_ALL=C sort | TZ=UTC zip -qX9 library.zip -@)
mv "$stage/library.zip" "$1"
