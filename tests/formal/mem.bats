#!/usr/bin/env bats
# The short proofs of the controller, and the tools under them.

load common

@test "the controller answers each request once, in order" {
    assert_proved '^mem recursive4: order' 1
}

@test "a write keeps its promises with any stuck cells" {
    assert_proved '^mem recursive8: (write|three|fewest)' 3
}

@test "a mutant that no longer matches the RTL stops the proofs" {
    mkdir -p mk build synth
    cp "$ROOT/mk/core.bash" mk
    cp -R "$ROOT/synth/formal" synth
    ln -s "$ROOT/build/rmstuck" build
    sed -i 's/~odd_i/no such text/' synth/formal/mem/plan.bash
    ONLY='^mem recursive8: spoils' run synth/formal/prove.sh lint
    assert_status 2
    assert_contains "$output" "the mutant SPOILS_ODD_COLUMNS is out of date"
}

# wear_on FAIL DONE STUCK: runs a circuit of two cells whose outputs are these literals.
wear_on() {
    printf '%s\n' 'aig 6 6 0 2 0' "$1" "$2" 'i0 stuck_i[0]' 'i1 stuck_i[1]' 'i2 values_i[0]' \
        'i3 values_i[1]' 'i4 case_i' 'i5 other_i' 'o0 fail_o' 'o1 done_o' >circuit.aig
    run "$ROOT/build/formal/wear" "$3" <circuit.aig
}

@test "wear tries every case, and passes neither an unknown output nor an endless run" {
    in_make build/formal/wear
    wear_on 0 1 2
    assert_equal "$output" "UNSATISFIABLE in 9 cases"
    wear_on 0 1 1
    assert_equal "$output" "UNSATISFIABLE in 5 cases"
    wear_on 8 1 1
    assert_equal "$output" "SATISFIABLE at clock 0: stuck 2, values 2, case 0"
    wear_on 10 1 0
    assert_contains "$output" "SATISFIABLE at clock 0: stuck 0, values 0, case 1"
    wear_on 12 1 2
    assert_contains "$output" "UNKNOWN at clock 0"
    wear_on 0 12 2
    assert_contains "$output" "UNKNOWN at clock 4096"
}
