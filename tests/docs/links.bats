#!/usr/bin/env bats
# Whatever points into the manual leads somewhere, and nothing in the manual is left unlinked.
# shellcheck disable=SC2016 # the backquotes are Markdown's

load ../common

# anchors PAGE: those that GitHub gives its headings.
anchors() {
    sed -nE '/^```/,/^```/d; s/^#+ //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'
}

# targets PAGE: of its relative links.
targets() {
    grep -oP '\]\(\K[^):]+(?=\))' "$1" || true
}

# broken_links PAGE...
broken_links() {
    local page target file
    for page; do
        while read -r target; do
            file=$(dirname "$page")/${target%%#*}
            [[ $target != '#'* ]] || file=$page
            if [[ ! -f $file ]] ||
                { [[ $target == *'#'* ]] && ! anchors "$file" | grep -qxF -- "${target#*#}"; }; then
                echo "$page: $target"
            fi
        done < <(targets "$page")
    done
}

@test "every link leads to a file, and to a heading in it" {
    cd "$ROOT"
    assert_equal "$(broken_links README.md docs/*.md)" ""
}

@test "a missing file or heading is found" {
    printf '%s\n' '# Step 1.0: A `b`' '```sh' '# code' '```' \
        '[a](#step-10-a-b) [b](page.md#step-10-a-b) [c](#code) [d](page.md#gone) [e](gone.md)' >page.md
    assert_equal "$(broken_links page.md)" $'page.md: #code\npage.md: page.md#gone\npage.md: gone.md'
}

@test "the README links every page, and some page every picture and example" {
    cd "$ROOT"
    for page in docs/*.md; do
        targets README.md | grep -qxF "$page" || fail "no link to $page"
    done
    for file in docs/*/*; do
        grep -qF "${file#docs/})" README.md docs/*.md || fail "no link to $file"
    done
}

@test "every page that the sources name exists" {
    cd "$ROOT"
    pages=$(grep -rIohP --exclude-dir={build,.git} '\bdocs/[a-z-]+\.md\b' . | sort -u)
    assert_contains "$pages" docs/memory.md
    for page in $pages; do
        [[ -f $page ]] || fail "no $page, named in:" "$(grep -rIlF --exclude-dir={build,.git} "$page" .)"
    done
}

@test "the paper's map names code and tests that exist" {
    rows=0
    while IFS='`' read -r _ file _ name _ suite _ case _; do
        grep -qw "$name" "$ROOT/model/$file" || fail "no $name in $file"
        grep -qw "$case" "$ROOT/tests/unit/$suite" || fail "no $case in $suite"
        rows=$((rows + 1))
    done < <(grep '^|.*`test_' "$ROOT/docs/paper-map.md")
    ((rows >= 19))
}
