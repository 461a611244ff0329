#!/usr/bin/env bash
# usage: cosim.sh [MODULE [TESTBENCH_OPTION...]]
# Behind the make targets: generates a core of $CODE, unless $CORE names a folder, and runs `rmstuck
# cosim` on one of its tops, by default the encoder and decoders. docs/cosim.md lists the variables.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"

module=${1:-codec}
[[ $module != codec ]] || module=encoder PARAMS=''
bench_options=("${@:2}")
options=(--direct ${PARAMS:+--param="$PARAMS"} ${SEED:+--seed="$SEED"} ${CYCLES:+--cycles="$CYCLES"}
    ${WAVE:+--wave="$WAVE"} "${bench_options[@]/#/--bench-option=}")
if [[ $module == mem && -n ${FAULT_MAP-} ]]; then
    read -r -d '' -a map_options <<<"${MAP_OPTIONS-}" || true
    options+=(--fault-map="$FAULT_MAP" ${PASSES:+--passes="$PASSES"} "${map_options[@]}")
else
    options+=(--module="$module")
    [[ $module != mem || -z ${PASSES-} ]] || options+=(--bench-option=--passes="$PASSES")
fi

if [[ -z ${CORE-} ]]; then
    read_code
    work=$(work_folder cosim "$module" "${code[@]}" ${PARAMS:+"$PARAMS"})
    exec 9>"$work/lock" && flock 9
    CORE=$work/core
    generate_core "$CORE"
fi
exec "$build/rmstuck" cosim "$CORE" "${options[@]}"
