#!/usr/bin/env bash
# usage: prove.sh [lint]
# Runs the proofs of plan.bash and prints TAP. Optional: $ONLY, a pattern for "CODE: PROOF", and
# $LIMIT, the seconds for one call of a solver. With `lint`, only lints the harnesses.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../../mk/core.bash"
# shellcheck source=synth/formal/engines.bash
. "$root/synth/formal/engines.bash"
need yosys yosys-abc jq verilator

mode=${1:-prove} limit=${LIMIT:-1200} failed=0 selected=0

# for_code NAME OPTIONS PIPELINE_OPTIONS: the code of the proofs that follow.
for_code() {
    title=$1 options=$2 pipeline=$3 work=''
}

# `core` is combinational and `piped` is not. masks.vh needs no trust: the proofs check it.
prepare() {
    local length
    work=$(work_folder formal "$title" "$mode" "${ONLY-}")
    cd "$work"
    read -r -a code <<<"$options --stages 0"
    generate_core core 2>/dev/null
    rm -rf piped harness
    read -r -a code <<<"$options $pipeline"
    "$build/rmstuck" gen "${code[@]}" --no-vectors --name piped --out piped
    ln -s "$root/synth/formal" harness
    length=$(jq .length core/core.json)
    echo "\`define MASKS $(jq .masks core/core.json)" >masks.vh
    echo "\`define MASK_LIST {$("$build/rmstuck" masks --code core/core.json --format hex |
        sed "s/^/$length'h/" | paste -s -d ,)}" >>masks.vh
}

mutant_number() {
    sed -n "s/^\`define $1  *4'd//p" harness/parts/formal.vh
}

# cases SPLIT: a line of ABC commands for each case.
cases() {
    local i
    case $1 in
    whole) echo ;;
    claim[0-3]) fix claim_i 2 "${1#claim}" && echo ;;
    each_bit)
        for ((i = 0; i < $(jq .data_bits core/core.json); i++)); do
            fix bit_i "$(jq .m core/core.json)" $i && echo
        done
        ;;
    esac
}

# Every case must hold, and each mutant must break the first.
verdict() {
    local harness=$1 engine=$2 all fixes mutant
    mapfile -t all < <(cases "$3")
    ((${#all[@]} > 0)) || { echo "no cases" && return; }
    for fixes in "${all[@]}"; do
        result=$(decide "$engine" "$harness" "$(fix mutant_i 4 0) $fixes" "$harness.log")
        [[ $result == holds ]] || { echo "$result: see $work/$harness.log" && return; }
    done
    for mutant in "${@:4}"; do
        fixes="$(fix mutant_i 4 "$(mutant_number "$mutant")") ${all[0]}"
        result=$(decide "$engine" "$harness" "$fixes" "$harness.log")
        [[ $result == fails ]] || { echo "with the mutant $mutant: $result" && return; }
    done
}

# prove NAME HARNESS ENGINE SPLIT MUTANT...
prove() {
    local start=$SECONDS problem files
    [[ "$title: $1" =~ ${ONLY:-.} ]] || return 0
    selected=1
    [[ -n $work ]] || prepare
    if [[ $mode == lint ]]; then
        read -r -a files < <(sources)
        verilator --lint-only -Wall -Icore -Ipiped -Iharness/parts --top-module "$2" "${files[@]}"
        return
    fi
    [[ $2.aig -nt masks.vh ]] || elaborate "$2"
    problem=$(verdict "${@:2}")
    [[ -z $problem ]] || failed=1
    echo "${problem:+not }ok $title: $1 ($((SECONDS - start)) s)${problem:+: $problem}"
}

# shellcheck source=synth/formal/plan.bash
. "$root/synth/formal/plan.bash"
((selected)) || die "no proof matches ONLY"
exit "$failed"
