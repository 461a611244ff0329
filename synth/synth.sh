#!/usr/bin/env bash
# Behind `make synth`: generates a core of $CODE and runs `rmstuck synth` on it. The table goes to
# standard output, and JSON to $JSON. docs/synthesis.md lists the other variables.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
read_code
[[ ${FPGA:=yes} =~ ^(yes|no)$ ]] || die "FPGA is yes or no, not '$FPGA'"

options=(${PARAMS:+--param="$PARAMS"}
    ${EXCLUDE:+--exclude="$EXCLUDE"} ${ALLOW:+--allow="$ALLOW"} ${DRIVER:+--driver="$DRIVER"}
    ${SRAM_BIT:+--sram-bit="$SRAM_BIT"})
[[ ${MODULES:=encoder decoder} == all ]] || options+=(--module="$MODULES")
[[ $FPGA == no ]] || options+=(--ice40)

# $LIBERTY is several paths between blanks, or one path, which may have blanks.
read -r -d '' -a libraries <<<"${LIBERTY-}" || true
[[ -z ${LIBERTY-} || (! -f $LIBERTY && -f ${libraries[0]-}) ]] || libraries=("$LIBERTY")

work=$(work_folder synth "${code[@]}" "$MODULES" ${PARAMS:+"$PARAMS"})
exec 9>"$work/lock" && flock 9
generate_core "$work/core"
echo "synthesizing in $work/modules" >&2
"$build/rmstuck" synth "$work/core" --keep "$work/modules" "${options[@]}" \
    "${libraries[@]/#/--liberty=}"

json=${JSON:-$build/synth/report.json}
jq --arg options "${code[*]}" '.options = $options' "$work/modules/report.json" >"$work/report.json"
cp "$work/report.json" "$json" || die "cannot write $json"
echo "wrote $json" >&2
