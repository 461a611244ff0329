#!/usr/bin/env bats
# The RTL against the cycle model: the presets, and each variant of the datapaths.

load common

@test "paper8" { assert_cosim "--preset paper8"; }
@test "paper64" { assert_cosim "--preset paper64"; }
@test "paper512" { assert_cosim "--preset paper512 --stages 3" CYCLES=5000; }
@test "paper1024" { assert_cosim "--preset paper1024 --stages 1" CYCLES=4000; }
@test "word80, combinational" { assert_cosim "--preset word80 --stages 0"; }
@test "line576 with 16 lanes" { assert_cosim "--preset line576 --lanes 16 --stages 1" CYCLES=8000; }

@test "word96" { assert_cosim "--preset word96"; }
@test "dense576" { assert_cosim "--preset dense576 --stages 1" CYCLES=6000; }

@test "the BCH code under compact masks, shortened, with six stages" {
    assert_cosim "--family compact --m 6 --length 48 --stuck 3 --outer bch --stages 6"
}

@test "linear masks with more cells than they can fit" {
    assert_cosim "--family linear --m 4 --stuck 3 --correct 1 --slots 9 --stages 5"
}

@test "a full ROM, spare slots and six stages" {
    assert_cosim "--m 5 --stuck 3 --correct 1 --rom full --slots 5 --stages 6"
}

@test "the longest prefix, with all lanes" {
    assert_cosim "--family compact --m 5 --stuck 3 --correct 3 --slots 8 --stages 4"
}

@test "the longest prefix, with one lane" {
    assert_cosim "--family compact --data-bits 39 --stuck 3 --slots 7 --lanes 1 --stages 3"
}

@test "the sequential decoder, shortened" {
    assert_cosim "--m 6 --stuck 1 --correct 7 --length 48"
}

@test "plain SECDED of an odd width" { assert_cosim "--data-bits 7 --stuck 0 --correct 1"; }
@test "the smallest code" { assert_cosim "--m 1 --stuck 1"; }

@test "the seed decides the run" {
    one=$(in_make cosim CODE="--preset paper8" SEED=5)
    assert_equal "$(in_make cosim CODE="--preset paper8" SEED=5)" "$one"
    [[ $(in_make cosim CODE="--preset paper8" SEED=6) != "$one" ]]
}

@test "a missing or bad code is refused, and stays text" {
    assert_refused "name a code" in_make cosim
    assert_refused "no preset" in_make cosim CODE="--preset ;touch\$\${IFS}$PWD/oops"
    [[ ! -e oops ]]
}

@test "a run too short for one word is no pass" {
    assert_refused "no word got through" in_make cosim CODE="--preset paper8" CYCLES=2
}

@test "a sweep that picks no code is refused" {
    ONLY=nothing assert_refused "ONLY='nothing' matches no code" "$ROOT/verilator_tb/sweep.sh"
}

@test "a sweep whose codes all lack room for data is no pass" {
    export ONLY='^--m 2 --stuck 2 --order 1 '
    assert_refused "has room for data" "$ROOT/verilator_tb/sweep.sh"
}
