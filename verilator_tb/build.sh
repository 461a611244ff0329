#!/usr/bin/env bash
# usage: build.sh BENCH CORE_DIR WORK_DIR [VERILATOR_OPTION...]
# Verilates BENCH/top.v around a generated core, and links WORK_DIR/cosim with BENCH's C testbench.
# The RTL is compiled again only when it has changed.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
need verilator

bench=$1 core=$2 work=$3
shift 3
lists=("$core"/*.f)
[[ ${#lists[@]} -eq 1 && -f ${lists[0]} ]] || die "$core must hold one generated core"
name=$(basename "${lists[0]}" .f)
libraries=("$build/cosim/lib$bench.a" "$build/libtool.a" "$build/librmstuck.a")
runtime=$build/cosim/runtime
compile=("${CXX:-g++}" @"$runtime/flags" -I"$root/verilator_tb" -I"$work/obj")

sed "s/NAME_/${name}_/g" "$root/verilator_tb/$bench/top.v" >"$work/top.v"
fingerprint=$(cd "$core" && xargs cat ./*.vh "$work/top.v" "$root"/verilator_tb/{shim.cpp,dut.h} \
    "$root/verilator_tb/build.sh" "$runtime/flags" <"$name.f" | sha256sum)" $*"

if [[ ! -f $work/dut.o || $fingerprint != "$(cat "$work/fingerprint" 2>/dev/null)" ]]; then
    rm -rf "$work/obj" "$work/dut.o"
    (cd "$core" && verilator --cc -Wall --prefix Vdut --top-module top --Mdir "$work/obj" \
        --x-initial unique --x-assign unique --output-split-cfuncs 500 --expand-limit 8 "$@" \
        -f "$name.f" "$work/top.v")
    sed -nE 's/^ *VL_(IN|OUT)[0-9W]*\(\(?&([a-z_0-9]+)\)?,([0-9]+),0.*/PORT(\2, \3)/p' \
        "$work/obj/Vdut.h" >"$work/obj/ports.inc"
    # One translation unit compiles quickest, as Verilator's headers are read once.
    {
        echo '#include "verilated_headers.h"'
        [[ " $* " != *" --trace "* ]] || echo '#define VM_TRACE 1'
        (cd "$work/obj" && printf '#include "%s"\n' Vdut*.cpp shim.cpp)
    } >"$work/obj/all.cpp"
    "${compile[@]}" -I"$runtime" -c "$work/obj/all.cpp" -o "$work/dut.o"
    echo "$fingerprint" >"$work/fingerprint"
fi

"${compile[@]}" "$work/dut.o" "$runtime"/*.o "${libraries[@]}" -ljansson -pthread -o "$work/cosim"
