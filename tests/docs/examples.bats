#!/usr/bin/env bats
# Runs the console blocks of the manual, and compares what they print.

load ../common

# check_example COMMAND EXPECTED: it must succeed. In EXPECTED, a line `...` stands for any lines,
# and a message about a line of the input allows the exit code 2.
check_example() {
    local actual pattern='' line
    actual=$(bash -o pipefail -c "$1" 2>&1 </dev/null) || [[ $? == 2 && $2 =~ :[0-9]+:\  ]] ||
        fail "\$ $1" "failed:" "$actual" || return
    actual+=$'\n'
    while IFS= read -r line; do
        # shellcheck disable=SC2001 # escapes each character
        [[ $line == ... ]] && pattern+='*' || pattern+=$(sed 's/./\\&/g' <<<"$line")$'\n'
    done <<<"${2%$'\n'}"
    # shellcheck disable=SC2053 # a pattern
    [[ $actual == $pattern ]] || fail "\$ $1" "expected:" "$2" "got:" "$actual"
}

# check_page FILE: its examples run in order, in this folder. Counts them in $examples.
check_page() {
    local line inside=false command='' expected=''
    while IFS= read -r line; do
        if ! $inside; then
            [[ $line != '```console' ]] || inside=true
        elif [[ $command == *\\ ]]; then
            command+=$'\n'$line
        elif [[ $line == '$ '* || $line == '```' ]]; then
            if [[ -n $command ]]; then
                check_example "$command" "$expected" || fail "in $1" || return
                examples=$((examples + 1))
            fi
            command=${line#'$ '} expected=''
            [[ $line != '```' ]] || inside=false command=''
        else
            expected+=$line$'\n'
        fi
    done <"$1"
}

# block LANGUAGE FILE: its blocks of code in that language.
block() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/ { /^\`\`\`/!p }" "$2" | grep .
}

@test "getting started leads to a working design" {
    local page=$ROOT/docs/getting-started.md
    export RMSTUCK_CACHE=$BATS_TEST_TMPDIR/cache
    mkdir clone
    cd clone
    ln -s "$ROOT/build" "$ROOT/docs" .
    eval "$(block sh "$page")"
    assert_equal "$(command -v rmstuck)" "$OLDPWD/build/rmstuck"
    examples=0
    check_page "$page"
    ((examples >= 8))
    assert_contains "$(cat top.v)" "$(block verilog "$page")"
    verilator --lint-only -Wall --top-module top -Iecc -F ecc/ecc.f top.v ram.v
}

@test "the other pages' examples print what they say" {
    examples=0
    for page in "$ROOT"/README.md "$ROOT"/docs/*.md; do
        cd "$(mktemp -d -p "$BATS_TEST_TMPDIR")"
        [[ $page == */getting-started.md ]] || check_page "$page"
    done
    ((examples >= 10))
}

@test "the timing diagrams are those of the RTL" {
    "$ROOT/tests/docs/timing.sh" .
    diff memory-timing.svg "$ROOT/docs/img"
    diff handshake.svg "$ROOT/docs/img"
}

@test "an example with the wrong output or exit code fails" {
    printf '%s\n' '```console' '$ seq 3' 1 ... 3 '$ seq 2' 1 3 '```' >page.md
    run check_page "$PWD/page.md"
    assert_status 1
    assert_contains "$output" '$ seq 2'
    printf '%s\n' '```console' '$ seq 2; false' ... '```' >page.md
    run check_page "$PWD/page.md"
    assert_status 1
}
