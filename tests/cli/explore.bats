#!/usr/bin/env bats
# explore's tables and messages. tests/unit/test_explore.c holds its search to a plain enumeration.
# shellcheck disable=SC2154 # bats sets stderr

load ../common

@test "explore puts word80 first for a 64-bit word" {
    run rmstuck explore --data-bits 64 --stuck 3 --correct 1
    assert_status 0
    assert_equal "$(xargs <<<"${lines[1]}")" "80 4 1 2 8 8 0 compact --preset word80"
    assert_contains "$output" recursive
}

@test "explore's rows ascend, meet the need, and are what their flags select" {
    for need in "64 3 1" "1 0 0" "39 2 0" "247 4 0" "512 5 3" "7 1 2"; do
        read -r bits least_stuck least_correct <<<"$need"
        rmstuck explore --data-bits "$bits" --stuck "$least_stuck" --correct "$least_correct" >rows
        sed -i 1d rows
        [[ -s rows ]]
        sort -c -s -n -k 1,1 rows
        while read -r stored stuck correct detect _ _ _ _ flags; do
            ((stuck >= least_stuck && correct >= least_correct))
            # shellcheck disable=SC2086 # the flags are separate words
            selected=$(rmstuck info $flags --json | jq -c '[.length, .data_bits, .stuck, .correct, .detect]')
            assert_equal "$selected" "[$stored,$bits,$stuck,$correct,$detect]"
        done <rows
    done
}

@test "explore says why a family has no code" {
    run --separate-stderr rmstuck explore --data-bits 8 --stuck 6
    assert_status 0
    assert_contains "$stderr" "no compact code: the compact family's limit is 5"
    assert_contains "$output" recursive
    assert_refused "do not fit the limit of 4096" rmstuck explore --data-bits 4096 --stuck 3
    assert_refused "--stuck" rmstuck explore --data-bits 64
}

@test "the table for a need keeps its columns, and shows the presets" {
    run rmstuck explore --data-bits 128 --stuck 0 --correct 1
    assert_equal "$(xargs <<<"${lines[0]}")" "stored stuck correct detect label parity spare family flags"
    assert_contains "$output" '--preset word144'
    assert_contains "$(rmstuck explore --data-bits 32 --stuck 2)" '--preset word48'
    assert_contains "$(rmstuck explore --data-bits 32 --stuck 2 --correct 1)" '--preset word48'
    assert_contains "$(rmstuck explore --data-bits 32 --stuck 2 --typical)" 'stuck  typical  correct'
}

@test "for a RAM, the table and the JSON agree, and are what their flags select" {
    for ram in 128:144 128:150 64:96 13:48; do
        ask=(explore --data-bits "${ram%:*}" --length "${ram#*:}")
        rmstuck "${ask[@]}" --json >rows.json
        rmstuck "${ask[@]}" | sed '1d; s/\.0 / /; s/  */ /g; s/^ //' >rows
        jq -r '.codes[] | [.length, .stuck, .typical, .correct, .detect, .label_cells, .parity_cells,
            .spare_cells, .family, .flags] | join(" ")' rows.json | diff rows -
        jq -e '.codes | length > 3 and all(.typical >= .stuck)' rows.json
        while read -r stored stuck _ correct _ label _ _ _ flags; do
            # shellcheck disable=SC2086 # the flags are separate words
            selected=$(rmstuck info $flags --json | jq -c '[.length, .data_bits, .stuck, .correct, (.label | length)]')
            assert_equal "$selected" "[$stored,${ram%:*},$stuck,$correct,$label]"
        done <rows
    done
}

# The means are those of a separate computation of ranks, on 4,000 random sets of cells each.
@test "linear masks typically hold many times their guarantee" {
    rmstuck explore --data-bits 512 --length 576 --stuck 7 --correct 1 --json | jq -e '.codes
        | map([.preset, .outer, .correct, .stuck]) == [["dense576", "reed-muller", 1, 7], [null, "bch", 2, 7]]
          and (.[0].typical - 48.9 | fabs) < 0.3 and (.[1].typical - 41.3 | fabs) < 0.3'
}

@test "a RAM that is too narrow is told the width that would do" {
    assert_refused "into 70 cells; the shortest takes 72" \
        rmstuck explore --data-bits 64 --length 70 --correct 1
    assert_refused "into 8 cells; the shortest takes 64" rmstuck explore --data-bits 64 --length 8 --json
    assert_refused "limit is 7 stuck cells" rmstuck explore --data-bits 64 --length 4096 --stuck 9
}

@test "the manual's picture of the presets has today's figures" {
    "$ROOT/tests/docs/presets.sh" | diff - "$ROOT/docs/img/presets.svg"
}
