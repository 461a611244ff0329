# Shared by the suites that run the Verilator and synthesis flows.
# shellcheck disable=SC2154 # bats sets output

load ../common

# in_make TARGET [VARIABLE=VALUE...]
in_make() {
    make -s -C "$ROOT" "$@"
}

# cosim OPTIONS [VARIABLE=VALUE...]: must pass.
assert_cosim() {
    run in_make cosim CODE="$1" "${@:2}"
    assert_status 0
    assert_contains "$output" "PASS: RTL and model agree"
}
