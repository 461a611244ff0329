#!/usr/bin/env bash
# Prints how many vectors are written, and how many cycles are co-simulated, in a second of CPU time.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../../mk/core.bash"

code=(--preset word80)
count=200000
work=$(work_folder bench "${code[@]}")

# row NAME ITEMS COMMAND...: the best of three runs, each of which must succeed.
row() {
    local LC_ALL=C TIMEFORMAT='%U %S' seconds
    seconds=$(for _ in 1 2 3; do
        { time "${@:3}" >"$work/log" 2>&1; } 2>&1 || die "$1 failed: see $work/log"
    done)
    awk -v name="$1" -v items="$2" '
        NR == 1 || $1 + $2 < best { best = $1 + $2 }
        END { printf "| %s | %.0f |\n", name, items / best }' <<<"$seconds"
}

generate_core "$work/core" >"$work/log"
"$root/verilator_tb/build.sh" codec "$work/core" "$work" >"$work/log"

printf '\n%s\n|---|--:|\n' "| \`${code[1]}\` | a second |"
# The count applies to the encoder's file and to the decoder's.
row "vectors written" $((2 * count)) \
    "$build/rmstuck" vectors "${code[@]}" --count "$count" --out "$work/vectors"
row "cycles co-simulated" "$count" "$work/cosim" "${code[@]}" --cycles "$count"
rm -r "$work/vectors"
