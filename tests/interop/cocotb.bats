#!/usr/bin/env bats
# The manual's cocotb example.
# shellcheck disable=SC2016 # the backquotes are Markdown's

load common

setup() {
    enter_scratch
    sed -n '/^```python$/,/^```$/ { /^```/!p }' "$ROOT"/docs/*.md >test_ecc.py
}

@test "the example passes with a 10 ns clock, for each kind of code" {
    while read -r -a code; do
        rm -rf ecc
        rmstuck gen "${code[@]}" --name ecc --out ecc --no-vectors
        rmstuck vectors "${code[@]}" --count 0 --cycles 1 --out ecc/vectors >/dev/null
        # Only some rows of each case, as Python is slow.
        awk -F , '++seen[$1] <= 4' ecc/vectors/decoder.csv >some.csv
        mv some.csv ecc/vectors/decoder.csv
        run python test_ecc.py
        assert_status 0
        assert_contains "$output" "TESTS=1 PASS=1 FAIL=0"
    done < <(small_codes)
}

@test "the example fails on a wrong vector" {
    rmstuck gen --preset paper8 --name ecc --out ecc
    sed -i '3s/0x0,0x0$/0x1,0x0/' ecc/vectors/decoder.csv
    run ! python test_ecc.py
    assert_contains "$output" "TESTS=1 PASS=0 FAIL=1"
}
