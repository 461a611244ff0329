#!/usr/bin/env bats
# The generated folder, as other tools see it.
# shellcheck disable=SC2154 # bats sets stderr

load common
load tops

# accepted_by_all_tools OPTION...
accepted_by_all_tools() {
    rmstuck gen "$@" --no-vectors --name ecc --out core
    cd core || return
    for top in $(core_tops ecc); do
        run verilator --lint-only -Wall --top-module "$top" -f ecc.f
        assert_status 0
        assert_equal "$output" ""
    done
    run iverilog -g2005 -Wall -o ../ecc.vvp -c ecc.f
    assert_status 0
    assert_equal "$output" ""
    run yosys -q -p "read_verilog $(xargs <ecc.f); synth -noabc -top ecc_mem; check -assert;
        select -assert-none t:\$_DLATCH* a:init"
    assert_status 0
    assert_equal "$output" ""
    mapfile -t sources <ecc.f
    run ! grep -E 'lint_off|^ *initial\b' ecc_*.vh "${sources[@]}"
}

@test "Verilator, Icarus and Yosys accept a recursive core" {
    accepted_by_all_tools --preset paper64
}

@test "Verilator, Icarus and Yosys accept a compact core" {
    accepted_by_all_tools --preset word80 --lanes 8 --slots 5
}

@test "Verilator, Icarus and Yosys accept the sequential decoder" {
    accepted_by_all_tools --m 5 --stuck 2 --order 1 --rom full
}

@test "Verilator, Icarus and Yosys accept a core with no masks and no parity" {
    accepted_by_all_tools --data-bits 3 --stuck 0 --stages 0
}

@test "a parent's signals may have any names, under Verilator's lint" {
    rmstuck gen --preset word80 --no-vectors --name e --out .
    cat >top.v <<'END'
module top (
    input  wire [63:0] bits,
    input  wire [27:0] cells,
    input  wire [3:0]  enable, x,
    output wire [63:0] all,
    output wire [9:0]  i, j, k
);
  wire [79:0] first;
  e_encoder a (x[0], x[1], x[2], i[0], bits, enable, cells, x, i[1], x[3], first, i[4:2]);
  e_decoder b (x[0], x[1], x[2], i[5], first, i[6], x[3], all, i[8:7], i[9]);
  assign {j, k} = 20'd0;
endmodule
END
    verilator --lint-only -Wall --top-module top -f e.f top.v
}

@test "the same options give the same bytes, also from the code file" {
    rmstuck gen --preset paper64 --name ecc --out one
    rmstuck gen --code one/ecc.json --name ecc --out elsewhere/two
    diff -r one elsewhere/two
}

@test "every module, macro and Verilog file carries the name" {
    rmstuck gen --preset word80 --name Lane_0 --out core
    cd core || return
    run ! grep -v '^Lane_0_' Lane_0.f
    declared=$(grep -hE '^ *(module|`define) ' ./*.v ./*.vh)
    assert_contains "$declared" "module Lane_0_encoder"
    run ! grep -vE '^ *(module|`define) Lane_0_' <<<"$declared"
}

@test "the header names a command that makes the same core" {
    rmstuck gen --data-bits 20 --stuck 3 --correct 1 --slots 4 --name ecc --out one
    read -r -a command < <(sed -n 's|^//   rmstuck ||p' one/ecc_decoder.v)
    rmstuck "${command[@]}" --out two
    diff -r one two
}

@test "hardware options that cannot work are refused, and nothing is written" {
    gen=(rmstuck gen --name ecc --out core)
    assert_refused "power of two from 1 to 128" "${gen[@]}" --preset word80 --lanes 12
    assert_refused "power of two from 1 to 128" "${gen[@]}" --preset word80 --lanes 256
    assert_refused "need 1 stage" "${gen[@]}" --preset word80 --lanes 8 --stages 0
    assert_refused "compact family" "${gen[@]}" --preset paper64 --lanes 8
    assert_refused "slots must be from 4" "${gen[@]}" --preset word80 --slots 3
    assert_refused "6" "${gen[@]}" --preset word80 --stages 7
    assert_refused "use the tree ROM" "${gen[@]}" --m 11 --stuck 5 --rom full
    [[ ! -e core ]]
}

@test "--stages 0 says so where the decoder cannot be combinational" {
    run --separate-stderr rmstuck gen --m 6 --stuck 1 --correct 7 --stages 0 --name ecc --out core
    assert_status 0
    assert_contains "$stderr" "sequential"
}
