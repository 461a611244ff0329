#!/usr/bin/env bats
# The mutator behind `make mutate`.

load ../common

MUTATE=$ROOT/build/mutate/mutate

# id_of FILE CHANGE: the ID of the one mutant whose title has that text
id_of() {
    "$MUTATE" --show "$1" | grep -F -- "$2" | cut -d ' ' -f 1
}

# judge OPTION...: the room `common`, with the designs and reasons of ./common.txt
judge() {
    local here=$PWD
    (cd "$ROOT" && "$MUTATE" --room common --survivors "$here" --work "$here" "$@")
}

@test "the mutants of a file are those that the method names, and no others" {
    "$MUTATE" --show "$BATS_TEST_DIRNAME/example.v" | sed 's/^[^[]*//; s/, in: .*//' |
        diff "$BATS_TEST_DIRNAME/example.txt" -
}

@test "a mutant keeps its ID when other lines change" {
    cp "$BATS_TEST_DIRNAME/example.v" .
    before=$(id_of example.v '[POLYNOMIAL] set to 0')
    sed -i 's/^  wire go = .*/\n  wire go = a_i;/' example.v
    assert_equal "$(id_of example.v '[POLYNOMIAL] set to 0')" "${before:?}"
}

@test "every file of rtl/ is parsed, and what is no Verilog is refused" {
    find "$ROOT/rtl" -name '*.v' -exec printf -- '--show=%s\0' {} + | xargs -0 -n 1 "$MUTATE" >all
    (($(wc -l <all) > 1000))
    printf 'module m;\nassign a = b && ;\nendmodule\n' >bad.v
    assert_refused "bad.v:2: expected an operand" "$MUTATE" --show bad.v
}

@test "each room has a design" {
    for room in "$ROOT"/rtl/*; do
        grep -q '^design ' "$BATS_TEST_DIRNAME/survivors/${room##*/}.txt"
    done
}

# This design has no register and does not look ahead, so the logic for either has no effect.
@test "mutants are caught, proved the same, or need a reason" {
    cd "$ROOT"
    caught=$(id_of rtl/common/pipeline.v '[LOOK_AHEAD == 0] never true')
    proved=$(id_of rtl/common/pipeline.v '[idle ||] dropped')
    unbuilt=$(id_of rtl/common/pipeline.v '[full_q] keeps its value')
    cd "$OLDPWD"
    echo 'design codec | --m 2 --stuck 1 --stages 0' >common.txt
    run --separate-stderr judge --mutant "${caught:?},${proved:?},${unbuilt:?}"
    assert_status 1
    assert_contains "$output" "$unbuilt rtl/common/pipeline.v"
    assert_contains "$output" "| common | 3 | 1 | 1 | 0 | 1 | 50.0% |"

    printf '%s\n' "$unbuilt" '    same: for this test' >>common.txt
    run --separate-stderr judge --again --mutant "$caught,$proved,$unbuilt"
    assert_status 0
    assert_contains "$output" "| common | 1 | 0 | 0 | 1 | 0 |"

    printf '%s\n' 00000000 '    missed: for this test' >>common.txt
    run --separate-stderr judge --file nothing
    assert_status 1
    assert_contains "$output" "00000000 needs no reason"
}

@test "a fault that the testbench cannot reach is missed, and not proved the same" {
    wraps=$(cd "$ROOT" && id_of rtl/common/counter.v '[&& !(&count_o)] dropped')
    echo 'design mem | --m 2 --stuck 1 --stages 0 | COUNTER_BITS=24' >common.txt
    run --separate-stderr judge --mutant "${wraps:?}"
    assert_status 1
    assert_contains "$output" "no proof either way"
    assert_contains "$output" "| common | 1 | 0 | 0 | 0 | 1 | 0.0% |"
}
