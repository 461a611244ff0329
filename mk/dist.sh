#!/usr/bin/env bash
# usage: dist.sh BUILD NAME
# Writes BUILD/NAME.tar.gz: the tracked files of a checkout, or all sources of an unpacked tarball.
# The same sources give the same bytes.
set -euo pipefail

build=$1
name=$2
tarball=$build/$name.tar.gz

if [ -e .git ]; then
    sources() { git ls-files -z; }
    date=$(git log -1 --format=%ct)
else
    sources() { find . -path "./$build" -prune -o ! -type d -printf '%P\0'; }
    date=$(stat -c %Y Makefile)
fi

mkdir -p "$build"
trap 'rm -f "$tarball.part"' EXIT
sources | LC_ALL=C sort -z |
    tar --create --null --files-from - --transform "s,^,$name/,S" --mtime "@$date" \
        --owner 0 --group 0 --numeric-owner --mode u=rwX,go=rX |
    gzip -9n >"$tarball.part"
mv "$tarball.part" "$tarball"
echo "$tarball"
