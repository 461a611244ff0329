#!/usr/bin/env bats
# NAME_nvm on the RAM of cocotbext-obi.

load common

# drive REQUESTS: the kit in ./ecc
drive() {
    run python "$BATS_TEST_DIRNAME/obi_ram.py" "$1"
}

# passes REQUESTS CODE_OPTION...
passes() {
    rmstuck gen "${@:2}" --name ecc --out ecc --no-vectors
    drive "$1"
    assert_status 0 && assert_contains "$output" "1 of 1 passed"
}

@test "word80 on an OBI RAM" {
    passes 25 --preset word80
}

@test "word96, with linear masks and two flips" {
    passes 8 --preset word96
}

@test "SECDED, whose 39 cells fill no whole bytes" {
    passes 8 --data-bits 32 --stuck 0 --correct 1
}
