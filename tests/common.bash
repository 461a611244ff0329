# Shared by the bats suites: `load ../common`. Each test starts in an empty folder of its own, with
# build/ on PATH. A suite that defines its own setup() calls enter_scratch from it.
# shellcheck disable=SC2154 # bats sets status, output and stderr

bats_require_minimum_version 1.5.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export ROOT RMSTUCK=$ROOT/build/rmstuck PATH=$ROOT/build:$PATH

enter_scratch() {
    mkdir "$BATS_TEST_TMPDIR/work"
    cd "$BATS_TEST_TMPDIR/work" || return
}

setup() {
    enter_scratch
}

# fail LINE...
fail() {
    printf '%s\n' "$@" >&2
    return 1
}

# assert_equal ACTUAL EXPECTED
assert_equal() {
    [[ $1 == "$2" ]] || fail "expected: $2" "     got: $1"
}

# assert_contains TEXT PART
assert_contains() {
    [[ $1 == *"$2"* ]] || fail "expected to find: $2" "in: $1"
}

# assert_status CODE: of the last `run`.
assert_status() {
    [[ $status -eq $1 ]] || fail "expected exit $1, got $status" "$output" "${stderr-}"
}

# assert_refused CAUSE COMMAND...: exit 2, CAUSE on standard error and nothing on standard output.
assert_refused() {
    run --separate-stderr "${@:2}"
    assert_status 2 && assert_contains "$stderr" "$1" && assert_equal "$output" ""
}
