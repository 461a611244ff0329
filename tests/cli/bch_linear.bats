#!/usr/bin/env bats
# The options of the BCH outer code and the linear family, and the commands on sets too big to list.
# shellcheck disable=SC2154 # bats sets stderr

load ../common

# figures OPTION...: length, label cells, stuck cells and flips.
figures() {
    rmstuck info "$@" --json 2>/dev/null | jq -c '[.length, (.label | length), .stuck, .correct]'
}

@test "the presets are what the options give" {
    while read -r preset options; do
        read -ra flags <<<"$options"
        assert_contains "$(rmstuck info "${flags[@]}")" "code         --preset $preset"
    done <<'END'
word96 --data-bits 64 --length 96 --family linear --outer bch
word160 --data-bits 128 --stuck 5 --family compact --outer bch --correct 2
line544 --data-bits 512 --stuck 5 --family compact --outer bch
dense576 --data-bits 512 --length 576 --family linear --correct 1
END
}

@test "--correct 2 alone keeps its code, and a note names the shorter one" {
    need=(--data-bits 64 --stuck 4 --correct 2 --family compact)
    assert_equal "$(figures "${need[@]}")" '[128,8,4,3]'
    assert_equal "$(figures "${need[@]}" --outer bch)" '[96,8,4,2]'
    run --separate-stderr rmstuck info "${need[@]}"
    assert_contains "$stderr" '--outer bch corrects 2, with 64 data bits and 15 parity cells in 96'
    run --separate-stderr rmstuck info --data-bits 64 --stuck 4 --correct 2
    assert_contains "$stderr" '--outer bch --family compact corrects 2'
    assert_equal "$(rmstuck info "${need[@]}" --outer reed-muller 2>&1 >/dev/null)" ""
}

@test "--stuck takes the shortest linear label, and a note offers the spare cells" {
    need=(--data-bits 64 --family linear --outer bch)
    assert_equal "$(figures "${need[@]}" --stuck 4)" '[96,15,5,2]'
    run --separate-stderr rmstuck info "${need[@]}" --stuck 4
    assert_contains "$stderr" 'a label of 17 cells in place of 15. That code is --preset word96'
    run --separate-stderr rmstuck info --data-bits 64 --length 88 --family linear --correct 1
    assert_contains "$stderr" '8 spare cells stay idle'
}

@test "options that make no such code are refused with the cause" {
    assert_refused "cannot go with --outer bch" rmstuck info --m 6 --stuck 0 --order 3 --outer bch
    assert_refused "corrects 2 flips, not 3" rmstuck info --m 6 --stuck 0 --correct 3 --outer bch
    assert_refused "--outer" rmstuck info --preset word80 --outer bch
    assert_refused "both --data-bits K and --length N" rmstuck info --data-bits 64 --family linear
    assert_refused "limit is 7 stuck cells, not 8" rmstuck info --m 9 --stuck 8 --family linear
}

@test "a set too big to list shows its basis, and needs no label search" {
    assert_contains "$(rmstuck info --preset dense576)" "masks        2^53"
    run --separate-stderr rmstuck masks --preset dense576
    assert_equal "${#lines[@]}" 53
    assert_contains "$stderr" "2^53 masks are too many to list"
    assert_equal "$(rmstuck masks --m 3 --stuck 3 --family linear --basis --format hex | xargs)" \
        "ff aa cc f0"
    assert_equal "$(rmstuck masks --m 3 --stuck 3 --family linear | sort -u | wc -l)" 16
    assert_refused "--basis needs a linear code" rmstuck masks --preset word80 --basis
    assert_refused "a linear code needs no search" rmstuck label --preset dense576
    assert_refused "label is fixed" rmstuck label --preset dense576 --all
}

@test "past the guarantee, words are as pinned with and without --best" {
    for list in "$BATS_TEST_DIRNAME"/format2/*.worn; do
        expected=$(sed -n 's/.* # //p' "$list")
        assert_equal "$(rmstuck encode --code "${list%.worn}.json" "$list")" "$expected"
        assert_equal "$(rmstuck encode --code "${list%.worn}.json" --best "$list")" "$expected"
    done
}
