# Turns a harness into a circuit, and decides whether its output can be 1. Works in $work.
# shellcheck disable=SC2154 # prove.sh sets root, build, work and limit

sources() {
    { sed 's,^,core/,' core/core.f && sed 's,^,piped/,' piped/piped.f && echo harness/*/*.v; } | xargs
}

# elaborate HARNESS: writes HARNESS.aig. An undefined or undriven bit, and the first value of a
# register, become inputs, so that a proof holds for whatever they are.
elaborate() {
    timeout "$limit" yosys -q -l "$1.yosys.log" -p "
        read_verilog -defer -Icore -Ipiped -Iharness/parts -I. $(sources)
        hierarchy -check -top $1
        proc; memory -nordff; opt_clean; flatten; opt_expr -keepdc; opt_clean; check -assert
        async2sync; techmap; opt_expr -keepdc; opt_clean; setundef -undriven -anyseq
        dffunmap; aigmap; opt_clean
        write_aiger -zinit -symbols $1.aig" >/dev/null || die "Yosys failed: see $work/$1.yosys.log"
}

# fix PORT BITS VALUE: ABC commands that make an input constant.
fix() {
    local i
    for ((i = 0; i < $2; i++)); do
        printf 'cof %s[%d] %d; ' "$1" $i $(($3 >> i & 1))
    done
}

abc() {
    timeout "$limit" yosys-abc -s -c "$1"
}

# decide ENGINE HARNESS FIXES LOG: prints `holds`, `fails`, or `undecided` for anything else.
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
    pdr)
        holds='^Property proved' fails='was asserted in frame'
        abc "$load; scleanup; scorr; dc2; pdr"
        ;;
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
