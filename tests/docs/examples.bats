#!/usr/bin/env bats
# Runs the console blocks of the README and the manual, and compares what they print.

load ../common

# check_example COMMAND EXPECTED: in EXPECTED, a line `...` stands for any lines.
check_example() {
    local actual pattern='' line
    actual=$(bash -c "$1" 2>&1 </dev/null || true)$'\n'
    while IFS= read -r line; do
        # shellcheck disable=SC2001 # escapes each character
        [[ $line == ... ]] && pattern+='*' || pattern+=$(sed 's/./\\&/g' <<<"$line")$'\n'
    done <<<"${2%$'\n'}"
    # shellcheck disable=SC2053 # a pattern
    [[ $actual == $pattern ]] || fail "\$ $1" "expected:" "$2" "got:" "$actual"
}

# check_page FILE: its examples run in order, in one folder. Counts them in $examples.
check_page() {
    local line inside=false command='' expected=''
    cd "$(mktemp -d -p "$BATS_TEST_TMPDIR")" || return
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

@test "the README's examples print what it says" {
    examples=0
    check_page "$ROOT/README.md"
    ((examples >= 3))
}

@test "the manual's examples print what it says" {
    examples=0
    for page in "$ROOT"/docs/*.md; do
        check_page "$page"
    done
    ((examples >= 10))
}

@test "an example with the wrong output fails" {
    printf '%s\n' '```console' '$ seq 3' 1 ... 3 '$ seq 2' 1 3 '```' >page.md
    run check_page "$PWD/page.md"
    assert_status 1
    assert_contains "$output" '$ seq 2'
}

@test "every relative link leads to a file, and the README links every page" {
    cd "$ROOT"
    for page in README.md docs/*.md; do
        while read -r target; do
            [[ -e $(dirname "$page")/$target ]] || fail "$page: no file $target"
        done < <(grep -oE '\]\([^):#]+[)#]' "$page" | sed 's/^](//; s/.$//')
        [[ $page == README.md ]] || grep -qF "($page)" README.md || fail "no link to $page"
    done
}
