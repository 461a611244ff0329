#!/usr/bin/env bats
# The package as users get it: built from a tarball or a clone, whose source tree then goes away.
# shellcheck disable=SC2016 # the backquotes are Markdown's

load ../common
load ../flows/common

# install_from SOURCE MAKE_ARGUMENT...
install_from() {
    make -s -C "$1" CFLAGS=-O0 install "${@:2}" >/dev/null
}

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    export VERSION TARBALL SOURCE
    TARBALL=$PWD/$(make -s -C "$ROOT" dist | xargs basename)
    cp "$ROOT/build/${TARBALL##*/}" .
    VERSION=$(basename "${TARBALL##*/rmstuck-}" .tar.gz)
    tar xf "$TARBALL"
    mv "rmstuck-$VERSION" unpacked

    # When these tests run from a tarball, a repository has to be made first.
    if [[ -e $ROOT/.git ]]; then
        git clone -q "$ROOT" clone
    else
        cp -a unpacked origin
        git -C origin init -q
        git -C origin add -A
        git -C origin -c user.name=test -c user.email=test@localhost commit -qm import
        git clone -q origin clone
    fi
    install_from clone PREFIX="$PWD/from-clone"
    ls -A clone >clone.after
    make -s -C unpacked CFLAGS=-O0
    snapshot unpacked >unpacked.before
    install_from unpacked PREFIX="$PWD/from-tarball"
    snapshot unpacked >unpacked.after
    SOURCE=$PWD/elsewhere
    mv unpacked "$SOURCE"
    rm -rf clone origin
}

library_example() {
    sed -n '/^```c$/,/^```$/ { /^```$/q; /^```/!p }' "$ROOT/docs/library.md"
}

# works PREFIX: the command, the kit and the manual's C example, from that prefix alone
works() {
    "$1/bin/rmstuck" gen --preset paper8 --name ecc --out ecc
    assert_contains "$(make -s -C ecc sim)" PASS
    library_example >example.c
    read -r -a flags < <(PKG_CONFIG_LIBDIR=$1/lib/pkgconfig pkg-config --cflags --libs rmstuck)
    cc -Wall -Wextra -Werror example.c "${flags[@]}" -o shared
    cc -static example.c "${flags[@]}" -o static
    assert_contains "$(readelf -d shared)" "[librmstuck.so.${VERSION%%.*}]"
    assert_equal "$(LD_LIBRARY_PATH=$1/lib ./shared)" "corrected 1 flip, data 0123456789abcdef"
    assert_equal "$(./static)" "corrected 1 flip, data 0123456789abcdef"
}

@test "an install from the tarball works without its sources" {
    works "$BATS_FILE_TMPDIR/from-tarball"
}

@test "an install from a clone works without its sources" {
    works "$BATS_FILE_TMPDIR/from-clone"
}

@test "install writes nothing into the source tree, built or not" {
    cd "$BATS_FILE_TMPDIR"
    grep -q build/rmstuck unpacked.before
    make -q -C "$SOURCE"
    diff unpacked.before unpacked.after
    assert_equal "$(grep -x -e Makefile -e build clone.after)" Makefile
}

@test "cosim and synth run from an installation, with spaces in every path" {
    cp -a "$BATS_FILE_TMPDIR/from-clone" "my tools"
    mkdir "my tmp"
    export PATH=$PWD/my\ tools/bin:$PATH TMPDIR=$PWD/my\ tmp XDG_CACHE_HOME=$PWD/my\ cache
    unset RMSTUCK_CACHE
    snapshot "my tools" >before
    rmstuck gen --preset paper8 --no-vectors --name ecc --out "my core"
    assert_contains "$(rmstuck cosim "my core" --module decoder)" "PASS: 1 of 1"
    assert_contains "$(rmstuck synth "my core" --module decoder --ice40)" "| decoder |"
    [[ -d "my cache/rmstuck" ]]
    assert_equal "$(ls -A "my tmp")" ""
    snapshot "my tools" | diff before -

    cp "my tools/bin/rmstuck" .
    assert_refused "lacks its scripts" ./rmstuck cosim "my core"
}

@test "the manual is installed, with its pictures and the header that it links to" {
    cd "$BATS_FILE_TMPDIR/from-tarball/share/doc/rmstuck"
    diff -r "$SOURCE/docs" docs -x rmstuck.1
    cmp model/rmstuck.h "$SOURCE/model/rmstuck.h"
}

# exports NM_OPTION LIBRARY
exports() {
    nm "$1" --defined-only -j "$2" | grep -vE '^$|:$' | sort
}

@test "under -flto the archive links without it, and exports no more" {
    prefix=$BATS_FILE_TMPDIR/from-tarball lto=$(mktemp -d)
    make -s -C "$SOURCE" BUILD="$lto" CFLAGS="-O2 -g -flto" "$lto/public/librmstuck.a"
    mv "$lto" lto
    assert_equal "$(exports -g lto/public/librmstuck.a)" "$(exports -D "$prefix/lib/librmstuck.so")"
    library_example >example.c
    for flag in -fno-lto -flto; do
        cc "$flag" -I"$prefix/include" example.c lto/public/librmstuck.a -o example
        assert_equal "$(./example)" "corrected 1 flip, data 0123456789abcdef"
    done
}

@test "both libraries export the header's functions and nothing else" {
    cd "$BATS_FILE_TMPDIR/from-tarball"
    declared=$(tr '\n' ' ' <include/rmstuck.h | grep -oE 'RMSTUCK_API [a-z][^(;]*\(' |
        grep -oE 'rmstuck_[a-z_]+\($' | tr -d '(' | sort)
    assert_contains "$declared" rmstuck_decode
    assert_equal "$(exports -D lib/librmstuck.so)" "$declared"
    assert_equal "$(exports -g lib/librmstuck.a)" "$declared"
}

@test "the header serves C and C++, and its version is the package's" {
    prefix=$BATS_FILE_TMPDIR/from-tarball
    cat >version.c <<'END'
#include <rmstuck.h>
#include <stdio.h>
int main(void) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    rmstuck_hw_params hw = RMSTUCK_HW_PARAMS_INIT;
    return puts(rmstuck_version()) < 0 || params.m != hw.stages;
}
END
    for compiler in "cc -x c -std=c99" "c++ -x c++ -std=c++11"; do
        $compiler -Wall -Wextra -pedantic -Werror -I"$prefix/include" version.c \
            -x none "$prefix/lib/librmstuck.a" -o version
        assert_equal "$(./version)" "$VERSION"
    done
    assert_equal "$(PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig pkg-config --modversion rmstuck)" "$VERSION"
}

@test "DESTDIR stages the files, and uninstall removes them alone" {
    where=(DESTDIR="$PWD/the user's stage" PREFIX="/opt/my tools")
    install_from "$SOURCE" "${where[@]}"
    cd "the user's stage/opt/my tools"
    [[ $(bin/rmstuck --version) == "rmstuck $VERSION" && -f share/doc/rmstuck/README.md ]]
    assert_equal "$(find . ! -type d ! -path './lib/rmstuck/*' ! -path './share/doc/*' |
        LC_ALL=C sort | xargs)" "./bin/rmstuck ./include/rmstuck.h \
./lib/librmstuck.a ./lib/librmstuck.so ./lib/librmstuck.so.${VERSION%%.*} ./lib/librmstuck.so.$VERSION \
./lib/pkgconfig/rmstuck.pc ./share/man/man1/rmstuck.1 ./share/rmstuck/dpi/rmstuck_dpi.c \
./share/rmstuck/dpi/rmstuck_pkg.sv ./share/rmstuck/dpi/scoreboard.sv"
    assert_equal "$(PKG_CONFIG_LIBDIR=lib/pkgconfig pkg-config --cflags rmstuck | xargs)" \
        "-I/opt/my tools/include"
    touch bin/other
    make -s -C "$SOURCE" uninstall "${where[@]}"
    assert_equal "$(find . ! -type d -o -name rmstuck)" ./bin/other
}

@test "a relative PREFIX is refused" {
    assert_refused "PREFIX must start with /" make -s -C "$SOURCE" install PREFIX=here
}

@test "an unpacked tarball makes the same tarball again" {
    make -s -C "$SOURCE" dist
    cmp "$TARBALL" "$SOURCE/build/${TARBALL##*/}"
}
