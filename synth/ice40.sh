#!/usr/bin/env bash
# usage: ice40.sh WORK_DIR TOP
# Maps the logic that asic.sh left in WORK_DIR to LUTs, places it on an iCE40 HX8K, and prints its
# figures as JSON. The LUT count leaves the harness out; whether the design fits does not.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"

# The router never gives up on a congested design by itself.
readonly LOGIC_CELLS=7680 MOST_SECONDS=150
top=$2
cd "$1"
export TMPDIR=.

# ice40_script TOP: synth_ice40, with an ABC script that does no SAT sweeping. ABC cannot
# take a path with a space, so the script's has none.
ice40_script() {
    printf '%s\n' strash dc2 if mfs2 >lut.abc
    echo "synth_ice40 -top $1 -run :map_luts; abc -lut 4 -script /proc/self/cwd/lut.abc;
        ice40_wrapcarry -unwrap; techmap -map +/ice40/ff_map.v; clean; synth_ice40 -top $1 -run map_cells:"
}
run_yosys() {
    yosys -q -l ice40.log -p "$*" >/dev/null 2>&1 || die "Yosys failed: $(tail -n 3 ice40.log)"
}

run_yosys "read_rtlil logic.il; $(ice40_script "$top"); write_json luts.json"
luts=$(jq --arg top "$top" '[.modules[$top].cells[] | select(.type == "SB_LUT4")] | length' luts.json)

fmax=null timed_out=false
if ((luts <= LOGIC_CELLS)); then
    jq -r --arg top "$top" -f "$root/synth/pins.jq" luts.json >pins.v
    cp "$root/synth/harness.v" .
    run_yosys "read_json luts.json; delete =A:blackbox =A:whitebox; read_verilog harness.v pins.v;
        $(ice40_script pins); write_json pins.json"
    if timeout --foreground $MOST_SECONDS nextpnr-ice40 --hx8k --package ct256 --json pins.json \
        --seed 1 --timing-allow-fail --report placed.json >nextpnr.log 2>&1; then
        fmax=$(jq '[.fmax[].achieved] | min * 10 | round / 10' placed.json)
    elif (($? == 124)); then
        timed_out=true
    elif ! grep -Eq 'Unable to (place cell|find legal placement)|Failed to expand region' nextpnr.log; then
        die "nextpnr failed: $(tail -n 3 nextpnr.log)"
    fi
fi
jq -n --argjson luts "$luts" --argjson fmax "$fmax" --argjson timed_out $timed_out \
    '{device: "iCE40 HX8K", luts: $luts, fits: ($fmax != null), $timed_out, fmax_mhz: $fmax}'
