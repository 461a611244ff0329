#!/usr/bin/env bats
# The kit's FuseSoC file, as the top core and under a parent.
# shellcheck disable=SC2016 # the backquote is Verilog's

load common

setup() {
    enter_scratch
    export XDG_CACHE_HOME=$PWD/cache XDG_CONFIG_HOME=$PWD/config XDG_DATA_HOME=$PWD/data
    rmstuck gen --preset paper8 --name ecc --out ecc
}

# assert_runs ARGUMENT...: `fusesoc run` passes with no warning.
assert_runs() {
    run fusesoc --cores-root . run "$@"
    assert_status 0
    [[ ${output,,} != *warning* ]] || fail "$output"
}

# write_parent FIRST_LINE: the core ::top, whose only file starts with that line
write_parent() {
    cat >top.core <<'END'
CAPI=2:
name: ::top:1
filesets:
  rtl: {files: [top.v], file_type: verilogSource, depend: ["::ecc"]}
targets:
  lint:
    filesets: [rtl]
    toplevel: top
    flow: lint
    flow_options: {tool: verilator, verilator_options: [-Wall]}
  sim: {filesets: [rtl], toplevel: top, flow: sim, flow_options: {tool: icarus}}
END
    cat >top.v <<END
$1
module top (input clk, rst_n, input [7:0] word, output ready, valid, flips, output [3:0] data,
            output [1:0] status);
  ecc_decoder u_decoder (clk, rst_n, 1'b1, ready, word, valid, 1'b1, data, status, flips);
\`ifdef __ICARUS__
  initial #5 \$display("the time is %0t", \$time);
\`endif
endmodule
END
}

@test "sim passes on the kit's own vectors" {
    assert_runs --target sim ::ecc
    assert_contains "$output" $'\nPASS\n'
}

@test "each top has a target that lints it from its own files" {
    rmstuck gen --preset word48 --name ecc --out ecc --no-vectors
    for top in encoder decoder quick_decoder mem nvm axi axi_nvm; do
        assert_runs --clean --target "lint_$top" ::ecc
        assert_equal "$(find build -path "*/lint_$top/*" -name '*.v' -printf '%f\n' | sort)" \
            "$(sort "ecc/ecc_$top.f")"
    done
}

@test "a parameter switches the assertions on" {
    sed -i 's/, !withdrawn)/, !valid_i)/' ecc/ecc_held.v
    assert_runs --target sim ::ecc --stride 50
    run ! fusesoc --cores-root . run --clean --target sim ::ecc --stride 50 --RMSTUCK_ASSERTIONS
    assert_contains "$output" "broken rule: ecc_tb."
    write_parent ''
    assert_runs --target sim ::top --RMSTUCK_ASSERTIONS
    grep -rq 'define+RMSTUCK_ASSERTIONS' build/top_1
}

@test "sim and lint run with no warning, for each kind of code" {
    while read -r -a code; do
        rmstuck gen "${code[@]}" --name ecc --out ecc
        rmstuck vectors "${code[@]}" --count 0 --cycles 60 --out few >/dev/null
        assert_runs --clean --target sim ::ecc --stride 50 --vectors few
        assert_contains "$output" $'\nPASS\n'
        assert_runs --clean --target lint ::ecc
    done < <(small_codes)
}

@test "stride and vectors are parameters, and --tool picks the simulator" {
    rmstuck vectors --preset paper8 --count 3 --cycles 44 --out other >/dev/null
    rows=$(jq .decoder.rows other/manifest.json)
    for tool in icarus verilator; do
        assert_runs --target sim --tool $tool ::ecc --stride 2 --vectors other
        assert_contains "$output" "decoder: $(((rows + 1) / 2)) vectors and 44 trace cycles match"
        assert_contains "$output" $'\nPASS\n'
    done
    assert_contains "$output" "verilator -f"
}

@test "a mismatch fails the run" {
    rmstuck vectors --preset paper8 --count 3 --out other >/dev/null
    sed -i '4s/_0_0$/_1_0/' other/decoder.hex
    run ! fusesoc --cores-root . run --target sim ::ecc --vectors other
    assert_contains "$output" "decoder vector 1: mismatch"
}

@test "a parent passes lint with a timescale and without, and keeps its own time" {
    write_parent '`timescale 1us / 1ns'
    assert_runs --target lint ::top
    assert_runs --target sim ::top
    assert_contains "$output" $'the time is 5000\n'
    write_parent ''
    assert_runs --target lint ::top
    assert_runs --target sim ::top
    assert_contains "$output" $'the time is 5\n'
}

@test "without FuseSoC, the .vlt file lets either Verilator take a parent's timescale" {
    write_parent '`timescale 1ns / 1ps'
    for program in verilator new_verilator; do
        run ! $program --lint-only --top-module top -Iecc -F ecc/ecc.f top.v
        assert_contains "$output" TIMESCALEMOD
        $program --lint-only --top-module top -Iecc ecc/ecc.vlt -F ecc/ecc.f top.v
    done
}
