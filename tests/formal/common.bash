# Shared by the tests of the proofs.
# shellcheck disable=SC2154 # bats sets output

load ../rtl/common

# assert_proved PATTERN COUNT
assert_proved() {
    run --separate-stderr in_make formal ONLY="$1"
    assert_status 0
    assert_equal "$(grep -c '^ok' <<<"$output")" "$2"
}
