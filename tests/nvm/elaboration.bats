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

@test "only the paths that the manual states have no register" {
    for input in req_valid_i req_addr_i ram_rvalid_i ram_rdata_i req_write_i req_data_i req_be_i \
        req_stuck_i rsp_ready_i ram_gnt_i; do
        script+="log $input; select -list i:$input %co*:-\$dff,\$adff o:* %i; "
    done
    yosys -q -p "read_verilog $(xargs <c_nvm.f); chparam -set MAX_READS 2 -set DEPTH 5 c_nvm
        hierarchy -top c_nvm; proc; flatten; opt_clean; write_rtlil flat.il"
    run yosys -Q -T -p "read_rtlil flat.il; $script"
    assert_equal "$(awk -F / '/_i$/ { from = $1 } /_o$/ { print from, $2 }' <<<"$output" | LC_ALL=C sort)" \
        "ram_rdata_i rsp_data_o
ram_rdata_i rsp_status_o
ram_rdata_i rsp_valid_o
ram_rvalid_i rsp_valid_o
req_addr_i ram_addr_o
req_addr_i ram_req_o
req_valid_i ram_req_o"
}
