#!/usr/bin/env bats
# The commands table and verify.
# shellcheck disable=SC2154 # bats sets stderr

load ../common

# mutant SOURCE SED_SCRIPT: builds ./mutant, the command with one source file edited.
mutant() {
    sed "$2" "$ROOT/$1" >mutant.c
    cmp -s mutant.c "$ROOT/$1" && fail "the edit changed nothing"
    cc -I"$ROOT"/{model,support} mutant.c "$ROOT"/build/{obj/gen/main.o,libtool.a,librmstuck.a} \
        -ljansson -lelf -lm -pthread -o mutant
}

@test "table has the paper's 29 rows, and shorter labels in 15" {
    run rmstuck table
    assert_status 0
    assert_equal "${#lines[@]}" 31
    assert_equal "$(awk 'NR > 2 && $9 < $8' <<<"$output" | wc -l)" 15
    assert_equal "$(xargs <<<"${lines[30]}")" "12 4 4096 9566 9566 20 20 33 23 25 10"
}

@test "table fails when a computed figure differs" {
    mutant model/bounds.c 's/m - stuck + 3/m - stuck + 2/'
    run --separate-stderr ./mutant table
    assert_status 1
    assert_contains "$output" DIFFERS
    assert_contains "$stderr" "differs from the paper's"
}

@test "verify proves each preset, and says how" {
    for pair in paper8:exhaustion paper64:exhaustion paper1024:structure paper512:structure \
        word80:exhaustion line576:"bias certificate"; do
        run rmstuck verify --preset "${pair%:*}"
        assert_status 0
        assert_contains "${lines[2]}" "${pair#*:}"
        assert_contains "${lines[3]}" "guarantee:"
    done
}

@test "verify fails a damaged set, and promises nothing" {
    mutant model/masks/compact.c 's/rms_compact_bias_limit(compact, stuck)/UINT32_MAX/'
    run ./mutant verify --preset line576
    assert_status 1
    assert_contains "${lines[2]}" "coverage  FAILED"
    assert_equal "${#lines[@]}" 3
}
