#!/bin/sh
# Installs those packages of packages.txt that are missing.
set -eu

packages=$(sed 's/#.*//' "$(dirname "$0")/packages.txt" | xargs)
if ! command -v dpkg-query >/dev/null; then
    echo "setup: this is not Debian; install the equivalents of: $packages" >&2
    exit 2
fi

set --
for package in $packages; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
        set -- "$@" "$package"
done
[ $# -gt 0 ] || exit 0

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

echo "setup: installing $*" >&2
as_root apt-get update -qq
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
