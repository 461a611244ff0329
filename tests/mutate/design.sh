#!/usr/bin/env bash
# usage: design.sh generate FOLDER BENCH OPTION_OF_GEN...
#        design.sh compile|netlist FOLDER BENCH [PARAMETER=VALUE...]
# The tools' part in judging mutants. Between `generate` and the other two steps, the caller writes
# the mutants into FOLDER/core.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../../mk/core.bash"
step=$1 folder=$2 bench=$3
shift 3

case $step in
generate)
    # With this name, a module's text is the same as in rtl/.
    rm -rf "$folder/core"
    "$build/rmstuck" gen "$@" --no-vectors --name NAME --out "$folder/core"
    ;;
compile)
    # A mutant whose number is not in the C++ was not elaborated, or leaves the logic as it is.
    RMSTUCK_KEEP_CPP=yes "$root/verilator_tb/build.sh" "$bench" "$folder/core" "$folder" -fno-dfg \
        -Wno-fatal -Wno-lint -Wno-style -Wno-UNOPTFLAT "${@/#/-G}"
    cat "$folder"/obj/Vdut*.cpp | { grep -oE '0x5e1e[0-9a-f]{4}U' || true; } | sort -u >"$folder/built"
    rm -r "$folder/obj"
    ;;
netlist)
    # No pass here may make use of a register's unknown first value: -zinit turns that into an input.
    need yosys yosys-abc
    settings=("${@/#/-chparam }")
    cd "$folder/core"
    yosys -q -p "read_verilog -defer $(xargs <NAME.f) ../top.v; hierarchy -top top ${settings[*]/=/ }
        proc -norom; flatten; expose -input w:*selected_mutant; opt_expr -keepdc; opt_clean
        memory_collect; memory_map; async2sync; dffunmap; wreduce -keepdc; techmap
        setundef -undriven -anyseq; opt_expr -keepdc; opt_clean -purge; aigmap
        write_aiger -ascii -symbols -zinit ../netlist.aag"
    ;;
esac
