#!/usr/bin/env bash
# usage: prove.sh [lint]
# Runs the proofs of every */plan.bash and prints TAP. Optional: $ONLY, a pattern for "CODE: PROOF",
# and $LIMIT, the seconds for one call of a solver. With `lint`, only lints each harness, once.
#
# A subject is a folder with a plan and its harnesses; parts/ holds what they share. A harness has
# one output, fail_o. A plan calls for_code, with, mutant, prove and prove_assertions.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../../mk/core.bash"
# shellcheck source=synth/formal/engines.bash
. "$root/synth/formal/engines.bash"
need yosys yosys-abc jq verilator
shopt -s inherit_errexit

mode=${1:-prove} limit=${LIMIT:-1200} failed=0 selected=0 of_assertions=''
declare -A mutant_file mutant_old mutant_new linted

# for_code NAME OPTIONS [PIPELINE_OPTIONS]: the code of the proofs that follow. OPTIONS give `core`.
# With PIPELINE_OPTIONS, `core` is combinational, and they give a second core, `piped`.
for_code() {
    title=$1 options=$2 pipeline=${3-} work='' parameters=()
}

# with NAME=VALUE...: the harness's parameters in the proofs that follow.
with() {
    parameters=("$@")
}

# mutant NAME FILE OLD NEW: a fault in a generated file. OLD must stand there exactly once.
mutant() {
    mutant_file[$1]=$2 mutant_old[$1]=$3 mutant_new[$1]=$4
}

# list_macro NAME: defines NAME as the hex words of the input, the first of them highest.
list_macro() {
    echo "\`define $1 {$(sed "s/^/$(jq .length core/core.json)'h/" | paste -s -d ,)}"
}

# The model's masks, and its guards for the addresses 0 to 3: what zero data is stored as there.
write_lists() {
    local guard=()
    ! grep -q 'define core_HAS_GUARD 1' core/core_params.vh || guard=(--guard)
    echo "\`define MASKS $(jq .masks core/core.json)" >masks.vh
    "$build/rmstuck" masks --code core/core.json --format hex | list_macro MASK_LIST >>masks.vh
    printf '0\n0\n0\n0\n' |
        "$build/rmstuck" image --code core/core.json --from readmemh "${guard[@]}" |
        tac | list_macro GUARD_LIST >guards.vh
}

prepare() {
    work=$(work_folder formal "$subject" "$title" "$mode" "${ONLY-}")
    cd "$work"
    rm -rf "${work:?}"/*
    read -r -a code <<<"$options ${pipeline:+--stages 0}"
    generate_core core 2>gen.log || die "$(<gen.log)"
    if [[ -n $pipeline ]]; then
        read -r -a code <<<"$options $pipeline"
        "$build/rmstuck" gen "${code[@]}" --no-vectors --name piped --out piped 2>gen.log ||
            die "$(<gen.log)"
    fi
    ln -s "$root/synth/formal" harness
    write_lists
}

# mutate NAME: a copy of its file with that fault, in the folder NAME.
mutate() {
    local file=${mutant_file[$1]} old=${mutant_old[$1]} text
    text=$(<"${file%%_*}/$file")
    [[ $text == *"$old"* && ${text#*"$old"} != *"$old"* ]] ||
        die "the mutant $1 is out of date: $file must hold \"$old\" exactly once"
    mkdir -p "$1"
    printf '%s\n' "${text%%"$old"*}${mutant_new[$1]}${text#*"$old"}" >"$1/$file"
}

# circuit HARNESS VARIANT: elaborates it, once, and prints its name.
circuit() {
    local name
    name=$1-$2-$(cksum <<<"${parameters[*]} $of_assertions" | cut -d ' ' -f 1)
    [[ -f $name.aig ]] || elaborate "$1" "$2" "$name"
    echo "$name"
}

# number NAME: the value of a macro of the subject, or else of parts/.
number() {
    find "harness/$subject" harness/parts -name '*.vh' -exec cat {} + |
        awk -v name="$1" '$1 == "`define" && $2 == name && !found++ { sub(/.*d/, "", $3); print $3 }
                          END { exit !found }' || die "no header defines $1"
}

# cases CIRCUIT SPLIT: a line of ABC commands for each case.
cases() {
    local i
    case $2 in
    whole) echo ';' ;;
    each_bit)
        for ((i = 0; i < $(jq .data_bits core/core.json); i++)); do
            fix "$1" bit_i "$i" && echo
        done
        ;;
    claim[0-9]*) fix "$1" claim_i "${2#claim}" && echo ;;
    *) i=$(number "$2") && fix "$1" claim_i "$i" && echo ;;
    esac
}

# expect VERDICT ENGINE HARNESS VARIANT MUTANT_NUMBER SPLIT [COVER]: prints what is amiss. Every
# case must hold, but it is the first that must fail.
expect() {
    local name all fault fixes result
    name=$(circuit "$3" "$4")
    fault=$(fix "$name" mutant_i "$5")
    ! grep -a -q ' cover_i$' "$name.aig" || fault+=$(fix "$name" cover_i "${7:-0}")
    all=$(cases "$name" "$6")
    [[ -n $all ]] || die "$6 gives no case for $3"
    [[ $1 == holds ]] || all=${all%%$'\n'*}
    while read -r fixes; do
        result=$(decide "$2" "$name" "$fault ${fixes#;}" "$name.log" </dev/null)
        [[ $result == "$1" ]] || { echo "$result: see $work/$name.log" && return; }
    done <<<"$all"
}

verdict() {
    local harness=$1 engine=$2 split=$3 check fault problem
    problem=$(expect holds "$engine" "$harness" core 0 "$split")
    [[ -z $problem ]] || { echo "$problem" && return; }
    for check in "${@:4}"; do
        if [[ $check == cover ]]; then
            problem=$(expect fails "$engine" "$harness" core 0 "$split" 1)
        elif [[ $check == cover:* ]]; then
            problem=$(expect fails "$engine" "$harness" core 0 "${check#cover:}" 1)
        elif [[ -v mutant_file[$check] ]]; then
            mutate "$check"
            problem=$(expect fails "$engine" "$harness" "$check" 0 "$split")
        else
            fault=$(number "$check")
            problem=$(expect fails "$engine" "$harness" core "$fault" "$split")
        fi
        [[ -z $problem ]] || { echo "with $check it $problem" && return; }
    done
}

# Lints a harness at its first use, and tries the text of a mutant at its own.
lint() {
    local check files
    for check in "${@:5}"; do
        [[ -v mutant_file[$check] && ! -v linted[$check] ]] || continue
        [[ -n $work ]] || prepare
        mutate "$check"
        linted[$check]=1
    done
    [[ ! -v linted[$2] ]] || return 0
    [[ -n $work ]] || prepare
    read -r -a files <<<"$(includes core) $(sources core)"
    verilator --lint-only -Wall --top-module "$2" "${parameters[@]/#/-G}" "${files[@]}"
    linted[$2]=1
}

# prove NAME HARNESS ENGINE SPLIT CHECK...
#   ENGINE  sat or exhaust for logic; bmcN for the first N clocks; wearN for runs that end, with up
#           to N stuck cells; for all time pdr, or pdr-t, which first abstracts, or indN, by
#           induction over N clocks at most
#   SPLIT   whole; each_bit, for each value of bit_i; claimN or a macro's name, the value of claim_i
#   CHECK   must make fail_o 1: the name of a `mutant`; a macro's name, the value of mutant_i; or,
#           to show that the proof is not vacuous, cover or cover:SPLIT, which set any cover_i
prove() {
    local start=$SECONDS problem
    [[ "$title: $1" =~ ${ONLY:-.} ]] || return 0
    selected=1
    if [[ $mode == lint ]]; then
        lint "$@"
        return
    fi
    [[ -n $work ]] || prepare
    problem=$(verdict "${@:2}")
    [[ -z $problem ]] || failed=1
    echo "${problem:+not }ok $title: $1 ($((SECONDS - start)) s)${problem:+: $problem}"
}

# prove_assertions HARNESS ENGINE MUTANT...: the RTL's own assertions hold for all that the harness
# can do, and each mutant breaks one.
prove_assertions() {
    local of_assertions=yes
    prove "assertions in $1" "$1" "$2" whole "${@:3}"
}

for plan in "$root"/synth/formal/*/plan.bash; do
    subject=$(basename "$(dirname "$plan")")
    # shellcheck source=/dev/null
    . "$plan"
done
((selected)) || die "no proof matches ONLY"
((failed == 0))
