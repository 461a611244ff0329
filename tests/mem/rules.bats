#!/usr/bin/env bats
# The rules that a user's design must keep at NAME_mem, and the messages when it does not.

load ../common

setup() {
    enter_scratch
    rmstuck gen --preset paper8 --no-vectors --name c --out .
}

# simulate BREAKS LATE_DATA [OPTION...]
simulate() {
    iverilog -g2005 -s rules_tb -o sim "-Prules_tb.BREAKS=$1" "-Prules_tb.LATE_DATA=$2" "${@:3}" \
        -c c.f "$BATS_TEST_DIRNAME/rules_tb.v"
    run vvp -N sim
}

# reports BREAKS LATE_DATA TEXT
reports() {
    simulate "$1" "$2" -DRMSTUCK_ASSERTIONS
    assert_contains "$output" "$3"
}

@test "a broken rule is named" {
    reports 1 0 "u_mem.u_request.valid_stays_high_until_ready"
    reports 2 0 "u_mem.u_request.payload_stays_unchanged_until_ready"
    reports 3 0 "u_mem.u_request.payload_stays_unchanged_until_ready"
    reports 4 1 "u_mem.late_data_stays_unchanged_until_req_ready_o"
}

@test "what the rules allow passes, and nothing is checked unless asked for" {
    reports 0 0 "no rule broken"
    reports 0 1 "no rule broken"
    reports 4 0 "no rule broken"
    simulate 1 0
    assert_contains "$output" "no rule broken"
}
