#!/usr/bin/env bash
# usage: cosim.sh [BENCH [TESTBENCH_OPTION...]]
# Behind the make targets: runs one testbench, by default codec, on a core of $CODE. Optional: $SEED,
# $CYCLES, $WAVE (a VCD file to write), $CORE (a folder from `rmstuck gen` to test, in place of a
# fresh one), $PARAMS (as in "DEPTH=100 READ_LATENCY=2"), and for mem $FAULT_MAP with $PASSES and
# $MAP_OPTIONS (as in "--map-word row --map-bit col").

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
read_code

bench=${1:-codec} options=("${@:2}") target=cosim-${1-}
[[ -f $root/verilator_tb/$bench/top.v ]] || die "there is no testbench '$bench'"
[[ $bench != codec ]] || PARAMS='' target=cosim
[[ $bench == mem ]] || FAULT_MAP='' PASSES='' MAP_OPTIONS=''

read -r -d '' -a map_options <<<"${MAP_OPTIONS-}" || true
read -r -d '' -a params <<<"${PARAMS-}" || true
names=$(sed -nE 's/^ *parameter [^=]*\b([A-Z_0-9]+) *=.*/\1/p' "$root/verilator_tb/$bench/top.v" |
    paste -s -d '|')
for param in "${params[@]}"; do
    [[ $param =~ ^($names)=(0|[1-9][0-9]{0,8})$ ]] ||
        die "PARAMS takes NAME=NUMBER for ${names//|/, }, not '$param'"
done

print_reproduction() {
    local name settings=''
    for name in CODE PARAMS SEED CYCLES FAULT_MAP PASSES MAP_OPTIONS CORE; do
        [[ -z ${!name-} ]] || settings+="$name=${!name@Q} "
    done
    echo 'reproduce it, with a waveform:'
    if ((${#options[@]} == 0)); then
        echo "  make $target ${settings}WAVE=build/cosim.vcd"
    else
        echo "  ${settings}WAVE=build/cosim.vcd verilator_tb/cosim.sh $bench ${options[*]@Q}"
    fi
}

work=$(work_folder cosim "$bench" "${code[@]}" "${params[@]}" ${CORE:+"$CORE"} ${WAVE:+wave})
exec 9>"$work/lock" && flock 9
[[ -n ${CORE-} ]] || generate_core "$work/core"
"$root/verilator_tb/build.sh" "$bench" "${CORE:-$work/core}" "$work" "${params[@]/#/-G}" \
    ${WAVE:+--trace} || die "the RTL does not build"

status=0
"$work/cosim" "${code[@]}" ${SEED:+--seed "$SEED"} ${CYCLES:+--cycles "$CYCLES"} \
    ${WAVE:+--wave "$WAVE"} ${FAULT_MAP:+--fault-map "$FAULT_MAP"} ${PASSES:+--passes "$PASSES"} \
    "${map_options[@]}" "${options[@]}" || status=$?
((status != 1)) || print_reproduction
exit "$status"
