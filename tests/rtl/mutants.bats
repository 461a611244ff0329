#!/usr/bin/env bats
# The co-simulation can fail: it catches each of these faults in a generated core.

load common

readonly OPTIONS="--m 4 --stuck 3 --order 2"

setup() {
    enter_scratch
    # shellcheck disable=SC2086 # several options
    rmstuck gen $OPTIONS --no-vectors --name ecc --out core
}

# mutate FILE SED_SCRIPT
mutate() {
    cp "core/$1" before
    sed -i -E "$2" "core/$1"
    ! cmp -s before "core/$1" || fail "the mutation changed nothing"
}

# flip_bit FILE ROW: the lowest bit but one of a ROM's row, which belongs to its second entry.
flip_bit() {
    mutate "$1" "s|(/\* $2 \*/) (([0-9]+)'h[0-9a-f]+)|\1 \2 ^ \3'd2|"
}

# assert_caught SIGNAL_PATTERN
assert_caught() {
    run in_make cosim CODE="$OPTIONS" CORE="$PWD/core"
    assert_status 2
    [[ $output =~ MISMATCH\ at\ cycle\ [0-9]+\ on\ $1 ]] || fail "$output"
    assert_contains "$output" "RTL: "
    assert_contains "$output" "model: "
}

@test "the core passes as generated" {
    assert_cosim "$OPTIONS" CORE="$PWD/core"
}

@test "a flipped ROM bit, which the printed command shows in a waveform" {
    flip_bit ecc_mask_rom.vh 0
    assert_caught '(quick_)?decoder_data_o'
    mismatch=$(grep -m 1 MISMATCH <<<"$output")
    command=$(grep 'rmstuck cosim' <<<"$output")

    run sh -c "$command"
    assert_contains "$output" "$mismatch"
    grep -q ' decoder_status_o ' cosim.vcd
}

@test "a wrong label entry" {
    flip_bit ecc_label_table.vh 3
    assert_caught '(quick_)?decoder_'
}

@test "a shift by one cycle" {
    registers=$(sed -n 's/^`define ecc_ENCODER_REGISTERS //p' core/ecc_tables.vh)
    mutate ecc_tables.vh "s/(ENCODER_REGISTERS) .*/\1 $((registers | 32))/"
    assert_caught 'encoder_(out_valid|in_ready)_o'
}

@test "a register that misses the reset" {
    mutate ecc_pipeline.v "s/if \(!rst_ni\)/if (!rst_ni \&\& !(cut > 1 \&\& full_q \&\& !out_ready_i))/"
    assert_caught '(en|de)coder_'
}

@test "RTL that does not build is an error, not a mismatch" {
    mutate ecc_encoder.v 's/^endmodule//'
    CODE=$OPTIONS CORE=$PWD/core \
        assert_refused "the RTL does not build" "$ROOT/verilator_tb/cosim.sh"
}

@test "a quick decoder that can only set the bits of a label" {
    mutate ecc_quick_core.v 's/key_as_read \^ key_flips/key_as_read | key_flips/'
    assert_caught quick_decoder_
}

@test "a quick decoder that takes a clock more for a word with flips" {
    mutate ecc_tables.vh 's/(QUICK_STEPS) 2/\1 3/'
    assert_caught 'quick_decoder_(out_valid|in_ready)_o'
}
