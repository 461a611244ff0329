# Shared by the suites that run `rmstuck cosim` and `rmstuck synth`.

export OSU_CELLS=/usr/share/qflow/tech/osu018/osu018_stdcells.lib

# snapshot DIR: changes if anything there is written.
snapshot() {
    find "$1" -printf '%p %s %T@\n' | sort
}

# change FILE SED_SCRIPT
change() {
    local before
    before=$(cksum <"$1")
    sed -i -E "$2" "$1"
    [[ $(cksum <"$1") != "$before" ]] || fail "nothing changed in $1"
}

# without TOOL COMMAND...: runs it with a PATH that has all but that tool.
without() {
    local bin=$BATS_TEST_TMPDIR/without-$1
    mkdir "$bin"
    ln -s /usr/bin/* "$bin"
    rm "$bin/$1"
    PATH=$bin "${@:2}"
}

# Unpacks ecc/: the RTL that release 1.0 wrote for --m 4 --stuck 2 --correct 1 --stages 1.
first_release_folder() {
    tar xf "$ROOT/tests/flows/release1.tar.gz"
}

# Unpacks ecc/: the RTL that release 1.1 wrote for --data-bits 8 --stuck 2 --correct 1 --stages 1.
second_release_folder() {
    tar xf "$ROOT/tests/flows/release1_1.tar.gz"
}
