#!/usr/bin/env bash
# Lints rtl/ as users get it, in cores that between them elaborate every module and every branch.
# The testbenches' tops have the assertions on.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../../mk/core.bash"
# shellcheck source=tests/rtl/tops.bash
. "$root/tests/rtl/tops.bash"
need verilator

work=$(work_folder lint rtl)
while read -r -a code; do
    generate_core "$work/core"
    cd "$work/core"
    for top in $(core_tops core); do
        verilator --lint-only -Wall --top-module "$top" -f core.f || die "in $top of ${code[*]}"
    done
    for top in "$root"/verilator_tb/*/top.v; do
        [[ $top != */axi*/top.v || -e core_axi.v ]] || continue
        sed 's/NAME_/core_/g' "$top" >../top.v
        verilator --lint-only -Wall -DRMSTUCK_ASSERTIONS --top-module top -f core.f ../top.v
    done
    cd "$root"
done <<'CODES'
--preset paper8 --stages 0
--preset paper64 --slots 4 --stages 6
--preset word80 --slots 6
--preset word80 --lanes 1 --stages 1
--family compact --m 5 --stuck 3 --correct 3 --slots 5 --lanes 4
--m 6 --stuck 1 --correct 7 --length 48 --rom full
--data-bits 1 --stuck 0
--family linear --outer bch --m 6 --length 48 --stuck 3 --slots 5
CODES
verilator --lint-only -Wall "$root/synth/harness.v"
