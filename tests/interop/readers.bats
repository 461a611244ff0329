#!/usr/bin/env bats
# Every file of a kit, under Verible, slang and a newer Verilator than Debian's.

load common

# Each family with t = 0, 1, 3 and 7; s = 0; codes whose constants are near the edge of a shift; and
# the hardware options. A line starts with the core's name.
setup_file() {
    local name options
    cd "$BATS_FILE_TMPDIR" || return
    while read -r name options; do
        # shellcheck disable=SC2086 # several options
        rmstuck gen $options --name "$name" --out "$name" --no-vectors 2>/dev/null
    done <<'END'
rec_t_0 --family recursive --data-bits 8 --stuck 2 --correct 0 --stages 0
rec_t_1 --family recursive --data-bits 16 --stuck 3 --correct 1 --slots 4
rec_t_3 --family recursive --m 5 --stuck 2 --correct 3 --rom full
rec_t_7 --family recursive --m 6 --stuck 1 --correct 7 --length 48
com_t_0 --family compact --m 4 --stuck 3 --correct 0 --lanes 2
com_t_1 --preset word80
com_t_3 --family compact --data-bits 8 --stuck 3 --correct 3 --stages 6
com_t_7 --family compact --m 6 --stuck 3 --correct 7 --lanes 1
no_mask --data-bits 32 --stuck 0 --correct 3
shift_a --data-bits 13 --stuck 3 --correct 7
shift_b --data-bits 68 --stuck 0 --correct 1
shift_c --data-bits 1 --stuck 0
lin_t_2 --family linear --outer bch --m 5 --stuck 3
paged --m 5 --stuck 4
a_core_with_a_rather_long_name --data-bits 8 --stuck 1 --correct 1
END
}

# in_each_kit COMMAND: it gets the core's name, runs in its folder, and must pass in silence.
in_each_kit() {
    local kit
    for kit in "$BATS_FILE_TMPDIR"/*/; do
        cd "$kit" || return
        run "$1" "$(basename "$kit")"
        [[ $status -eq 0 && -z $output ]] || fail "in $(basename "$kit"):" "$output" || return
    done
}

check_verible() {
    verible-verilog-syntax ./*.v ./*.vh && verible-verilog-lint --rules_config="$1.rules" ./*.v ./*.vh
}

# First the core's own tops, at their default parameters.
check_slang() {
    slang -I . -f "$1.f" && slang -I . -f "$1.f" "$1"_tb*.v
}

check_verilator() {
    local top
    for top in "$1"_{encoder,decoder,quick_decoder,mem,axi}; do
        [[ $top != *_axi || -e $top.v ]] || continue
        new_verilator --quiet --lint-only -Wall -f "$1.f" --top-module "$top" || return
    done
    new_verilator --quiet --lint-only -Wall --timing -f "$1.f" "$1"_tb*.v --top-module "$1_tb"
}

@test "Verible parses each kit, and its style lint passes with the kit's rules" {
    in_each_kit check_verible
}

@test "slang has no warning for any kit" {
    in_each_kit check_slang
}

@test "the newer Verilator has no warning for any kit" {
    [[ $(new_verilator --version) != "$(verilator --version)" ]]
    in_each_kit check_verilator
}

@test "each of the three objects to a flaw" {
    cp -r "$BATS_FILE_TMPDIR/rec_t_0/." .
    sed -i "s/^endmodule/  wire [3:0] flaw = 4'd1 << 9; \n&/" rec_t_0_mem.v
    run ! check_verible rec_t_0
    assert_contains "$output" no-trailing-spaces
    run check_slang rec_t_0
    assert_contains "$output" shift-count-overflow
    run ! check_verilator rec_t_0
    assert_contains "$output" UNUSEDSIGNAL
}

@test "the kit's testbench passes under the newer Verilator" {
    rmstuck gen --preset paper8 --name ecc --out ecc
    run with_new_verilator make -s -C ecc sim SIM=verilator
    assert_status 0
    assert_contains "$output" PASS
}
