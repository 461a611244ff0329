#!/usr/bin/env bats
# `rmstuck simulate --endurance` against the controllers' RTL, on the same cells and data. Any other
# choice of a mask, in any write, would change the cells' wear, so the figures must be equal.
# shellcheck disable=SC2030,SC2031 # each test exports its own CODE

load ../common

# agrees METHOD CONTROLLER [TESTBENCH_OPTION]: for $CODE and the options in `wear`.
agrees() {
    local figures='[.mean_life, .shortest_life, .cells_changed_new, .cells_changed]' code
    [[ $1 == secded ]] || figures+=' + [.ram_writes]'
    read -ra code <<<"$CODE"
    "$ROOT/verilator_tb/life/run.sh" "${@:2}" "${wear[@]}" >rtl.json
    rmstuck simulate "${code[@]}" "${wear[@]}" --search "${SEARCH:-256}" --json >model.json
    assert_equal "$1 $(jq -c "$figures" rtl.json)" \
        "$1 $(jq -c ".results[] | select(.method == \"$1\") | $figures" model.json)"
}

@test "word80: both controllers, with and without a kept list" {
    export CODE="--preset word80"
    wear=(--endurance 100 --words 8)
    agrees mem mem
    agrees nvm nvm
    assert_equal "$(jq .failed_words_flagged rtl.json)" 8
    agrees nvm_kept_list nvm --keep-list
    wear=(--endurance 60 --spread 0.4 --change 0.15 --words 8 --seed 5)
    agrees nvm nvm
}

@test "SECDED" {
    export CODE="--data-bits 16 --stuck 0 --correct 1"
    wear=(--endurance 100 --words 50)
    agrees secded nvm
}

@test "linear masks under the BCH code, with a short search" {
    export CODE="--family linear --outer bch --data-bits 12 --length 32" SEARCH=8
    wear=(--endurance 40 --words 20)
    agrees nvm nvm
    agrees nvm_kept_list nvm --keep-list
}

@test "make life prints a row for each method, and refuses bad settings" {
    run -0 make --no-print-directory -C "$ROOT" life WORDS=2 ENDURANCE=30 CODE="--data-bits 16 --stuck 0 --correct 1"
    assert_equal "$(tail -4 <<<"$output" | awk '{ print $(NF - 5) }' | uniq -c | xargs)" "4 1.00"
    CODE="--preset word80" SEARCH='2 -x' assert_refused 'SEARCH is a number' \
        "$ROOT/verilator_tb/life/run.sh" nvm
}
