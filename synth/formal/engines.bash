# Turns a harness into a circuit, and decides whether its output can be 1. Works in $work.
# shellcheck disable=SC2154 # prove.sh sets build, work, limit, subject, parameters and more

# sources VARIANT: the files of a proof. One in the folder VARIANT replaces its namesake.
sources() {
    local list file
    for list in core/core.f piped/piped.f; do
        [[ -f $list ]] || continue
        while read -r file; do
            [[ -f $1/$file ]] && printf '%s ' "$1/$file" || printf '%s ' "${list%/*}/$file"
        done <"$list"
    done
    echo harness/parts/*.v "harness/$subject"/*.v
}

includes() {
    echo "-I$1 -Icore -Ipiped -Iharness/parts -Iharness/$subject -I."
}

# elaborate HARNESS VARIANT CIRCUIT: writes CIRCUIT.aig. An undefined or undriven bit, and the first
# value of a register, become inputs, so that a proof holds for whatever they are. With
# $of_assertions, the one output is not fail_o but whether an assertion in the RTL is broken.
elaborate() {
    local setting chparam='' defines='' choose_output=''
    if [[ -n $of_assertions ]]; then
        defines='-formal -DRMSTUCK_ASSERTIONS'
        choose_output="miter -assert $1; opt_clean"
    fi
    for setting in "${parameters[@]}"; do
        chparam+=" -chparam ${setting/=/ }"
    done
    timeout "$limit" yosys -q -l "$3.yosys.log" -p "
        read_verilog -defer $defines $(includes "$2") $(sources "$2")
        hierarchy -check -top $1 $chparam
        proc; memory -nordff; opt_clean; flatten; opt_expr -keepdc; opt_clean; check -assert
        $choose_output
        async2sync; techmap; opt_expr -keepdc; opt_clean; setundef -undriven -anyseq
        dffunmap; aigmap; opt_clean
        write_aiger -zinit -symbols $3.aig" >/dev/null || die "Yosys failed: see $work/$3.yosys.log"
}

# fix CIRCUIT PORT VALUE: ABC commands that make an input constant. An absent one can only be 0.
fix() {
    local i bits
    bits=$(grep -a -c -E "i[0-9]+ $2(\[[0-9]+\])?$" "$1.aig") || true
    (($3 >> bits == 0)) || die "$2 cannot hold $3 in $work/$1.aig"
    if ((bits == 1)); then
        printf 'cof %s %d; ' "$2" "$3"
        return
    fi
    for ((i = 0; i < bits; i++)); do
        printf 'cof %s[%d] %d; ' "$2" $i $(($3 >> i & 1))
    done
}

abc() {
    timeout "$limit" yosys-abc -s -c "$1"
}

# decide ENGINE CIRCUIT FIXES LOG: prints `holds`, `fails`, or `undecided` for anything else.
decide() {
    local load="read_aiger $2.aig; logic; $3 strash" holds fails
    case $1 in
    sat)
        holds='^UNSATISFIABLE' fails='^SATISFIABLE'
        abc "$load; ifraig -C 100; dsat"
        ;;
    exhaust)
        holds='^UNSATISFIABLE' fails='^SATISFIABLE'
        rm -f case.aig
        abc "$load; write_aiger case.aig" && timeout "$limit" "$build/formal/exhaust" <case.aig
        ;;
    wear*)
        holds='^UNSATISFIABLE' fails='^SATISFIABLE'
        rm -f case.aig
        abc "$load; scleanup; write_aiger -s case.aig" &&
            timeout "$limit" "$build/formal/wear" "${1#wear}" <case.aig
        ;;
    pdr | pdr-t)
        holds='^Property proved' fails='was asserted in frame'
        abc "$load; scleanup; scorr; dc2; ${1/-/ -}"
        ;;
    bmc*)
        holds="^No output asserted in ${1#bmc} frames" fails='was asserted in frame'
        abc "$load; scleanup; scorr; dc2; bmc3 -F ${1#bmc}"
        ;;
    ind*)
        holds='^Networks are equivalent' fails='was asserted in frame'
        abc "$load; scleanup; dc2; bmc3 -F $((${1#ind} + 1)); ind -F ${1#ind}"
        ;;
    *) false ;;
    esac >"$4" 2>&1 || holds='^$.' fails='^$.'
    if grep -Eqi 'error|cannot|unknown command' "$4"; then
        echo undecided
    elif grep -q "$fails" "$4"; then
        echo fails
    elif grep -q "$holds" "$4"; then
        echo holds
    else
        echo undecided
    fi
}
