#!/usr/bin/env bash
# usage: build.sh BENCH CORE_DIR WORK_DIR [VERILATOR_OPTION...]
# Verilates BENCH/top.v around a generated core, and writes WORK_DIR/cosim, which runs BENCH's C
# testbench on it. RTL that the cache holds is not compiled again, unless $RMSTUCK_KEEP_CPP asks
# for Verilator's C++ in WORK_DIR/obj.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"

bench=$1 core=$2 work=$3
shift 3
lists=()
for list in "$core"/*.f; do
    [[ ! -f $list || ! -f ${list%.f}_params.vh ]] || lists+=("$list")
done
((${#lists[@]} == 1)) || die "$core must hold one generated core"
name=$(basename "${lists[0]}" .f)
[[ -x $build/benches/$bench ]] || die "$build/benches/$bench is missing: run make benches"

# A bench must not fail an older folder for what it lacks, so top.v and the C code learn its release.
# Each release is known by a file that it was the first to write.
release=1.2
[[ -f $core/${name}_status.vh ]] || { release=1.1 && set -- "$@" -DBEFORE_1_2; }
[[ -f $core/${name}_quick_decoder.v ]] || { release=1.0 && set -- "$@" -DFIRST_RELEASE; }

mkdir -p "$work"
runtime=$("$root/verilator_tb/runtime.sh" "$work/..")
read -r -a cxx <<<"${CXX:-g++}"

# The tools see only fixed names, since Verilator splits and expands the paths that it is given.
ln -sfn "$(realpath "$core")" "$work/rtl"
cd "$work"
export TMPDIR=.
sed "s/NAME_/${name}_/g" "$root/verilator_tb/$bench/top.v" >top.v
sources=(-Wall -DRMSTUCK_ASSERTIONS "$@" -Irtl -F "rtl/$name.f" top.v)

compile() {
    rm -rf obj
    verilator --cc --prefix Vdut --top-module top --Mdir obj --x-initial unique --x-assign unique \
        --output-split-cfuncs 500 --expand-limit 8 "${sources[@]}"
    sed -nE 's/^ *VL_(IN|OUT)[0-9W]*\(\(?&([a-z_0-9]+)\)?,([0-9]+),0.*/PORT(\2, \3)/p' \
        obj/Vdut.h >obj/ports.inc
    # One translation unit compiles quickest, as Verilator's headers are read once.
    {
        echo '#include "verilated_headers.h"'
        [[ " ${sources[*]} " != *" --trace "* ]] || echo '#define VM_TRACE 1'
        (cd obj && printf '#include "%s"\n' Vdut*.cpp shim.cpp)
    } >obj/all.cpp
    "${cxx[@]}" @"$runtime/flags" -I"$runtime" -I"$root/verilator_tb" -Iobj -shared \
        obj/all.cpp "$runtime/runtime.o" -s -o "$compiled.$$"
    mv "$compiled.$$" "$compiled"
    [[ -n ${RMSTUCK_KEEP_CPP-} ]] || rm -r obj
}

# The preprocessor's output has all that the files include, wherever it lies.
compiled=$runtime/cores/$({
    echo "$*"
    cat "$root"/verilator_tb/{build.sh,shim.cpp,dut.h}
    verilator -E -P "${sources[@]}"
} | sha256sum | cut -c 1-32).so
[[ -f $compiled && -z ${RMSTUCK_KEEP_CPP-} ]] || compile
touch "$compiled"

printf '#!/usr/bin/env bash\nRMSTUCK_DUT=%q RMSTUCK_RELEASE=%s exec %q "$@"\n' \
    "$compiled" "$release" "$build/benches/$bench" >cosim
chmod +x cosim
