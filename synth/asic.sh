#!/usr/bin/env bash
# usage: asic.sh WORK_DIR TOP CORE_DIR 'FILE...' 'NAME=NUMBER...' whole|bare
# Maps TOP to the cells.lib beside WORK_DIR, and prints its figures as JSON. Leaves logic.il (before
# the mapping), netlist.v and timing.txt (the critical path) in WORK_DIR. `rmstuck synth` runs it,
# and has checked the words.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"

export TOP=$2
read -r -a files <<<"$4"
read -r -a settings <<<"$5"

# The scripts see only fixed names, so no path of the user's needs quoting inside them.
mkdir -p "$1"
ln -sfn "$(realpath "$3")" "$1/rtl"
cd "$1"
export TMPDIR=.

# The controller as other ECC wrappers are measured: each write is verified, and it has no known
# cells, no injection and no counters.
tie_off() {
    echo "hierarchy -top $TOP; proc; cd $TOP"
    echo 'delete -port req_verify_i req_stuck_*_i inject_i clear_i'
    echo 'delete -port corrected_reads_o uncorrectable_reads_o retries_o failed_writes_o failed_addr_o'
    echo "connect -nounset -set req_verify_i 1'b1; setundef -undriven -zero; cd"
}

# Passes the tools' messages on, with the user's own file and line for a line of cells.lib.
locate() {
    awk 'NR == FNR { size[++files] = $1; name[files] = substr($0, length($1) + 2); next }
        match($0, /((File ")?[^ ]*cells\.lib(,|"\.)|in liberty file on) [Ll]ine +[0-9]+\.?/) {
            line = substr($0, RSTART, RLENGTH)
            sub(/.*ine +/, "", line)
            line += 0
            for (i = 1; i < files && line > size[i]; i++) line -= size[i]
            $0 = substr($0, 1, RSTART - 1) "at " name[i] ":" line ":" substr($0, RSTART + RLENGTH)
            sub(/:$/, "")
        }
        { print }' ../cells.origins -
}

# OpenSTA's first objection to the cells. ABC stops at many of them too, but names no line.
objection() {
    echo 'read_liberty ../cells.lib; exit' >cells.tcl
    sta -no_splash cells.tcl 2>&1 </dev/null | grep -m 1 'cells\.lib, line' | locate || true
}

# Yosys would hand ABC this folder's own path, unquoted.
here=/proc/self/cwd

# ABC's SAT sweeping is left out: on wide XOR networks it runs for many minutes.
printf '%s\n' strash dc2 '&get -n' '&nf' '&put' topo 'buffer -p' upsize dnsize >map.abc
cat >map.ys <<YOSYS
read_verilog -Irtl ${files[*]/#/rtl/}
$( ((${#settings[@]} == 0)) || echo "chparam$(printf ' -set %s' "${settings[@]/=/ }") $TOP")
$([[ $6 == whole ]] || tie_off)
synth -flatten -noabc -top $TOP
rename -top $TOP
select -assert-none t:\$_DLATCH* t:\$_SR_*
write_rtlil logic.il
dfflibmap -liberty ../cells.lib
tee -q -o flops.txt select -count t:* t:\$* %d
abc -liberty $here/../cells.lib -constr $here/../map.constr -script $here/map.abc
splitnets
opt_clean -purge
select -assert-none t:\$*
tee -q -o area.txt stat -liberty ../cells.lib
write_verilog -noattr -noexpr -simple-lhs netlist.v
YOSYS
if ! yosys -q -l yosys.log map.ys >/dev/null 2>&1; then
    hint=''
    ! grep -Eq 'cannot be legalized|ERROR: ABC' yosys.log ||
        hint=$'\nThe cells must include an inverter, gates, and a flip-flop with asynchronous reset.'
    if grep -q 'ERROR.* ABC' yosys.log && cause=$(objection) && [[ -n $cause ]]; then
        hint=$'\n'"OpenSTA says: $cause"
    fi
    die "Yosys failed on $TOP: $({ grep -m 1 ERROR yosys.log || tail -n 3 yosys.log; } | locate)$hint"
fi

# OpenSTA reports a path even after it has failed to read the netlist.
cp "$root/synth/timing.tcl" .
sta -no_splash timing.tcl >timing.txt 2>&1 </dev/null || die "OpenSTA failed on $TOP"
! grep '^Error' timing.txt | locate | grep . >&2 || die "OpenSTA failed on $TOP"
# It goes on without a table that it cannot read, and the period may then be too short.
grep -m 1 'cells\.lib, line' timing.txt | locate | sed 's/^Warning:/warning from OpenSTA/' >&2 || true
slack=$(awk '/slack \(/ { print $1 }' timing.txt | LC_ALL=C sort -g | sed -n 1p)
[[ -n $slack ]] || die "OpenSTA found no path in $TOP"
area=$(awk '/Chip area/ { print $NF }' area.txt)

jq -n --argjson area "${area:-0}" --argjson slack "$slack" \
    --argjson cells "$(awk '/Number of cells/ { print $NF }' area.txt)" \
    --argjson flops "$(cut -d ' ' -f 1 flops.txt)" '{
        area: $area, cells: $cells, flip_flops: $flops,
        period_ns: ((1000 - $slack) * 100 | round / 100)}'
