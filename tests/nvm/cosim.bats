#!/usr/bin/env bats
# NAME_nvm on a slow and faulty RAM, against its cycle model and its promises.

load ../common

SMALL="--m 4 --stuck 2 --correct 1"

setup_file() {
    make -C "$ROOT" benches
}

# passes CODE PARAMS [TESTBENCH_OPTION...]
passes() {
    run env CODE="$1" PARAMS="$2" "$ROOT/verilator_tb/cosim.sh" nvm "${@:3}"
    assert_status 0 && assert_contains "$output" "PASS: the RTL agrees with the model"
}

meets_everything() {
    [[ ! ${output%%writes saved*} =~ \ 0($|[^.0-9]) ]] || fail "something never happened" "$output"
}

falls_back() {
    [[ $output =~ saved\ by\ the\ fallback:\ [1-9] ]] || fail "no write fell back" "$output"
}

# caught FILE FROM TO PROMISE: the scoreboard alone sees this change.
caught() {
    local code text
    read -ra code <<<"$SMALL"
    rm -rf core
    rmstuck gen "${code[@]}" --name core --out core --no-vectors
    text=$(<"core/core_$1.v")
    assert_contains "$text" "$2"
    printf '%s\n' "${text/"$2"/"$3"}" >"core/core_$1.v"
    run env CODE="$SMALL" CORE="$PWD/core" "$ROOT/verilator_tb/cosim.sh" nvm --no-model
    assert_status 1
    assert_contains "$output" "$4"
}

@test "word80 meets every kind of fault, and reads in the RAM's own time" {
    passes "--preset word80" ""
    meets_everything
    assert_contains "$output" "one-clock RAM: a read 1, 64 reads 65, a write 266"
    assert_contains "$output" "takes 2500: a read 2500, a write 7763"
}

@test "a healthy write of random data to word80 changes at most 28 cells" {
    passes "--preset word80" "" --stuck-cells 0 --passes 400
    [[ $output =~ a\ write:\ 2[67]\.[0-9]\ cells\ changed,\ 1\.00\ RAM ]] || fail "$output"
}

@test "recursive masks with the guard, one open read, a short search and few attempts" {
    passes "--m 5 --stuck 3 --correct 1" "GUARD=1 MAX_READS=1 SEARCH=3 MAX_WRITES=3"
    meets_everything
    falls_back
}

@test "linear masks in a BCH code" {
    passes "--m 5 --family linear --stuck 3 --outer bch" "GUARD=1 SEARCH=5"
    meets_everything
}

@test "a scrub keeps a word that the linear family's rule could not store again" {
    passes "--m 4 --family linear --stuck 3 --correct 1" "SEARCH=2"
    falls_back
}

@test "a shortened code with spare cells, and a label that does not start at cell 0" {
    passes "--data-bits 8 --stuck 2 --correct 1" ""
    meets_everything
}

@test "SECDED alone" {
    passes "--data-bits 16 --stuck 0 --correct 1" "DEPTH=2 MAX_READS=2"
}

@test "neither masks nor parity" {
    passes "--m 3 --stuck 0" "MAX_READS=1"
}

@test "masks without parity, one attempt and the shortest search" {
    passes "--m 4 --stuck 3" "SEARCH=1 MAX_WRITES=1 DEPTH=1000"
}

@test "three corrections" {
    passes "--family compact --m 5 --stuck 3 --correct 3" "MAX_READS=8"
    meets_everything
}

@test "seven corrections, with the sequential locator" {
    passes "--m 5 --stuck 1 --correct 7" "GUARD=1"
}

@test "the scoreboard needs no model to see a write that is not gentle, not spoiled or given up early" {
    caught nvm_search '{wrong_q, changes}' '{wrong_q, ~changes}' "changes"
    caught nvm_steps 'uncorrectable ? RESPOND : WRITE' RESPOND "a failed word reads as status 2"
    caught nvm_write '(suspect_q & wrong)' wrong "cells that fail once"
}
