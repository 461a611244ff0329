#!/usr/bin/env bash
# usage: asic.sh CORE_DIR MODULE WORK_DIR
# Maps core_MODULE to standard cells and prints its figures as JSON. Leaves logic.il (before the
# mapping), netlist.v and timing.txt (the critical path) in WORK_DIR.
# Optional: $LIBERTY, and $DRIVER, the cell that drives the inputs.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
need yosys sta jq

core=$(realpath "$1") work=$3
export TOP=core_$2
liberty=${LIBERTY:-$(dpkg -L qflow-tech-osu018 2>/dev/null | grep 'stdcells\.lib$' || true)}
[[ -f $liberty ]] || die "no Liberty file at '$liberty': set LIBERTY, or run make setup"
liberty=$(realpath "$liberty")

# The scripts see only fixed names, so no path of the user's needs quoting inside them.
mkdir -p "$work"
cd "$work"
ln -sfn "$liberty" cells.lib
ln -sfn "$core" rtl

# Prints "name area" for the library's cells, smallest first.
cell_areas() {
    tr -d '"\\\r' <cells.lib | tr ';{' '\n' | awk -F '[():[:space:]]+' '
        { sub(/^[[:space:]}]+/, "") }
        $1 == "cell" { cell = $2 }
        $1 == "area" && cell != "" { print cell, $2; cell = "" }' | sort -s -g -k 2,2
}
smallest_cell() {
    cell_areas | awk -v pattern="$1" -v column="$2" '!found && tolower($1) ~ pattern {
        print $column; found = 1 }'
}
nand_area=$(smallest_cell '(nand2|nd2)([^0-9b]|$)' 2)
driver=${DRIVER:-$(smallest_cell '(^|_)buf' 1)}
cell_areas | cut -d ' ' -f 1 | grep -xF -- "$driver" >/dev/null ||
    die "$liberty has no cell '$driver' to drive the inputs: set DRIVER to one of its buffers"

# Without a driver and a load ABC buffers nothing. Its SAT sweeping is left out: on wide XOR
# networks that runs for many minutes.
printf 'set_driving_cell %s\nset_load 0.01\n' "$driver" >map.constr
printf '%s\n' strash dc2 '&get -n' '&nf' '&put' topo 'buffer -p' upsize dnsize >map.abc
cat >map.ys <<YOSYS
read_verilog -Irtl $(sed 's|^|rtl/|' rtl/core.f | xargs)
synth -flatten -noabc -top $TOP
select -assert-none t:\$_DLATCH* t:\$_SR_*
write_rtlil logic.il
dfflibmap -liberty cells.lib
tee -q -o flops.txt select -count t:* t:\$* %d
abc -liberty cells.lib -constr map.constr -script map.abc
splitnets
opt_clean -purge
select -assert-none t:\$*
tee -q -o area.txt stat -liberty cells.lib
write_verilog -noattr -noexpr -simple-lhs netlist.v
YOSYS
yosys -q -l yosys.log map.ys >/dev/null 2>&1 || die "Yosys failed: $(tail -n 3 yosys.log)"

# OpenSTA reports a path even after it has failed to read the netlist.
sta -no_splash "$root/synth/timing.tcl" >timing.txt 2>&1 </dev/null
! grep '^Error' timing.txt >&2 || die "OpenSTA failed on $TOP"
slack=$(awk '/slack \(/ { print $1 }' timing.txt | sort -g | sed -n 1p)
[[ -n $slack ]] || die "OpenSTA found no path in $TOP"

jq -n --argjson area "$(awk '/Chip area/ { print $NF }' area.txt)" --argjson slack "$slack" \
    --argjson cells "$(awk '/Number of cells/ { print $NF }' area.txt)" \
    --argjson flops "$(cut -d ' ' -f 1 flops.txt)" --argjson nand "${nand_area:-null}" '{
        area: $area, cells: $cells, flip_flops: $flops,
        gate_equivalents: (if $nand then $area / $nand | round else null end),
        period_ns: ((1000 - $slack) * 100 | round / 100)}'
