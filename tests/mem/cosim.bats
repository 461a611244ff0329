#!/usr/bin/env bats
# The memory controller on a faulty RAM, against its cycle model and its promises.

load ../common

SMALL="--m 4 --stuck 2 --correct 1 --stages 1"

setup_file() {
    make -C "$ROOT" benches
}

# passes CODE PARAMS [MAKE_VARIABLE...]
passes() {
    run make -C "$ROOT" cosim-mem CODE="$1" PARAMS="$2" "${@:3}"
    assert_status 0 && assert_contains "$output" "PASS: the RTL agrees with the model"
}

# caught FILE FROM TO PROMISE: the model and the scoreboard each see this change to the RTL.
caught() {
    local code text
    read -ra code <<<"$SMALL"
    rmstuck gen "${code[@]}" --name core --out core
    text=$(<"core/core_$1.v")
    assert_contains "$text" "$2"
    printf '%s\n' "${text/"$2"/"$3"}" >"core/core_$1.v"
    export CODE=$SMALL CORE=$PWD/core
    run "$ROOT/verilator_tb/mem/cosim.sh"
    assert_status 1
    assert_contains "$output" "MISMATCH at cycle"
    assert_contains "$output" "CODE='$SMALL' CORE='$CORE' WAVE="
    run "$ROOT/verilator_tb/mem/cosim.sh" --no-model
    assert_status 1
    assert_contains "$output" "$4"
}

@test "word80 meets every status, stalls, resets and saturation" {
    passes "--preset word80" ""
    [[ $output != *" 0 "* ]] || fail "something never happened" "$output"
}

@test "no correction, no register stage, a combinational RAM and one read-back" {
    passes "--preset paper8 --stages 0" "READ_LATENCY=0 READ_BACKS=1 DEPTH=2 COUNTER_BITS=1"
}

@test "no parity, and no write to spare" {
    passes "--m 4 --stuck 3 --stages 1" "READ_LATENCY=2 MAX_WRITES=4 DEPTH=16"
}

@test "no masking, and a slow RAM" {
    passes "--m 4 --stuck 0 --correct 1 --stages 3" "READ_LATENCY=7 COUNTER_BITS=40"
}

@test "few lanes, extra slots and three corrections" {
    passes "--family compact --m 5 --stuck 3 --correct 3 --lanes 2 --slots 5 --stages 6" \
        "READ_LATENCY=3 READ_BACKS=3"
}

@test "the sequential decoder" {
    passes "--m 5 --stuck 1 --correct 7 --stages 0" "READ_LATENCY=4"
}

@test "a verdict from the last read-back alone is caught" {
    caught mem_write "differs_q | (ram_rdata_i" "inject_i | (ram_rdata_i" \
        "a write reports no more success than it had"
}

@test "a wrongly learnt value is caught" {
    caught mem_write "~written_value" "written_value" "s stuck cells are stored cleanly"
}

@test "a queue too short for one read a clock is caught" {
    caught mem_read "ENTRIES = READ_LATENCY + 1" "ENTRIES = READ_LATENCY" \
        "reads run at one word a clock"
}

@test "a counter that wraps is caught" {
    caught mem_counter " && !(&count_o)" "" "a counter counts its events, and saturates"
}

@test "a fault map loses only the word that cannot be stored" {
    # Words have 16 cells, and word 1 has s stuck ones.
    printf '%s\n' bit_address,stuck_value 17,1 31,0 >map.csv
    passes "$SMALL" "" FAULT_MAP="$PWD/map.csv" PASSES=50
    assert_contains "$output" "write    50 clean, 0 left to correction, 0 failed"
    assert_contains "$output" "read     50 words: 0 corrected, 0 lost"

    # Word 5000 is all stuck at 0, so it holds zero data and no other.
    printf '%s,0\n' {80000..80015} >>map.csv
    passes "$SMALL" "" FAULT_MAP="$PWD/map.csv" PASSES=50
    assert_contains "$output" "map      18 stuck cells in 2 words; 50 passes"
    [[ $output =~ ([0-9]+)\ failed.*\ ([0-9]+)\ lost ]]
    assert_equal "${BASH_REMATCH[2]}" "${BASH_REMATCH[1]}"
    ((BASH_REMATCH[1] > 40 && BASH_REMATCH[1] <= 50))
}

@test "a fault map with more faulty words than the RAM has is run whole" {
    for word in {0..39}; do echo "$((word * 48 + word % 16)),$((word % 2))"; done >map.csv
    passes "$SMALL" "" FAULT_MAP="$PWD/map.csv" PASSES=2
    assert_contains "$output" "read     80 words: 0 corrected, 0 lost"
}

@test "bad settings are refused" {
    export CODE=$SMALL
    assert_refused "not 'LATENCY=2'" env PARAMS=LATENCY=2 "$ROOT/verilator_tb/mem/cosim.sh"
    assert_refused "missing.csv" env FAULT_MAP=missing.csv "$ROOT/verilator_tb/mem/cosim.sh"
    assert_refused "no word got through" env CYCLES=2 "$ROOT/verilator_tb/mem/cosim.sh"
}

@test "the demo reads its data back whole" {
    run make -C "$ROOT" demo-mem
    assert_status 0
    assert_contains "$output" "write    1024 clean, 0 left to correction, 0 failed"
    assert_contains "$output" "all 1024 words of 64 bits come back right"
}
