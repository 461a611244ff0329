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
    for mode in "--stuck-rate 0.03 --words 500" "--fault-map map.csv --memory-bits 8000" \
        "--stuck-cells 2:3 --words 500"; do
        read -ra flags <<<"$mode --flip-rate 0,0.01"
        csv=$(simulate "${flags[@]}" --csv | jq -Rc 'split(",") | map(tonumber? // .)')
        assert_equal "${csv//'""'/null}" \
            "$(simulate "${flags[@]}" --json | jq -c '.results | (.[0] | keys_unsorted), map([.[]])[]')"
    done
}

@test "simulate: the plot has both codes for each rate that is held" {
    simulate --stuck-rate 0.01:0.1:3 --flip-rate 0,0.01 --words 200 --svg plot.svg
    assert_equal "$(grep -o '[A-Za-z0-9]* ([0-9,]*), flip rate [0-9.]*' plot.svg)" \
        "$(printf '%s, flip rate 0\n%s, flip rate 0\n%s, flip rate 0.01\n%s, flip rate 0.01' \
            "word80 (80,64)" "SECDED (72,64)" "word80 (80,64)" "SECDED (72,64)")"
    write_map
    simulate --fault-map map.csv --memory-bits 8000 --svg plot.svg
    assert_contains "$(<plot.svg)" "words lost a pass"
}

# The shares of word80 come from a count over all data, on random sets of cells.
# shellcheck disable=SC2016 # variables of jq
@test "simulate: the best mask holds 7 stuck cells in word80, where its peers hold 2" {
    simulate --best --stuck-cells 2:10 --words 4000 --json | holds '
        def at($code; $cells): .results[] | select(.code == $code and .stuck_cells == $cells);
        def near($share): (. - $share | fabs) < 0.03;
        .best and .bch.correct == 2 and .pointers.pointers == 2 and
        (at("code"; 4) | .masked_rate == 1 and .corrections_left == 1) and
        (at("code"; 7) | .lost == 0 and (.corrections_left | near(0.87))) and
        (at("code"; 10) | (.lost_rate | near(0.06)) and (.masked_rate | near(0.22))) and
        (at("secded"; 2).lost_rate | near(0.25)) and
        (at("bch"; 2) | .lost == 0 and (.corrections_left | near(1))) and
        (at("bch"; 3) | .silent == 0 and (.lost_rate | near(0.125))) and
        at("pointers"; 4).lost_rate == 0.3125 and
        all(.results[]; (.method == "computed") == (.code == "pointers") and
            (.method == "computed") == (.words == null))'
}

# Of 8 stuck cells, more than 4 are wrong for 93 of 256 data words.
@test "simulate: a BCH peer that corrects more than two errors is computed, in the same format" {
    rmstuck simulate --preset word96 --stuck-cells 8 --words 10 --json >computed.json
    holds '.bch.correct == 4 and (.results[2] | .code == "bch" and .method == "computed" and
        (.lost_rate - 93 / 256 | fabs) < 1e-9)' <computed.json
    shape='[keys_unsorted, (.bch | keys_unsorted), (.results[] | .code, keys_unsorted)]'
    assert_equal "$(simulate --stuck-cells 8 --words 10 --json | jq -c "$shape")" \
        "$(jq -c "$shape" computed.json)"
}

# Four stuck cells are all wrong for 1/16 of the data, and three of them for 4/16.
@test "simulate: plain DEC-TED loses 5/16 words a pass on the map" {
    write_map
    rmstuck simulate --outer bch --stuck 0 --data-bits 64 --length 80 --fault-map map.csv \
        --memory-bits 8000 --passes 4000 --json | holds '(.lost_words_per_pass - 5 / 16 | fabs) < 0.03'
}

@test "simulate: linear masks hold their guarantee, and far more cells nearly always" {
    rmstuck simulate --preset word96 --stuck-cells 5 --flip-rate 0,1e-3 --words 2000 --json |
        holds '.results[0].masked_rate == 1 and .results[0].corrections_left == 2 and
            .results[4].corrected > 100 and .results[4].lost < 5'
    rmstuck simulate --preset dense576 --stuck-cells 40 --words 1000 --json |
        holds '.results[0] | .masked_rate > 0.98 and .lost < 3'
    run -0 rmstuck simulate --preset dense576 --stuck-cells 7 --words 10
    [[ $output != *--best* ]] || fail "--best changes nothing for linear masks"
}

@test "simulate: --best loses fewer words, to counted, random and measured faults" {
    printf '%s,1\n' 3 9 17 26 31 42 55 68 77 >map.csv
    for mode in "--stuck-cells 8 --words 500" "--stuck-rate 0.1 --words 500" \
        "--fault-map map.csv --memory-bits 80 --passes 500"; do
        read -ra flags <<<"$mode --json"
        { simulate "${flags[@]}" && simulate "${flags[@]}" --best; } | jq -s . | holds '
            .[0].results[0].lost > .[1].results[0].lost + 20 and (.[0] | has("best") | not)'
    done
}

@test "simulate: the sweep's table and plot say what is computed" {
    run -0 simulate --best --stuck-cells 0:4 --words 100 --svg plot.svg
    assert_contains "$output" $'\nsimulated, for the same stored bits:\n  2-error BCH'
    assert_contains "$output" $'computed, not simulated, for the same stored bits:\n  2 pointers'
    bch=$(simulate --stuck-cells 4 --words 100 --json |
        jq -r '.results[2] | "\(.lost_rate) \(.corrections_left)"' | xargs printf '%.3g %.2f')
    assert_equal "$(awk '$1 == 4 { print $2, $5, $6, $7, $9, $10, $11 }' <<<"$output")" \
        "0 0 1 1.00 $bch 0.313"
    for text in "word80 (80,64), best mask" "2-error BCH (80,64)<" \
        "2 pointers (80,64), computed" ">corrections left<"; do
        assert_contains "$(<plot.svg)" "$text"
    done
}

@test "simulate: a bad range of stuck cells is refused" {
    for range in 5:4 0:81 81 1:2:3 :3 3: 1,2 0.5 x; do
        assert_refused "from 0 to the word's 80 cells" simulate --stuck-cells "$range"
    done
    assert_refused "cannot be combined" simulate --stuck-cells 3 --stuck-rate 0.1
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
