#!/usr/bin/env bats
# rmstuck simulate as a user calls it. tests/unit/test_simulate.c holds its statistics.

load ../common

simulate() {
    rmstuck simulate --preset word80 "$@"
}

# Two stuck cells in word 0 and four in word 9, for words of 72 cells and of 80.
write_map() {
    printf '%s\n' bit_address,stuck_value 3,1 9,0 721,0 722,1 730,1 740,0 >map.csv
}

# holds FILTER: jq finds it true of standard input.
holds() {
    local json
    json=$(cat)
    jq -e "$1" <<<"$json" >/dev/null || fail "not true: $1" "of: $json"
}

@test "simulate: word80 masks the map on which SECDED loses 1/4 + 11/16 words a pass" {
    write_map
    simulate --fault-map map.csv --memory-bits 8000 --passes 4000 --json | holds '
        .lost_words_per_pass == 0 and (.secded_lost_words_per_pass - 0.9375 | fabs) < 0.045 and
        [.results[] | [.code, .length, .words_per_pass, .faulty_words, .most_stuck]] ==
            [["code", 80, 100, 2, 4], ["secded", 72, 111, 2, 4]] and
        .results[0].clean == 400000 and
        .results[1].lost / 4000 == .secded_lost_words_per_pass'
}

# Label cells 1 and 2 then hold 0, so word 9 has one sure error and two at even odds.
@test "simulate: an encoder that hears of no stuck cell loses 1/4 + 3/4 words a pass" {
    write_map
    simulate --fault-map map.csv --memory-bits 8000 --passes 4000 --slots 0 --json |
        holds '(.lost_words_per_pass - 1 | fabs) < 0.045'
}

@test "simulate: a huge memory loses the same words as a small one" {
    write_map
    for bits in 8000 1000000000000000; do
        simulate --fault-map - --memory-bits "$bits" --json <map.csv |
            jq -c '[.results[] | .corrected, .detected, .silent]' >"$bits.json"
    done
    cmp 8000.json 1000000000000000.json
    holds 'add > 0' <8000.json
}

@test "simulate: a last partial word is unused, and its faults are counted" {
    write_map
    simulate --fault-map map.csv --memory-bits 799 --json |
        holds '[.results[] | .words_per_pass, .unused_faults] == [9, 4, 11, 0]'
    assert_contains "$(simulate --fault-map map.csv --memory-bits 799)" "past the last 4"
}

@test "simulate: a map of words and bits gives both codes the same words" {
    printf '%s\n' word_address,bit_address,stuck_value 0,5,1 100,5,1 200,5,1 200,75,0 >words.csv
    simulate --fault-map words.csv --memory-bits 80000 --json | holds '
        .stuck_cells == 4 and .map_word_bits == 80 and
        [.results[] | [.words_per_pass, .faulty_words, .most_stuck, .unused_faults]] ==
            [[1000, 3, 2, 0], [1000, 3, 1, 1]]'
    assert_contains "$(simulate --fault-map words.csv --memory-bits 80000)" "in unused bits 1"
}

@test "simulate: a flat map, rows and columns, and a log of the same cells give the same run" {
    write_map
    printf '%s\n' row,col,io,sa 0,0,3,1 0,1,1,0 22,2,1,0 22,2,2,1 22,3,2,1 23,0,4,0 >grid.csv
    printf '%s\n' addr,expected,read 0,0,8 1,ff,fd 5a,2,4 5b,0,4 5c,ff,ef >log.csv
    same=(--memory-bits 8000 --slots 2 --csv)
    simulate "${same[@]}" --fault-map map.csv >flat
    simulate "${same[@]}" --fault-map grid.csv --map-word row,col:4 --map-word-bits 8 | cmp - flat
    simulate "${same[@]}" --fault-map log.csv --map-hex addr,expected,read --map-word-bits 8 |
        cmp - flat
    assert_refused "--map-word" simulate "${same[@]}" --fault-map grid.csv
    assert_refused "needs --fault-map" simulate --map-word row
}

@test "simulate: a sweep runs each pair of rates once, in ascending order" {
    simulate --stuck-rate '1e-2:1e-4:5, 0.001' --flip-rate 1e-3,0 --words 50 --json | holds '
        [.results[] | [.stuck_rate, .flip_rate, .code]] ==
            ([[1e-4, 3.16e-4, 1e-3, 3.16e-3, 1e-2], [0, 1e-3], ["code", "secded"]] | [combinations])
        and all(.results[]; .clean + .corrected + .detected + .silent == 50)'
}

@test "simulate: a point depends on the seed, and not on the jobs or the rest of the sweep" {
    simulate --stuck-rate 0.05 --words 1000 --csv --jobs 1 | tail -2 >alone
    simulate --stuck-rate 0.01,0.05 --words 1000 --csv --jobs 5 | tail -2 >swept
    simulate --stuck-rate 0.05 --words 1000 --csv --seed 2 | tail -2 >reseeded
    cmp alone swept
    run -1 cmp alone reseeded
}

@test "simulate: CSV and JSON hold the same records" {
    write_map
    for mode in "--stuck-rate 0.03 --words 500" "--fault-map map.csv --memory-bits 8000"; do
        read -ra flags <<<"$mode --flip-rate 0,0.01"
        assert_equal "$(simulate "${flags[@]}" --csv | jq -Rc 'split(",") | map(tonumber? // .)')" \
            "$(simulate "${flags[@]}" --json | jq -c '.results | (.[0] | keys_unsorted), map([.[]])[]')"
    done
}

@test "simulate: the plot has both codes for each rate that is held" {
    simulate --stuck-rate 0.01:0.1:3 --flip-rate 0,0.01 --words 200 --svg plot.svg
    assert_equal "$(grep -o '[A-Za-z]* ([0-9,]*), flip rate [0-9.]*' plot.svg)" \
        "$(printf '%s, flip rate 0\n%s, flip rate 0\n%s, flip rate 0.01\n%s, flip rate 0.01' \
            "rmstuck (80,64)" "SECDED (72,64)" "rmstuck (80,64)" "SECDED (72,64)")"
    write_map
    simulate --fault-map map.csv --memory-bits 8000 --svg plot.svg
    assert_contains "$(<plot.svg)" "words lost a pass"
}

@test "simulate: progress shows on a terminal only" {
    run --separate-stderr simulate --words 10
    assert_equal "${stderr?}" ""
    run -0 script -qec "rmstuck simulate --preset word80 --words 10" /dev/null </dev/null
    assert_contains "$output" "point 1 of 5"
}

@test "simulate: data too wide for SECDED runs alone and says so" {
    run -0 --separate-stderr rmstuck simulate --m 12 --stuck 1 --words 5 --json
    assert_contains "${stderr?}" "without SECDED"
    holds 'all(.results[]; .code == "code") and (has("secded") | not)' <<<"$output"
}

@test "simulate: bad rates are refused" {
    for rate in 1.5 -0.1 nan 1% 0.1,,0.2 '0.1,' '0.1 0.2'; do
        assert_refused "is not a rate from 0 to 1" simulate --stuck-rate "$rate"
    done
    for range in 0:0.1:3 0.1:0.2 0.1:0.2:1 0.1:0.2:65 0.1:0.2:3:4; do
        assert_refused "FROM:TO:COUNT" simulate --flip-rate "$range"
    done
    assert_refused "at most 64 rates" simulate --flip-rate 1e-9:1e-1:64,0
}

@test "simulate: a bad memory or plot file is refused, and nothing is written" {
    write_map
    cp map.csv kept.csv
    assert_refused "needs --memory-bits" simulate --fault-map map.csv
    assert_refused "cannot be combined" simulate --fault-map map.csv --memory-bits 800 --words 9
    assert_refused "no whole word" simulate --fault-map map.csv --memory-bits 79
    assert_refused "--passes 80 at most" simulate --fault-map map.csv --memory-bits 0x7fffffffffffffff
    assert_refused "map.csv:7" simulate --fault-map map.csv --memory-bits 740 --svg plot.svg
    assert_refused "overwrite" simulate --fault-map map.csv --memory-bits 800 --svg ./map.csv
    rmstuck info --preset paper8 --json >../code.json
    assert_refused "overwrite" rmstuck simulate --code ../code.json --svg ./../code.json
    assert_refused "missing/plot.svg" simulate --svg missing/plot.svg
    assert_refused "needs a file" simulate --svg -
    cmp map.csv kept.csv
    assert_equal "$(ls -A)" $'kept.csv\nmap.csv'
}
