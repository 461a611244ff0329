#!/usr/bin/env bats
# Each fuzz target still builds, and passes its seeds.

load ../common

@test "every fuzz target replays its seeds" {
    for source in "$ROOT"/tests/fuzz/fuzz_*.c; do
        target=$(basename "$source" .c)
        seeds=("$ROOT/tests/fuzz/seeds/${target#fuzz_}"/*)
        run "$ROOT/build/fuzz/$target" "${seeds[@]}"
        assert_status 0
        assert_equal "$(grep -c '^Executed ' <<<"$output")" "${#seeds[@]}"
    done
}
