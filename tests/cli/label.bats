#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats sets stderr

load ../common

cells_in() {
    tr ',' '\n' <<<"$1" | wc -l
}

@test "label prints what --label takes" {
    run --separate-stderr rmstuck label --m 6 --stuck 4 --steps 4000
    assert_status 0
    assert_equal "$(cells_in "$output")" 19
    assert_contains "$stderr" "size 19, not proved minimal"
    run rmstuck verify --m 6 --stuck 4 --order 3 --label "$output"
    assert_status 0
}

@test "label reaches the catalogue's sizes" {
    assert_equal "$(cells_in "$(rmstuck label --m 12 --stuck 3 --steps 20000)")" 12
    assert_equal "$(cells_in "$(rmstuck label --m 12 --stuck 4 --steps 0)")" 23
}

@test "label says when no label is shorter" {
    run --separate-stderr rmstuck label --m 4 --stuck 3
    assert_contains "$stderr" "size 7, proved minimal"
}

@test "label beats the paper's Example 3" {
    run --separate-stderr rmstuck label --preset paper512 --steps 0
    assert_contains "$stderr" "size 23, not proved minimal; the code's present label has size 31"
}

@test "label keeps to the cells of a shortened code" {
    label=$(rmstuck label --m 7 --stuck 3 --length 80 --steps 2000)
    run rmstuck verify --m 7 --stuck 3 --length 80 --label "$label"
    assert_status 0
}

@test "label repeats itself for one seed only" {
    first=$(rmstuck label --m 6 --stuck 4 --steps 2000 --seed 5)
    assert_equal "$(rmstuck label --m 6 --stuck 4 --steps 2000 --seed 5)" "$first"
    [[ $(rmstuck label --m 6 --stuck 4 --steps 2000 --seed 6) != "$first" ]]
}

@test "label counts and lists the shortest labels for two stuck cells" {
    for pair in 3:8 4:560 5:3360; do
        assert_equal "$(rmstuck label --m "${pair%:*}" --stuck 2 --count)" "${pair#*:}"
        assert_equal "$(rmstuck label --m "${pair%:*}" --stuck 2 --all | sort -u | wc -l)" "${pair#*:}"
    done
    rmstuck label --preset paper8 --all | grep -qx 0,3,5
}

@test "label stops an endless list when the disk is full" {
    run bash -c 'rmstuck label --m 12 --stuck 2 --all >/dev/full'
    assert_status 2
}

@test "label refuses what it cannot do" {
    assert_refused "needs no search" rmstuck label --preset word80
    assert_refused "--stuck 2" rmstuck label --m 5 --stuck 3 --count
    assert_refused "full length" rmstuck label --m 5 --stuck 2 --length 20 --all
    assert_refused "--seed" rmstuck label --m 5 --stuck 2 --all --seed 3
}
