#!/usr/bin/env bash
# Prints a table of what the default vectors reach in the encoder and decoder of paper64 and word80,
# or of $CODE: Verilator's coverage of the RTL, and the faults that they catch in a gate netlist.
# A surviving fault counts as missed unless ABC proves that it changes no output.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../../mk/core.bash"
need verilator yosys yosys-abc

here=$root/tests/strength
mutants=${MUTANTS:-200} # for each module
seed=${SEED:-1}
proof_seconds=30
[[ $mutants =~ ^[1-9][0-9]{0,3}$ && $seed =~ ^[0-9]{1,9}$ ]] ||
    die "MUTANTS must be from 1 to 9999, and SEED a number"
ulimit -c 0

# build_testbench FOLDER VERILATOR_ARGUMENT...
build_testbench() {
    verilator --binary --timing -Wno-fatal -Wno-lint -Wno-style -Wno-UNOPTFLAT --top-module probe \
        --Mdir "$1" -o sim --unroll-stmts 100 -fno-expand --output-split-cfuncs 500 \
        -MAKEFLAGS "OPT_FAST=-O0 OPT_GLOBAL=-O0" \
        core_tb_{encoder,decoder,reader,stream}.v "$here/probe.v" "${@:2}" >"$1.log"
}

# Prints the line and toggle cells of the table. A bit has toggled once it has gone both ways.
measure_coverage() {
    build_testbench covered --coverage-line --coverage-toggle -DCOVERAGE -f core.f
    covered/sim >covered.out || die "the kit fails; see $PWD/covered.out"
    awk '/^C / && !/\001f\002[^\001]*(core_tb|probe)/ {
            kind = /\002v_toggle/ ? "toggle" : "line"
            points[kind]++
            if ($NF >= (kind == "toggle" ? 2 : 1)) hits[kind]++
            else { gsub(/[\001\002]/, " "); print >"uncovered.txt" }
        }
        END {
            printf "%d of %d | %d of %d (%.1f%%)", hits["line"], points["line"], hits["toggle"],
                points["toggle"], 100 * hits["toggle"] / points["toggle"]
        }' coverage.dat
}

# mutate UNIT FIRST: a netlist whose port `mutant` turns on fault FIRST, FIRST + 1, ... of UNIT.ys
mutate() {
    yosys -q -p "read_verilog $(xargs <core.f); synth -flatten -noabc -top core_$1; abc -fast
        splitnets; clean -purge; write_rtlil $1.il
        mutate -list $((2 * mutants)) -seed $seed -ctrl mutant 16 0 -o $1.all"
    # A fault on a clock pin has no meaning for a cycle-based proof.
    grep -v -- '-port C ' "$1.all" | awk -v first="$2" -v count="$mutants" \
        'NR <= count { $5 = first + NR - 1; print }' >"$1.ys"
    yosys -q -p "read_rtlil $1.il; script $1.ys; write_rtlil $1.il; delete -port w:mutant
        write_verilog -noattr $1.netlist"
    sed -i 's/^endmodule/  assign mutant = probe.mutant;\n&/' "$1.netlist"
    yosys -q -p "read_rtlil $1.il; read_verilog -D${1^^} -I. $here/miter.v; hierarchy -top miter
        flatten; async2sync; dffunmap; techmap; opt_expr; opt_clean; setundef -zero -init
        write_blif $1.blif"
}

# is_equivalent UNIT MUTANT: from any sequence of inputs, with all registers starting at zero
is_equivalent() {
    awk -v mutant="$2" '/^\.inputs/ { gsub(/ mutant\[[0-9]+\]/, "") }
        /^\.end/ { for (i = 0; i < 16; i++) print ".names mutant[" i "]" (int(mutant / 2^i) % 2 ? "\n1" : "") }
        { print }' "$1.blif" >tied.blif
    timeout $proof_seconds yosys-abc -c "read_blif tied.blif; strash; dprove" >"proof$2.log" &&
        grep -q 'Networks are equivalent' "proof$2.log"
}

# Prints the cells of the table that count faults.
measure_faults() {
    local unit mutant caught=0 harmless=0 missed=0
    mutate encoder 1
    mutate decoder $((mutants + 1))
    # Verilator 5.006 gets these netlists wrong with its Boolean optimizations on.
    build_testbench mutated -fno-dfg -fno-const-bit-op-tree encoder.netlist decoder.netlist
    mutated/sim >mutated.out || die "the sound netlist fails; see $PWD/mutated.out"
    for unit in encoder decoder; do
        while read -r _ _ _ _ mutant _; do
            if [[ $(mutated/sim "+mutant=$mutant" 2>&1 || true) == *"FAIL: $unit"* ]]; then
                caught=$((caught + 1))
            elif is_equivalent $unit "$mutant"; then
                harmless=$((harmless + 1))
            else
                missed=$((missed + 1))
                echo "$unit $mutant" >>missed.txt
            fi
        done <$unit.ys
    done
    awk -v c=$caught -v h=$harmless -v m=$missed \
        'BEGIN { printf "%d | %d | %d | %d | %.1f%%", c + h + m, c, h, m, 100 * c / (c + m) }'
}

measure() {
    local work coverage faults
    work=$(work_folder strength "$@")/kit
    rm -rf "$work"
    "$build/rmstuck" gen "$@" --name core --out "$work"
    cd "$work"
    coverage=$(measure_coverage)
    faults=$(measure_faults)
    echo "| \`$*\` | $coverage | $faults |"
}

shopt -s inherit_errexit
echo '| code | lines and branches | toggled bits | faults | caught | proved harmless | missed | share caught |'
echo '|---|---|---|---|---|---|---|---|'
if [[ -n ${CODE-} ]]; then
    read_code
    measure "${code[@]}"
else
    measure --preset paper64
    measure --preset word80
fi
