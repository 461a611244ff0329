#!/usr/bin/env bats
# Both AXI tops on a RAM that wears out, against their promises.

load ../common

SMALL="--data-bits 16 --stuck 1 --correct 1"
LINEAR="--data-bits 16 --length 32 --outer bch --family linear"

setup_file() {
    make -C "$ROOT" benches
}

# passes BENCH CODE PARAMS [OPTION...]
passes() {
    CODE=$2 PARAMS=$3 run "$ROOT/verilator_tb/cosim.sh" "$1" "${@:4}"
    assert_status 0 && assert_contains "$output" "PASS: the RTL keeps every promise"
}

# caught FILE FROM TO PROMISE [OPTION...]: the testbench sees this change.
caught() {
    local code text
    read -ra code <<<"$SMALL"
    rmstuck gen "${code[@]}" --name core --out core --no-vectors
    text=$(<"core/core_$1.v")
    assert_contains "$text" "$2"
    printf '%s\n' "${text/"$2"/"$3"}" >"core/core_$1.v"
    CODE=$SMALL CORE=$PWD/core run "$ROOT/verilator_tb/cosim.sh" axi "${@:5}"
    assert_status 1
    assert_contains "$output" "$4"
}

@test "word80 meets every kind of beat, fault and response" {
    run make -C "$ROOT" cosim-axi CODE="--preset word80"
    assert_status 0
    [[ $output != *" 0 "* ]] || fail "something never happened" "$output"
    assert_contains "$output" "4 from AR to R, then 1 a beat; 5 a write, 9 a byte write"
}

@test "no guard, no correction, a combinational RAM and the smallest of everything" {
    passes axi "--data-bits 8 --stuck 2" \
        "READ_LATENCY=0 READ_BACKS=1 DEPTH=2 ADDR_WIDTH=1 ID_WIDTH=1 COUNTER_BITS=1"
}

@test "three corrections, a slow preloaded RAM and wide addresses" {
    passes axi "--data-bits 16 --stuck 1 --correct 3" \
        "READ_LATENCY=4 ZERO_INIT=0 DEPTH=32 ADDR_WIDTH=64 SCRUB_INTERVAL=0 COUNTER_BITS=32"
}

@test "the top for cells that wear meets them too, on a RAM that stalls and answers late" {
    passes axi_nvm "--preset word48" ""
    [[ $output != *" 0 "* ]] || fail "something never happened" "$output"
    assert_contains "$output" "4 from AR to R, then 1 a beat"
}

@test "both tops work with two corrections and linear masks" {
    passes axi "$LINEAR" "DEPTH=5" --cycles 20000
    passes axi_nvm "$LINEAR" "DEPTH=5 MAX_READS=1 ZERO_INIT=1 SCRUB_INTERVAL=9" --cycles 20000
}

@test "a byte write that launders an uncorrectable word is caught" {
    caught axi_write "state_d = REFUSED" "state_d = MERGED" "B is the worst result of its beats"
}

@test "a scrubber that lets a write pass its rewrite is caught" {
    caught axi_scrub "= holding_o || state_q == OVERDUE" \
        "= (holding_o && state_q != READING) || state_q == OVERDUE" "broken rule" --only-random
}

@test "an address that aliases is caught" {
    caught axi_burst "(|start[KEPT+:ADDR_WIDTH])" "(|(start[KEPT+:ADDR_WIDTH] & ~(1 << 20)))" \
        "BROKEN PROMISE" --only-random
}

@test "a stalled R channel that holds up the storing side is caught" {
    caught axi_read "~r_free & closing_i" "~r_free & ~turn_i & closing_i" \
        "the zeroing ends"
}

@test "a scrubber that rewrites a word past repair is caught" {
    caught axi_survey "~any_q | (" "~any_q | ~repair_q | (" "does not wear out a word past repair"
}

@test "a checksum that forgets the first words of a pass is caught" {
    caught axi_survey "CRC == 11 ? 5 : 3" "0" "a change brings one pass that repairs"
}
