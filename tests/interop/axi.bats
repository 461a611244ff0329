#!/usr/bin/env bats
# Both AXI tops under cocotbext-axi's managers.

load common

# drive TRANSFERS [TOP]: the kit in ./ecc
drive() {
    run python "$BATS_TEST_DIRNAME/axi_managers.py" "$1" "${2:-axi}"
}

# passes PRESET TRANSFERS [TOP]
passes() {
    rmstuck gen --preset "$1" --name ecc --out ecc --no-vectors
    drive "${@:2}"
    assert_status 0 && assert_contains "$output" "1 of 1 passed"
}

@test "both ports at 32 bits" {
    passes word48 20
}

@test "both ports at 64 bits" {
    passes word80 20
}

@test "both ports at 512 bits" {
    passes line576 2
}

@test "the top for cells that wear, from a blank array on a slow RAM" {
    passes word48 6 axi_nvm
}

@test "the managers notice a burst that does not wrap" {
    rmstuck gen --preset word48 --name ecc --out ecc --no-vectors
    sed -i 's/<= burst_i == INCR/<= burst_i != FIXED/' ecc/ecc_axi_burst.v
    drive 1
    assert_status 1
    assert_contains "$output" "0 of 1 passed"
}
