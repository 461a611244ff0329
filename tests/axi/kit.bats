#!/usr/bin/env bats
# What a kit holds for the AXI tops: the testbench, the header, the datasheet and the constraints.
# shellcheck disable=SC2016 # the backquotes are Verilog's and Markdown's

load ../common

CODE=(--data-bits 16 --stuck 1 --correct 1)

setup_file() {
    export KIT=$BATS_FILE_TMPDIR/kit
    rmstuck gen "${CODE[@]}" --name ecc --out "$KIT" --no-vectors
    rmstuck vectors "${CODE[@]}" --count 1 --cycles 1 --out "$KIT/vectors" >/dev/null
}

@test "just the widths of an AXI bus get the AXI memory" {
    for width in 4 8 12 24 128 1024 2048; do
        rmstuck gen --data-bits $width --stuck 0 --name c --out $width --no-vectors
    done
    assert_equal "$(echo ./*/c_axi.v)" "./1024/c_axi.v ./128/c_axi.v ./8/c_axi.v"
    assert_equal "$(echo 24/*axi*)" "24/*axi*"
    run ! grep c_axi 24/c.{f,md,core} 24/Makefile
    run ! grep -rE '@[a-z_]+@|NAME_' 8
}

@test "the kit's testbench covers it under both simulators" {
    for simulator in icarus verilator; do
        run make -s -C "$KIT" sim SIM=$simulator STRIDE=1000
        assert_status 0
        assert_contains "$output" $'\naxi: bursts, byte writes, errors and registers match'
        assert_contains "$output" $'axi_nvm: bursts, byte writes, errors and registers match\nPASS'
    done
    make -s -C "$KIT" lint
}

@test "the kit's testbench fails a byte write that ignores an uncorrectable word" {
    cp -r "$KIT" kit
    sed -i 's/state_d = REFUSED/state_d = MERGED/' kit/ecc_axi_write.v
    run ! make -s -C kit sim STRIDE=1000
    assert_contains "$output" "FAIL: axi address 2"
}

@test "the kit's testbench passes for codes with no guard, no masks or no parity" {
    for code in "--stuck 2" "--stuck 0 --correct 3" "--stuck 0"; do
        # shellcheck disable=SC2086 # several options
        rmstuck gen --data-bits 8 $code --name c --out kit --no-vectors
        for nvm in 0 1; do
            echo "module top; c_tb_axi #($nvm) u (.start_i(1'b1), .done_o()); endmodule" >top.v
            iverilog -g2005 -I kit -s top -o sim top.v kit/*.v
            assert_contains "$(vvp -N sim)" "registers match"
        done
    done
}

@test "the header, the Verilog and the datasheet agree on each register" {
    sed -nE 's/^\| 0x(..) \| `([A-Z_]+)`.*/\2 \1/p' "$KIT/ecc.md" >sheet
    assert_equal "$(wc -l <sheet)" 27
    echo '#include "ecc_axi.h"' >firmware.c
    while read -r name offset; do
        grep -qx "\`define ecc_AXI_$name 12'h0$offset" "$KIT/ecc_axi_map.vh"
        echo "_Static_assert(ECC_AXI_$name == 0x$offset, \"\");" >>firmware.c
    done <sheet
    cat >>firmware.c <<'END'
_Static_assert(ECC_AXI_EVENTS_FAILED_WRITE == 8 && ECC_AXI_WORD_BYTES == 2, "");
_Static_assert(ECC_AXI_CODE_STUCK == 0xff0000 && ECC_AXI_CODE_STUCK_SHIFT == 16, "");
int main(void) {
    uint32_t port[18] = {0};
    ECC_AXI_REG(port, ECC_AXI_IRQ_ENABLE) = ECC_AXI_EVENTS_UNCORRECTABLE;
    return port[9] != 2;
}
END
    cc -std=c11 -Wall -Wextra -Wconversion -pedantic -Werror -I "$KIT" firmware.c
    ./a.out
}

@test "the datasheet's instantiations connect every port at its width" {
    {
        echo "module uses;"
        sed -nE 's/^ *\.[a-z_]+ *\(([a-z_]+)\),? *\/\/ ([0-9]+) bits$/wire [\2-1:0] \1;/p' \
            "$KIT/ecc.md" | sort -u
        sed -nE '/^ecc_axi(_nvm)? #/,/^\);$/p' "$KIT/ecc.md"
        echo endmodule
    } >uses.v
    assert_equal "$(grep -c s_axi_awaddr uses.v)" 2
    run iverilog -g2005 -Wportbind -I "$KIT" -s uses -o uses uses.v "$KIT"/ecc_*.v
    assert_status 0
    assert_equal "$output" ""
}

@test "the SDC file constrains each port, and no path leads from an input to an output" {
    liberty=/usr/share/qflow/tech/osu018/osu018_stdcells.lib
    cp "$KIT"/ecc* .
    yosys -q -p "read_verilog $(xargs <ecc.f); synth -flatten -noabc -top ecc_axi
        dfflibmap -liberty $liberty; abc -fast -liberty $liberty; splitnets; clean -purge
        write_verilog -noattr -noexpr -simple-lhs netlist.v" 2>/dev/null
    printf '%s\n' "read_liberty $liberty" "read_verilog netlist.v" "link_design ecc_axi" \
        "read_sdc ecc.sdc" "check_setup -no_clock -no_input_delay -no_output_delay" \
        "report_checks -from [all_inputs] -to [all_outputs]" >check.tcl
    run sta -no_splash -exit check.tcl
    assert_equal "$output" "No paths found."
}
