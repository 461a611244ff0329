#!/usr/bin/env bats
# The memory controller's parameters, in each tool.

load ../common

setup() {
    enter_scratch
    rmstuck gen --preset paper8 --name c --out core
    cd core || return
}

# stops PARAMETER VALUE MESSAGE
stops() {
    run ! verilator --lint-only --top-module c_mem "-G$1=$2" -f c.f
    assert_contains "$output" "$3"
    run ! iverilog -g2005 -s c_mem -o sim "-Pc_mem.$1=$2" -c c.f
    assert_contains "$output" "$3"
    echo "module top; c_mem #(.$1($2)) u_mem (); endmodule" >top.v
    run ! yosys -q -p "read_verilog $(xargs <c.f) top.v; hierarchy -check -top top"
    assert_contains "$output" "$3"
}

@test "a bad parameter stops elaboration with its rule" {
    stops DEPTH 1 DEPTH_must_be_2_or_more
    stops READ_LATENCY -1 READ_LATENCY_must_be_0_or_more
    stops READ_BACKS 0 READ_BACKS_must_be_1_or_more
    stops MAX_WRITES 2 MAX_WRITES_must_exceed_the_stuck_cells
    stops COUNTER_BITS 0 COUNTER_BITS_must_be_1_or_more
    stops QUICK_READS 2 QUICK_READS_must_be_0_or_1
    stops GUARD 2 GUARD_must_be_0_or_1
    stops LATE_DATA 2 LATE_DATA_must_be_0_or_1
    stops GUARD 1 GUARD_needs_a_code_with_more_parity_checks
}

@test "extreme parameters are clean under lint" {
    for parameter in DEPTH={2,3,2147483647} READ_LATENCY={0,70} READ_BACKS={1,6} \
        MAX_WRITES={3,255} COUNTER_BITS={1,64} QUICK_READS=1 LATE_DATA=1; do
        verilator --lint-only --top-module c_mem -Wall "-G$parameter" -f c.f
    done
}

@test "the defaults are those of the manual" {
    cat >top.v <<'END'
module top;
  c_mem u ();
  initial $display("%0d %0d %0d %0d %0d %0d %0d", u.DEPTH, u.READ_LATENCY, u.READ_BACKS,
                   u.MAX_WRITES, u.COUNTER_BITS, u.QUICK_READS, u.GUARD);
endmodule
END
    iverilog -g2005 -s top -o sim -c c.f top.v
    assert_equal "$(vvp sim)" "1024 1 2 6 16 0 0"
}
