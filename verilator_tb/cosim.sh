#!/usr/bin/env bash
# Co-simulates the encoder and decoder of $CODE. Optional: $SEED, $CYCLES, $WAVE (a VCD file to
# write) and $CORE (a folder from `rmstuck gen` to test, in place of a fresh one).

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
read_code

work=$(work_folder cosim "${code[@]}" ${CORE:+"$CORE"} ${WAVE:+wave})
exec 9>"$work/lock" && flock 9
core=${CORE:-$work/core}
[[ -n ${CORE-} ]] || generate_core "$core"

"$root/verilator_tb/build.sh" codec "$core" "$work" ${WAVE:+--trace} || die "the RTL does not build"
exec "$work/cosim" "${code[@]}" ${SEED:+--seed "$SEED"} ${CYCLES:+--cycles "$CYCLES"} \
    ${WAVE:+--wave "$WAVE"} ${CORE:+--core "$CORE"}
