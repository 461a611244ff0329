#!/usr/bin/env bats
# A user's design around one top module: its file list, and its assertions.
# shellcheck disable=SC2016 # the dollar signs are Verilog's and Yosys's

load ../common

TOPS="encoder decoder quick_decoder mem nvm axi axi_nvm"

# builds_from_lists OPTION...: in a folder that has only the includes and the listed files
builds_from_lists() {
    local top
    rmstuck gen "$@" --no-vectors --name ecc --out ecc
    for top in $TOPS; do
        mkdir "$top"
        cp ecc/*.vh "ecc/ecc_$top.f" "$top"
        (cd ecc && xargs cp -t "../$top" <"ecc_$top.f")
        (cd "$top" && iverilog -g2005 -DRMSTUCK_ASSERTIONS -s "ecc_$top" -c "ecc_$top.f" &&
            verilator --lint-only -Wall --top-module "ecc_$top" -f "ecc_$top.f")
    done
}

@test "each top builds from its own list: recursive masks and three flips" {
    builds_from_lists --data-bits 8 --stuck 2 --correct 3
}

@test "each top builds from its own list: compact masks and one flip" {
    builds_from_lists --family compact --data-bits 8 --stuck 3 --correct 1
}

@test "each top builds from its own list: linear masks and the BCH code" {
    builds_from_lists --family linear --outer bch --data-bits 8 --stuck 3
}

@test "a list has no module that its top cannot reach" {
    rmstuck gen --preset word80 --no-vectors --name ecc --out .
    for top in $TOPS; do
        # Icarus drops the comments, and puts each include in its place.
        iverilog -E -DRMSTUCK_ASSERTIONS -o all.v -c "ecc_$top.f"
        sed -i 's|//.*||; /^module /d' all.v
        while read -r file; do
            [[ $file == "ecc_$top.v" ]] || grep -qw "${file%.v}" all.v || fail "$top: $file"
        done <"ecc_$top.f"
    done
    run ! grep -E 'decoder|locate|_mem|_nvm|_axi' ecc_encoder.f
    run ! grep -E '_nvm' ecc_mem.f ecc_axi.f
    run ! grep -E '_mem' ecc_nvm.f ecc_axi_nvm.f
}

@test "a core too narrow for AXI has no list and no FuseSoC target for it" {
    rmstuck gen --preset paper8 --no-vectors --name ecc --out .
    assert_equal "$(echo ./*axi*)" './*axi*'
    assert_equal "$(sed -n 's/^  lint_\(.*\):$/\1/p' ecc.core | xargs)" "${TOPS% axi *}"
}

@test "a design that withdraws a request is told the rule, if it asks" {
    rmstuck gen --preset paper8 --stages 1 --no-vectors --name ecc --out .
    cat >impatient.v <<'END'
module impatient;
  reg clk = 0, rst_n = 0, valid = 0;
  ecc_decoder u_decoder (.clk_i(clk), .rst_ni(rst_n), .in_valid_i(valid), .word_i(8'd0),
                         .out_ready_i(1'b0));
  always #5 clk = !clk;
  initial begin
    #20 {rst_n, valid} = 2'b11;
    #50 valid = 0;
    #50 $display("the end");
    $finish;
  end
endmodule
END
    iverilog -g2005 -o quiet -c ecc_decoder.f impatient.v
    assert_equal "$(vvp -N quiet)" "the end"
    iverilog -g2005 -DRMSTUCK_ASSERTIONS -o checked -c ecc_decoder.f impatient.v
    run vvp -N checked
    assert_status 1
    [[ $output =~ broken\ rule:\ impatient\.u_decoder\..*valid_stays_high_until_ready ]] ||
        fail "$output"
}

@test "the kit's testbench keeps every rule, and ASSERTIONS=1 is what checks them" {
    code=(--data-bits 8 --stuck 1 --correct 1 --stages 1)
    rmstuck gen "${code[@]}" --name ecc --out ecc
    make -s -C ecc sim STRIDE=20 ASSERTIONS=1
    sed -i 's/, !withdrawn)/, !valid_i)/' ecc/ecc_held.v
    make -s -C ecc sim STRIDE=20
    run make -s -C ecc sim STRIDE=20 ASSERTIONS=1
    assert_status 2
    assert_contains "$output" "broken rule: ecc_tb."
    assert_refused "ASSERTIONS must be 0 or 1" make -s -C ecc sim ASSERTIONS=yes
}

@test "synthesis and a Verilog-2005 reader see no assertion" {
    rmstuck gen --data-bits 8 --stuck 2 --correct 1 --no-vectors --name ecc --out .
    checks='\bassert\b|\$fatal|^ *ecc_held\b'
    verilator -E -P -DRMSTUCK_ASSERTIONS -f ecc.f | grep -Ec "$checks"
    verilator -E -P -f ecc.f >plain.v
    run ! grep -E "$checks" plain.v
    verilator --lint-only --default-language 1364-2005 --top-module ecc_axi_nvm -f ecc_axi_nvm.f

    count='hierarchy -top ecc_nvm; select -assert-none t:$assert t:*held*'
    yosys -q -p "read_verilog $(xargs <ecc_nvm.f); $count"
    run yosys -q -p "read_verilog -formal -DRMSTUCK_ASSERTIONS $(xargs <ecc_nvm.f); $count"
    assert_contains "$output" "selection is not empty"
}
