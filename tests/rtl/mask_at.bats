#!/usr/bin/env bats
# The recursive NAME_mask_at at every index, against the list that `rmstuck masks` prints.

load common

# sweeps_all_masks ROM_STYLE CODE_OPTION...
sweeps_all_masks() {
    rmstuck gen "${@:2}" --rom "$1" --no-vectors --name c --out .
    rmstuck masks "${@:2}" --format hex >masks.hex
    iverilog -g2005 -s mask_at_tb -o tb.vvp -Pmask_at_tb.MASKS="$(wc -l <masks.hex)" \
        -c c.f "$BATS_TEST_DIRNAME/mask_at_tb.v"
    assert_equal "$(vvp -N tb.vvp)" "0 wrong"
}

@test "a tree ROM of one bank" { sweeps_all_masks tree --preset paper8; }
@test "a tree ROM of several banks" { sweeps_all_masks tree --m 5 --stuck 4; }
@test "a full ROM, shortened" { sweeps_all_masks full --data-bits 40 --stuck 3 --correct 1; }
@test "one mask and its complement" { sweeps_all_masks tree --m 3 --stuck 1; }
@test "the zero mask alone" { sweeps_all_masks full --data-bits 7 --stuck 0 --correct 1; }
