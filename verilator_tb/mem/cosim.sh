#!/usr/bin/env bash
# usage: cosim.sh [TESTBENCH_OPTION...]
# Co-simulates the memory controller of $CODE. Optional: $PARAMS (as in "DEPTH=100 READ_LATENCY=2"),
# $FAULT_MAP with $PASSES, and $SEED, $CYCLES, $WAVE and $CORE as for the encoder and decoder.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../../mk/core.bash"
read_code

read -r -d '' -a params <<<"${PARAMS-}" || true
names='DEPTH|READ_LATENCY|READ_BACKS|MAX_WRITES|COUNTER_BITS|QUICK_READS|GUARD'
for param in "${params[@]}"; do
    [[ $param =~ ^($names)=(0|[1-9][0-9]{0,8})$ ]] ||
        die "PARAMS takes NAME=NUMBER for ${names//|/, }, not '$param'"
done

work=$(work_folder cosim mem "${code[@]}" "${params[@]}" ${CORE:+"$CORE"} ${WAVE:+wave})
exec 9>"$work/lock" && flock 9
[[ -n ${CORE-} ]] || generate_core "$work/core"
"$root/verilator_tb/build.sh" mem "${CORE:-$work/core}" "$work" "${params[@]/#/-G}" \
    ${WAVE:+--trace} || die "the RTL does not build"

status=0
"$work/cosim" "${code[@]}" ${SEED:+--seed "$SEED"} ${CYCLES:+--cycles "$CYCLES"} \
    ${WAVE:+--wave "$WAVE"} ${FAULT_MAP:+--fault-map "$FAULT_MAP"} ${PASSES:+--passes "$PASSES"} \
    "$@" || status=$?
if ((status == 1)); then
    printf 'reproduce it, with a waveform:\n '
    for name in CODE PARAMS SEED CYCLES FAULT_MAP PASSES CORE; do
        [[ -z ${!name-} ]] || printf ' %s=%s' "$name" "${!name@Q}"
    done
    echo " WAVE=build/cosim.vcd verilator_tb/mem/cosim.sh${*:+ $*}"
fi
exit "$status"
