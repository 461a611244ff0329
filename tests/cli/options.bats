#!/usr/bin/env bats
# Help, options and exit codes, as every command shares them.
# shellcheck disable=SC2016,SC2154 # the inner shell expands, and bats sets stderr

load ../common

commands() {
    rmstuck --help | sed -n '/^commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'
}

@test "each command's help has its usage and an example, in both spellings" {
    assert_contains "$(commands | xargs)" "decode encode explore gen image info"
    for name in $(commands); do
        run rmstuck "$name" --help
        assert_status 0
        assert_contains "$output" "usage: rmstuck $name"
        assert_contains "${output#*example:}" "rmstuck $name"
        assert_equal "$(rmstuck help "$name")" "$output"
    done
}

@test "the help names every preset" {
    names=$(rmstuck info --preset none 2>&1 | sed 's/.*there are://')
    assert_contains "$names" word80
    for name in $names; do
        assert_contains "$(rmstuck info --help | grep -A2 -e '--preset NAME')" "$name"
    done
}

@test "the version is the header's" {
    version=$(sed -n 's/^#define RMSTUCK_VERSION_[A-Z]* //p' "$ROOT/model/rmstuck.h" | paste -sd.)
    assert_equal "$(rmstuck --version)" "rmstuck $version"
}

@test "an option's value follows a space or an equals sign" {
    assert_equal "$(rmstuck info --m=3 --stuck=2 --order=2 --label=5,0,3)" \
        "$(rmstuck info --preset paper8)"
}

@test "bad usage names its cause" {
    assert_refused "usage: rmstuck COMMAND" rmstuck
    assert_refused "no command 'inf'" rmstuck inf
    assert_refused "choose a code" rmstuck info
    assert_refused "--stuck is required" rmstuck info --m 4
    assert_refused "unknown option '--stuk'" rmstuck info --m 4 --stuk 2
    assert_refused "unexpected argument 'word80'" rmstuck info word80
    assert_refused "--m is given twice" rmstuck info --m 4 --m 4 --stuck 2
    assert_refused "--m needs a value" rmstuck info --m --stuck 2
    assert_refused "--json takes no value" rmstuck info --preset word80 --json=1
    assert_refused "takes recursive|compact|linear, not 'comp'" rmstuck info --m 4 --stuck 3 --family comp
    assert_refused "--out is required" rmstuck gen --preset paper8 --name a
}

@test "options that contradict each other are refused" {
    assert_refused "--preset cannot be combined with --stuck" rmstuck info --preset word80 --stuck 4
    assert_refused "--preset cannot be combined with --code" rmstuck info --preset word80 --code a
    assert_refused "--code cannot be combined with --length" rmstuck info --code a --length 8
    assert_refused "--order cannot be combined with --correct" \
        rmstuck info --m 6 --stuck 2 --order 4 --correct 1
    assert_refused "lanes apply to the compact" rmstuck info --preset paper64 --lanes 4
}

@test "numbers are taken whole or not at all" {
    for bad in 4x 4.0 -4 +4 ' 4' 1e1 0 13 4294967300 18446744073709551620; do
        assert_refused "from 1 to the limit of 12, not '$bad'" rmstuck info --m "$bad" --stuck 1
    done
    assert_refused "'x' is not one" rmstuck info --m 3 --stuck 2 --label 0,x,5
    assert_refused "'4294967299' is not one" rmstuck info --m 3 --stuck 2 --label 0,4294967299,5
    assert_refused "limit of 256 cells" rmstuck info --m 9 --stuck 2 --label "$(seq -s, 0 256)"
}

@test "a name must be a plain identifier" {
    for bad in 1st ecc_ a__b my-core 'a b' ../up 'a;b' $'a\nb' é "$(printf 'a%.0s' {1..49})"; do
        assert_refused "plain identifier" rmstuck gen --preset paper8 --name "$bad" --out core
    done
    assert_equal "$(ls -A)" ""
}

@test "a full disk or a closed pipe on standard output is exit 2" {
    assert_refused "standard output: No space left" bash -c 'rmstuck --help >/dev/full'
    assert_refused "standard output: No space left" \
        bash -c 'echo b | rmstuck encode --preset paper8 >/dev/full'
    assert_refused "standard output: Broken pipe" \
        bash -c 'rmstuck masks --preset paper512 | true; exit "${PIPESTATUS[0]}"'
    assert_refused "standard output" bash -c 'echo b | rmstuck encode --preset paper8 >&-'
}

@test "the man page has every command and option, each in its section" {
    run --separate-stderr env MANWIDTH=100 man --warnings -l "$ROOT/docs/rmstuck.1"
    assert_status 0
    assert_equal "$stderr" ""
    sed 's/\\-/-/g; s/$/ /' "$ROOT/docs/rmstuck.1" >page
    for name in $(commands); do
        assert_contains "$(cat "$ROOT/docs/commands.md")" "\`$name\`"
        assert_contains "$(cat page)" ".SS \"$name"
        heading=$(grep "^\.SS \"$name" page)
        text=$(awk -v heading="$heading" '/^\.S[HS] / {
            inside = $0 == heading || ($1 == ".SH" && $2 ~ /^(CODE|HW|MAP)$/ && index(heading, $2)) }
            inside && /^\.B/' page)
        for option in $(rmstuck "$name" --help | sed -n 's/^  \(--[a-z0-9-]*\).*/\1/p'); do
            assert_contains "$heading$text" " $option "
        done
    done
}
