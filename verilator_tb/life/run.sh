#!/usr/bin/env bash
# usage: run.sh mem|nvm [TESTBENCH_OPTION...]
# Wears words out through the RTL of that controller for $CODE, and prints their lives as JSON.
# $SEARCH may set that parameter of NAME_nvm.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../../mk/core.bash"
read_code

case ${1-} in
mem) parameters=(-GNVM=0) ;;
nvm) parameters=(-GNVM=1 ${SEARCH:+"-GSEARCH=$SEARCH"}) ;;
*) die "the controller is mem or nvm, not '${1-}'" ;;
esac
[[ ${SEARCH:-1} =~ ^[1-9][0-9]{0,5}$ ]] || die "SEARCH is a number of masks, not '$SEARCH'"

work=$(work_folder cosim life "${code[@]}" "${parameters[@]}")
exec 9>"$work/lock" && flock 9
generate_core "$work/core" >/dev/null
"$root/verilator_tb/build.sh" life "$work/core" "$work" "${parameters[@]}" >&2 ||
    die "the RTL does not build"
"$work/cosim" "${code[@]}" "${@:2}"
