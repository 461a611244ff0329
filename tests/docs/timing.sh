#!/usr/bin/env bash
# timing.sh FOLDER: draws the manual's timing diagrams into FOLDER, from a simulation of the RTL.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
out=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

"$root/build/rmstuck" gen --preset word80 --no-vectors --name ecc --out . >/dev/null
printf 0 | "$root/build/rmstuck" image --preset word80 --guard --depth 256 --from bin --out ram.mem
iverilog -s timing -o timing.vvp -c ecc.f "$root"/docs/example/{top,ram}.v "$root/tests/docs/timing.v"
vvp -n timing.vvp +memory | awk -f "$root/tests/docs/timing.awk" >"$out/memory-timing.svg"
vvp -n timing.vvp | awk -f "$root/tests/docs/timing.awk" >"$out/handshake.svg"
