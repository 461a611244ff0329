#!/usr/bin/env bats
# The C code's dependencies run one way.

load ../common

# Run in the root of a tree. A module is a path less its extension: NAME.c and NAME.h are one.
sources() {
    find "$@" -name '*.[ch]' -o -name '*.cpp' | sort
}

# include_edges FOLDER...: "USER USED" for each include of a project's header.
include_edges() {
    local file header folder
    sources "$@" | xargs grep -H '^#include "' | while IFS=':"' read -r file _ header _; do
        for folder in "${file%/*}" model support gen; do
            if [[ -e $folder/$header ]]; then
                echo "${file%.*} $folder/${header%.*}"
                break
            fi
        done
    done
}

# symbols NM_OPTION FOLDER...: "SYMBOL MODULE" for the global symbols of the folders' objects.
symbols() {
    sources "${@:2}" | sed -n 's|^\(.*\)\.c$|build/obj/\1.o|p' | xargs nm -APg "$1" |
        sed 's|^build/obj/\(.*\)\.o: \([^ ]*\) .*|\2 \1|' | sort
}

# link_edges FOLDER...: "USER USED" for each symbol that one object takes from another.
link_edges() {
    join -o 1.2,2.2 <(symbols --undefined-only "$@") <(symbols --defined-only "$@")
}

# misdeclared FOLDER...: the symbols that neither the public header nor their module's declares.
misdeclared() {
    local symbol module
    symbols --defined-only "$@" | while read -r symbol module; do
        grep -qsw "$symbol" "$module.h" model/rmstuck.h || echo "$symbol of $module.c"
    done
}

setup() {
    export LC_ALL=C
    cd "$ROOT" || return
}

@test "no calls or includes form a circle" {
    edges=$(link_edges model support gen && include_edges model support gen)
    assert_contains "$edges" "model/create model/outer"
    tsort <<<"$edges" >/dev/null
}

# main.c declares the commands, from the list of their files.
@test "each function is declared in the header of its file" {
    assert_equal "$(misdeclared model support gen | grep -vE '^(main|[a-z]+_command) ')" ""
}

@test "the model, then support/, then the command: each uses only those before it" {
    edges=$(link_edges model support gen && include_edges model support gen)
    assert_equal "$(grep -E '^model/.* (support|gen)/|^support/.* gen/' <<<"$edges")" ""
}

@test "the testbenches and the flows include nothing of gen/" {
    edges=$(include_edges verilator_tb synth)
    assert_contains "$edges" " support/"
    assert_equal "$(grep ' \(.*/\.\./\)\?gen/' <<<"$edges")" ""
}

@test "a circle of calls, a circle of includes and a stray declaration are each found" {
    enter_scratch
    mkdir -p model build/obj/model
    echo 'int b(void); int a(void) { return b(); }' >model/a.c
    echo 'int a(void); int b(void) { return a(); }' >model/b.c
    printf '#include "b.h"\nint a(void);\n' >model/a.h
    echo '#include "a.h"' >model/b.h
    (cd build/obj/model && cc -c ../../../model/{a,b}.c)
    run ! tsort <(link_edges model)
    run ! tsort <(include_edges model)
    assert_equal "$(misdeclared model)" "b of model/b.c"
}
