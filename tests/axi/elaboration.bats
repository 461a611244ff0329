#!/usr/bin/env bats
# The AXI memory's parameters and structure.
# shellcheck disable=SC2016 # the dollars are Yosys's and Verilog's

load ../common

setup() {
    enter_scratch
    rmstuck gen --data-bits 16 --stuck 2 --name c --out core --no-vectors
    cd core || return
}

# stops PARAMETER VALUE MESSAGE [TOP]
stops() {
    local top=c_${4:-axi}
    run ! verilator --lint-only --top-module "$top" "-G$1=$2" -f c.f
    assert_contains "$output" "$3"
    run ! iverilog -g2005 -s "$top" -o sim "-P$top.$1=$2" -c c.f
    assert_contains "$output" "$3"
}

# no_paths TOP PARAMETER VALUE: no output is in the cone of an input, up to the flip-flops.
no_paths() {
    yosys -q -p "read_verilog -defer $(xargs <c.f); hierarchy -top c_$1 -chparam $2 $3
        proc; flatten; opt_expr; opt_clean; select -assert-none i:* %co*:-\$dff,\$adff o:* %i"
}

@test "a bad parameter stops elaboration with its rule" {
    stops DEPTH 1 DEPTH_must_be_2_or_more
    stops ADDR_WIDTH 10 ADDR_WIDTH_must_reach_every_byte_of_DEPTH_words
    stops BASE_ADDR 16 BASE_ADDR_must_be_a_multiple_of_16_words
    stops BASE_ADDR "32'hfffff820" BASE_ADDR_must_leave_room_for_DEPTH_words
    stops READ_LATENCY -1 READ_LATENCY_must_be_0_or_more
    stops ID_WIDTH 0 ID_WIDTH_must_be_1_or_more
    stops ZERO_INIT 2 ZERO_INIT_must_be_0_or_1
    stops SCRUB_INTERVAL 65536 SCRUB_INTERVAL_must_be_0_to_65535
    stops READ_BACKS 0 READ_BACKS_must_be_1_or_more
    stops COUNTER_BITS 33 COUNTER_BITS_must_be_1_to_32
    stops GUARD 1 GUARD_needs_a_code_with_more_parity_checks
    stops DEPTH 1 DEPTH_must_be_2_or_more axi_nvm
    stops MAX_READS 0 MAX_READS_must_be_1_or_more axi_nvm
    rmstuck gen --data-bits 32 --stuck 0 --name c --out . --no-vectors
    stops DEPTH 1073741825 DEPTH_must_hold_4_GiB_or_less
}

@test "extreme parameters are clean under lint" {
    for parameter in DEPTH={2,3,2147483647} READ_LATENCY={0,70} ID_WIDTH={1,100} \
        ADDR_WIDTH={11,128} ZERO_INIT=0 SCRUB_INTERVAL={0,65535} COUNTER_BITS={1,32} \
        "BASE_ADDR=32'hfffff800"; do
        verilator --lint-only --top-module c_axi -Wall "-G$parameter" -f c.f
    done
    for parameter in DEPTH=2 MAX_READS=70 ZERO_INIT=1; do
        verilator --lint-only --top-module c_axi_nvm -Wall "-G$parameter" -f c.f
    done
}

@test "the narrowest and the widest bus are clean under lint" {
    for width in 8 1024; do
        rmstuck gen --data-bits $width --stuck 0 --name c --out . --no-vectors
        verilator --lint-only --top-module c_axi -Wall -f c.f
        verilator --lint-only --top-module c_axi_nvm -Wall -f c.f
    done
}

@test "the defaults are those of the manual, with the guard where the code has one" {
    cat >top.v <<'END'
module top;
  c_axi u ();
  initial $display("%0d %0d %0d %0d %0d %0d %0d %0d %0d", u.DEPTH, u.READ_LATENCY, u.ID_WIDTH,
                   u.ADDR_WIDTH, u.ZERO_INIT, u.GUARD, u.SCRUB_INTERVAL, u.READ_BACKS,
                   u.COUNTER_BITS);
endmodule
END
    iverilog -g2005 -s top -o sim -c c.f top.v
    assert_equal "$(vvp sim)" "1024 1 4 32 1 0 1024 2 10"
    rmstuck gen --preset word48 --name c --out . --no-vectors
    iverilog -g2005 -s top -o sim -c c.f top.v
    assert_equal "$(vvp sim)" "1024 1 4 32 1 1 1024 2 10"
}

@test "by default the top for cells that wear neither zeroes nor scrubs" {
    cat >top.v <<'END'
module top;
  c_axi_nvm u ();
  initial $display("%0d %0d %0d %0d %0d %0d %0d", u.ZERO_INIT, u.SCRUB_INTERVAL, u.BASE_ADDR,
                   u.COUNTER_BITS, u.SEARCH, u.MAX_WRITES, u.MAX_READS);
endmodule
END
    iverilog -g2005 -s top -o sim -c c.f top.v
    assert_equal "$(vvp sim)" "0 0 0 16 256 32 1"
}

@test "no path leads from an input to an output without a register" {
    rmstuck gen --data-bits 16 --stuck 1 --correct 1 --name c --out . --no-vectors
    no_paths axi READ_LATENCY 0
    no_paths axi READ_LATENCY 2
    no_paths axi_nvm MAX_READS 2
    sed -i 's/= ~rvalid_q & ~fresh_i/= (~rvalid_q | rready_i) \& ~fresh_i/' c_axi_lite.v
    run ! no_paths axi READ_LATENCY 1
    assert_contains "$output" s_axil_arready
}

@test "with the register port idle, an unwritten RAM brings no X into the handshakes" {
    rmstuck gen --data-bits 16 --stuck 1 --correct 1 --name c --out . --no-vectors
    iverilog -g2005 -s idle_tb -o sim -c c.f "$BATS_TEST_DIRNAME/idle_tb.v"
    assert_equal "$(vvp -N sim)" "byte write 10, word write 00, read 00 beef"
}
