#!/usr/bin/env bats
# rmstuck simulate --endurance as a user calls it. tests/unit/test_wear.c holds the cells to their
# distribution, and tests/life/rtl.bats the methods to the RTL.
# shellcheck disable=SC2016 # variables of jq

load ../common

wear() {
    rmstuck simulate --preset word80 "$@"
}

# holds FILTER: jq finds it true of standard input, whose results it may call .secded, .nvm ...
holds() {
    local json
    json=$(jq -c '(.results | INDEX(.method)) + {all: .}')
    jq -e "def near(\$value; \$slack): (. - \$value | fabs) <= \$slack; $1" <<<"$json" >/dev/null ||
        fail "not true: $1" "of: $json"
}

# A cell changes on every second write, so a word lives about twice the endurance of its weakest
# cells. The second weakest of 72 normal values lies 2.01 deviations below their mean, and the third
# of 64 lies 1.74 below it. The controllers' figures are the manual's.
@test "endurance: the lives of word80 on random data" {
    wear --endurance 1e8 --words 150 --json | holds '
        (.secded.mean_life / 2e8 | near(1 - 2.01 / 4; 0.02)) and
        (.pointers.mean_life / 2e8 | near(1 - 1.74 / 4; 0.02)) and .all.pointers == 2 and
        (.secded.cells_changed_new | near(36; 0.2)) and (.pointers.cells_changed_new | near(32; 0.2))
        and (.mem.cells_changed_new | near(36; 0.2)) and (.mem.over_secded | near(1.04; 0.04)) and
        .nvm.over_secded > 1.5 and .nvm.cells_changed_new < 28 and .nvm_kept_list.over_secded > 1.85
        and all(.all.results[]; .shortest_life <= .weakest_percent_life and
            .weakest_percent_life < .mean_life_low and .mean_life_low < .mean_life)'
}

@test "endurance: pointers win on data that changes little, and a short search costs life" {
    wear --endurance 200 --change 0.15 --words 50 --json |
        holds '(.pointers.cells_changed_new | near(9.6; 0.1)) and
            .pointers.mean_life > 1.3 * .nvm_kept_list.mean_life'
    wear --endurance 200 --search 1 --words 50 --json |
        holds '.nvm.over_secded < 1.3 and .nvm.cells_changed_new > 35'
}

# Each data cell sticks at its 50th change, all in the same write.
@test "endurance: without spread, data that changes in every bit lives exactly the endurance" {
    wear --endurance 50 --spread 0 --change 1 --words 3 --json | holds '
        .pointers | [.mean_life, .shortest_life, .mean_life_high, .cells_changed] == [50, 50, 50, 64]'
}

@test "endurance: a great one is simulated at --scale-to, and the lives are multiplied" {
    wear --endurance 40 --words 20 --json >small.json
    wear --endurance 4e9 --scale-to 40 --words 20 --json >great.json
    jq -e '.simulated_endurance == 40 and .endurance == 4e9' great.json
    assert_equal "$(jq -c '.results[] | [.shortest_life / 1e8, .cells_changed]' great.json)" \
        "$(jq -c '.results[] | [.shortest_life, .cells_changed]' small.json)"
    assert_contains "$(wear --endurance 4e9 --scale-to 40 --words 2)" \
        "simulated at an endurance of 40, with the lives multiplied by 1e+08"
    [[ $(wear --endurance 40 --words 2) != *multiplied* ]]
}

@test "endurance: results depend on the seed, and not on the jobs" {
    wear --endurance 30 --words 40 --csv --jobs 1 >alone
    wear --endurance 30 --words 40 --csv --jobs 7 | cmp - alone
    wear --endurance 30 --words 40 --csv --seed 2 >reseeded
    run -1 cmp alone reseeded
}

@test "endurance: the table, CSV, JSON and plot hold the same five methods" {
    flags=(--endurance 30 --words 10)
    wear "${flags[@]}" --json >all.json
    assert_equal "$(wear "${flags[@]}" --csv | jq -Rc 'split(",") | map(tonumber? // .)')" \
        "$(jq -c '.results | (.[0] | keys_unsorted), map([.[]])[]' all.json)"
    wear "${flags[@]}" --svg plot.svg >table
    assert_equal "$(tail -5 table | awk '{ print $(NF - 2) }')" \
        "$(jq '.results[].shortest_life' all.json)"
    for text in 'SECDED (72,64)' '2 pointers (80,64)' 'word80 (80,64), NAME_mem<' \
        'word80 (80,64), NAME_nvm<' 'word80 (80,64), NAME_nvm, kept list'; do
        assert_contains "$(<plot.svg)" "$text"
    done
}

@test "endurance: every kind of code wears out, and gentle writes outlive NAME_mem's" {
    for preset in paper64 word48 word96 word160 dense576; do
        rmstuck simulate --preset $preset --endurance 40 --search 16 --words 4 --json |
            holds '.nvm_kept_list.mean_life > .mem.mean_life and .mem.mean_life > 0'
    done
    rmstuck simulate --outer bch --stuck 0 --data-bits 64 --endurance 40 --words 4 --json |
        holds '.nvm.mean_life == .mem.mean_life and .nvm.length == 79'
}

@test "endurance: words that die at once, a single word and a single bit give numbers or null" {
    for flags in "--preset word80 --endurance 1 --spread 1 --words 3" \
        "--preset paper8 --endurance 9 --words 1" "--m 5 --stuck 2 --data-bits 1 --endurance 9" \
        "--m 12 --stuck 1 --endurance 2 --words 2"; do
        read -ra flags <<<"$flags"
        rmstuck simulate "${flags[@]}" --json | holds '.nvm.mean_life >= 0'
        rmstuck simulate "${flags[@]}" --svg plot.svg >table
        run ! grep -iwE 'nan|inf' table plot.svg
    done
}

@test "endurance: progress shows on a terminal" {
    run -0 script -qec "rmstuck simulate --preset paper8 --endurance 9" /dev/null </dev/null
    assert_contains "$output" "wearing the words out: 0%"
}

@test "endurance: bad options are refused, and nothing is written" {
    for mean in 0 0.5 -1 1e19 nan 10k; do
        assert_refused "--endurance takes a number from 1 to" wear --endurance "$mean" --svg plot.svg
    done
    assert_refused "--spread takes a number from 0 to 1" wear --endurance 9 --spread 25
    assert_refused "--change takes a number from 0.001 to 1" wear --endurance 9 --change 0
    assert_refused "--search takes a whole number" wear --endurance 9 --search 0
    assert_refused "at most 1000000" wear --endurance 9 --words 1000001
    assert_refused "missing/plot.svg" wear --endurance 1e8 --words 1000000 --svg missing/plot.svg
    for other in --stuck-rate=0.1 --flip-rate=0.1 --stuck-cells=3 --best --slots=2; do
        assert_refused "cannot be combined" wear --endurance 9 "$other"
    done
    for alone in --spread=0.1 --change=0.1 --search=4 --scale-to=100; do
        assert_refused "needs --endurance" wear "$alone"
    done
    assert_equal "$(ls -A)" ""
}
