#!/usr/bin/env bats
# The parameters of NAME_nvm, its rules for the user's design, and its start in a four-state simulator.

load ../common

setup() {
    enter_scratch
    rmstuck gen --preset paper8 --name c --out core --no-vectors
    cd core || return
}

@test "a bad parameter stops elaboration with its rule" {
    for rule in DEPTH=1:must_be_2_or_more GUARD=2:must_be_0_or_1 SEARCH=0:must_be_1_or_more \
        GUARD=1:needs_a_code_with_more_parity_checks MAX_WRITES=0:must_be_1_or_more \
        MAX_READS=0:must_be_1_or_more; do
        setting=${rule%:*} message=${rule%%=*}_${rule#*:}
        run ! verilator --lint-only --top-module c_nvm "-G$setting" -f c.f
        assert_contains "$output" "$message"
        run ! iverilog -g2005 -s c_nvm -o sim "-Pc_nvm.$setting" -c c.f
        assert_contains "$output" "$message"
    done
}

@test "extreme parameters are clean under lint" {
    for settings in "-GDEPTH=2 -GSEARCH=1 -GMAX_WRITES=1 -GMAX_READS=2" \
        "-GDEPTH=2147483647 -GSEARCH=2147483647 -GMAX_WRITES=2147483647 -GMAX_READS=70"; do
        read -ra options <<<"$settings"
        verilator --lint-only --top-module c_nvm -Wall "${options[@]}" -f c.f
        verilator --lint-only --top-module c_nvm -Wall -DRMSTUCK_ASSERTIONS "${options[@]}" -f c.f
    done
}

# simulate FAULT
simulate() {
    iverilog -g2012 -DRMSTUCK_ASSERTIONS -s user_tb -o sim "-Puser_tb.FAULT=$1" -c c.f \
        "$BATS_TEST_DIRNAME/user_tb.v"
    run vvp -n sim
}

@test "the defaults are those of the manual, and no X leaves in a four-state simulator" {
    simulate 0
    assert_status 0
    assert_equal "$output" "parameters 1024 0 256 32 1
read: data 0, status 0, stuck 00
write: data 0, status 0, stuck 00
read: data 9, status 0, stuck 00"
}

@test "a design that breaks a rule is told which" {
    simulate 1
    assert_contains "$output" "u_request.valid_stays_high_until_ready"
    simulate 2
    assert_contains "$output" "u_request.payload_stays_unchanged_until_ready"
    simulate 3
    assert_contains "$output" "the_ram_answers_only_an_access_granted_in_an_earlier_clock"
}
