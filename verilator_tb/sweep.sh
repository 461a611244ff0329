#!/usr/bin/env bash
# The long co-simulation. $ONLY, a pattern, picks some of its codes; $JOBS run at once.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"

# Each row of the paper's Table I. The outer code and the pipeline vary from row to row.
table_one() {
    local m s order
    for m in {3..12}; do
        for s in 2 3 4; do
            order=$((m - (m + s) % 4))
            ((s > m)) || echo "--m $m --stuck $s --order $((order < s - 1 ? s - 1 : order))" \
                "--stages $(((m + s) % 3))"
        done
    done
}

# Every order of every set of Table I up to m = 8, and of s = 0 and 1.
every_order() {
    local m s order rom=(tree full)
    for m in {1..8}; do
        for s in 0 1 2 3 4; do
            for ((order = s > 0 ? s - 1 : 0; order <= m && s <= m; order++)); do
                echo "--m $m --stuck $s --order $order --stages $(((m + s + order) % 7))" \
                    "--rom ${rom[order % 2]}"
            done
        done
    done
}

compact_sets() {
    local m s
    for s in 3 4 5; do
        for m in 5 6 8 10 12; do
            echo "--family compact --m $m --stuck $s --correct $((m % 3)) --lanes $((1 << m % 5))"
        done
        echo "--family compact --m 6 --stuck $s --slots $((2 * s - 3)) --lanes $((1 << s - 3)) --stages 1"
        echo "--family compact --m 7 --stuck $s --correct 7 --slots $((s + 3)) --stages 3"
        echo "--family compact --m 9 --stuck $s --correct 3 --slots 7 --lanes 8 --stages $s"
    done
}

bch_and_linear() {
    local m s stages
    for m in 4 5 6 8 10; do
        echo "--outer bch --m $m --stuck $((m % 3)) --stages $((m % 7))"
    done
    for s in 1 3 5 7; do
        echo "--family linear --data-bits $((s * s + 7)) --stuck $s --correct 1 --stages $((s - 1))"
        echo "--family linear --outer bch --data-bits 64 --stuck $s --slots $((s + 2))"
    done
    for stages in {0..6}; do
        echo "--family linear --outer bch --m 5 --stuck 3 --slots $((3 + 2 * stages)) --stages $stages"
    done
    echo "--outer bch --m 11 --length 1025 --stuck 0"
    echo "--family linear --outer bch --m 12 --stuck 7 --stages 3"
    printf -- '--preset %s\n' word96 word160 line544 dense576
}

widths() {
    local bits
    for bits in 1 7 32 39 76 247 1000; do
        echo "--data-bits $bits --stuck 3 --correct 1 --slots 4"
        echo "--data-bits $bits --stuck 4 --correct 3 --family compact --stages 1"
        echo "--data-bits $bits --stuck 0 --correct $((bits % 8))"
    done
}

extremes() {
    echo "--m 8 --stuck 5 --correct 1"
    echo "--m 12 --stuck 4 --order 3"
    echo "--m 12 --stuck 3 --order 6"
    echo "--m 10 --stuck 2 --order 6 --slots 16"
    echo "--preset paper512 --rom full"
    echo "--preset paper1024 --rom full"
    echo "--preset word80 --slots 16 --lanes 1 --stages 6"
    echo "--preset line576 --stages 0"
    echo "--preset line576 --stages 3 --lanes 64"
}

# Prints TAP. A code with no room for data is no failure, and no test.
run_one() {
    local log
    if log=$(CODE=$1 CYCLES='' WAVE='' CORE='' "$root/verilator_tb/cosim.sh" 2>&1); then
        echo "ok $1"
    elif [[ $log != *"hold 0 data bits"* ]]; then
        printf 'not ok %s\n%s\n' "$1" "$log"
    fi
}

export -f run_one
export root
codes=$({ table_one && every_order && compact_sets && bch_and_linear && widths && extremes; } |
    grep -E -e "${ONLY-}") || die "ONLY='${ONLY-}' matches no code"
results=$(work_folder cosim sweep "${ONLY-}")/results.tap
xargs -d '\n' -n 1 -P "${JOBS:-$(nproc)}" bash -c 'run_one "$@"' - <<<"$codes" | tee "$results"
[[ -s $results ]] || die "no code that was picked has room for data"
"$root/tests/tally.sh" -q "$results"
