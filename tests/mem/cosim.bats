#!/usr/bin/env bats
# The memory controller on a faulty RAM, against its cycle model and its promises.

load ../common

SMALL="--m 4 --stuck 2 --correct 1 --stages 1"
LINEAR_BCH="--family linear --outer bch --m 4 --data-bits 2 --stages 1"

setup_file() {
    make -C "$ROOT" benches
}

# passes CODE PARAMS [MAKE_VARIABLE...]
passes() {
    run make -C "$ROOT" cosim-mem CODE="$1" PARAMS="$2" "${@:3}"
    assert_status 0 && assert_contains "$output" "PASS: the RTL agrees with the model"
}

# caught FILE FROM TO PROMISE [OPTION...]: the model and the scoreboard each see this change.
caught() {
    local code text
    read -ra code <<<"$SMALL"
    rmstuck gen "${code[@]}" --name core --out core
    text=$(<"core/core_$1.v")
    assert_contains "$text" "$2"
    printf '%s\n' "${text/"$2"/"$3"}" >"core/core_$1.v"
    export CODE=$SMALL CORE=$PWD/core
    run "$ROOT/verilator_tb/cosim.sh" mem "${@:5}"
    assert_status 1
    assert_contains "$output" "MISMATCH at cycle"
    assert_contains "$output" "cosim --direct $CORE --module=mem"
    run "$ROOT/verilator_tb/cosim.sh" mem --no-model "${@:5}"
    assert_status 1
    assert_contains "$output" "$4"
}

@test "word80 meets every status, stalls, resets and saturation" {
    passes "--preset word80" ""
    [[ $output != *" 0 "* ]] || fail "something never happened" "$output"
}

@test "word80 with quick reads and the guard" {
    passes "--preset word80" "QUICK_READS=1 GUARD=1"
    [[ $output != *" 0 "* ]] || fail "something never happened" "$output"
}

@test "word80 holds 7 stuck cells, and flags the writes that 20 make fail" {
    local worn=(env CODE="--preset word80" PARAMS="QUICK_READS=1 GUARD=1"
        "$ROOT/verilator_tb/cosim.sh" mem --stuck-cells)
    run "${worn[@]}" 7 --passes 100
    assert_status 0
    [[ $output =~ 0\ failed.*\ 3\ at\ most.*\ 0\ lost ]] || fail "$output"
    run "${worn[@]}" 20 --passes 10
    assert_status 0
    [[ $output =~ lost\ +1[34][0-9]\ flagged,\ 0\ passed ]] || fail "$output"
}

@test "no correction, no register stage, a combinational RAM and one read-back" {
    passes "--preset paper8 --stages 0" "READ_LATENCY=0 READ_BACKS=1 DEPTH=2 COUNTER_BITS=1"
}

@test "no parity, and no write to spare" {
    passes "--m 4 --stuck 3 --stages 1" "READ_LATENCY=2 MAX_WRITES=4 DEPTH=16"
}

@test "no masking, and a slow RAM" {
    passes "--m 4 --stuck 0 --correct 1 --stages 3" "READ_LATENCY=7 COUNTER_BITS=40 GUARD=1"
}

@test "few lanes, extra slots and three corrections" {
    passes "--family compact --m 5 --stuck 3 --correct 3 --lanes 2 --slots 5 --stages 6" \
        "READ_LATENCY=3 READ_BACKS=3 QUICK_READS=1 GUARD=1"
}

@test "the sequential decoder" {
    passes "--m 5 --stuck 1 --correct 7 --stages 0" "READ_LATENCY=4"
    passes "--m 5 --stuck 1 --correct 7 --stages 0" "READ_LATENCY=0 QUICK_READS=1 GUARD=1"
}

@test "data that comes after its request" {
    passes "$SMALL" "LATE_DATA=1"
}

@test "a linear code in the BCH code meets every status" {
    passes "$LINEAR_BCH" "QUICK_READS=1 GUARD=1"
    [[ $output != *" 0 "* ]] || fail "something never happened" "$output"
}

@test "a linear code that guarantees one cell uses all its masks" {
    passes "--family linear --m 3 --data-bits 1 --correct 1 --stages 1" "READ_LATENCY=0"
}

@test "dense576 holds 40 stuck cells, in three writes and the stated clocks" {
    local worn=(env CODE="--preset dense576" PARAMS="QUICK_READS=1"
        "$ROOT/verilator_tb/cosim.sh" mem --stuck-cells)
    local report='write +([0-9]+) clean.* 0 failed.* 3 at most.*slowest +([0-9]+) cycles.* 0 lost'
    run "${worn[@]}" 4 --passes 20
    [[ $status == 0 && $output =~ $report ]] || fail "$output"
    ((BASH_REMATCH[1] == 280 && BASH_REMATCH[2] <= 150))
    run "${worn[@]}" 40 --passes 20
    [[ $status == 0 && $output =~ $report ]] || fail "$output"
    ((BASH_REMATCH[1] >= 275 && BASH_REMATCH[2] <= 1200))
}

@test "a BCH word that is spoiled by its parity alone is caught" {
    SMALL=$LINEAR_BCH caught spoil "odd_q && s3_q != cube" "odd_q && (s3_q | cube) == (cube | s3_q)" \
        "a failed write leaves a flagged word" --stuck-cells 11
}

@test "a solver that does not substitute back is caught" {
    SMALL=$LINEAR_BCH caught solver "row_wanted ^ (^(row & solution_q))" "row_wanted" \
        "stored cleanly" --stuck-cells 3
}

@test "a verdict that misses the cells stuck at 0 is caught" {
    caught mem_words "(written_i & ~after_1) | " "" "a write reports no more success than it had"
}

@test "a table that is never cleared after a flip is caught" {
    SMALL="--m 4 --stuck 3 --stages 1" \
        caught mem_refresh "writing_i && !pairs" "1'b0" \
        "within s + 1 undisturbed writes"
}

@test "a sweep that stops at the first correctable mask is caught" {
    caught mem_steps "(!over_i[0] || scored_last_i" "(!over_i[T] || scored_last_i" "stored cleanly" \
        --stuck-cells 2
}

@test "a failed write that is not spoiled is caught" {
    caught mem_write "word_o ^ spoiled" "word_o ^ (spoiled & ~spoiled)" \
        "a failed write leaves a flagged word" --stuck-cells 7
}

@test "a table that keeps what a flip put there is caught" {
    SMALL="--preset paper8 --stages 1" \
        caught mem_refresh "\`core_CORRECT == 0" "1'b0" "within s + 1 undisturbed writes" \
        --cycles 3000000
}

@test "a queue that is too slow for one read a clock is caught" {
    caught mem_read "~booked_q[PLACES-1]" "~booked_q[0]" "reads run at one word a clock"
}

@test "a counter that wraps is caught" {
    caught counter " && !(&count_o)" "" "a counter counts its events, and saturates"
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

@test "a self-test's log of words and bits is taken" {
    printf '%s\n' word_address,bit_address,stuck_value 0,5,1 100,5,1 200,5,1 >map.csv
    passes "$SMALL" "" FAULT_MAP="$PWD/map.csv" PASSES=2
    assert_contains "$output" "map      3 stuck cells in 3 words"
}

@test "bad settings are refused" {
    export CODE=$SMALL
    assert_refused "no parameter 'LATENCY'" env PARAMS=LATENCY=2 "$ROOT/verilator_tb/cosim.sh" mem
    assert_refused "missing.csv" env FAULT_MAP=missing.csv "$ROOT/verilator_tb/cosim.sh" mem
    assert_refused "no word got through" env CYCLES=2 "$ROOT/verilator_tb/cosim.sh" mem
}

@test "the demo reads its data back whole" {
    run make -C "$ROOT" demo-mem
    assert_status 0
    assert_contains "$output" "each with 5 to 7 stuck cells"
    assert_contains "$output" "all 1024 words of 64 bits come back right"
}
