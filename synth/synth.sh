#!/usr/bin/env bash
# Reports area and timing for $CODE: a table on standard output, and JSON in $JSON. Optional:
# $MODULES (of encoder, decoder and mem), $FPGA=no, and what asic.sh takes.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
need jq
read_code
read -r -a modules <<<"${MODULES:-encoder decoder}"
for module in "${modules[@]}"; do
    [[ $module =~ ^(encoder|decoder|mem)$ ]] || die "MODULES takes encoder, decoder and mem, not '$module'"
done
[[ ${FPGA:=yes} =~ ^(yes|no)$ ]] || die "FPGA is yes or no, not '$FPGA'"

work=$(work_folder synth "${code[@]}" "${modules[@]}")
exec 9>"$work/lock" && flock 9
generate_core "$work/core"

# A controller's latency depends on the RAM, so only the rate of its reads is given.
measure() {
    local asic ice40=null
    asic=$("$root/synth/asic.sh" "$work/core" "$1" "$work/$1")
    [[ $FPGA == no ]] || ice40=$("$root/synth/ice40.sh" "$work/$1" "$1")
    jq --arg name "$1" --argjson asic "$asic" --argjson ice40 "$ice40" '
        (.hardware[$name] // (.hardware.decoder | {interval_min, interval_max})) as $timing
        | {($name): ($asic + $timing + {ice40: $ice40, throughput_gbit_s:
            (.data_bits / $asic.period_ns / $timing.interval_max * 100 | round / 100)})}' \
        "$work/core/core.json" >"$work/$1.json"
}

echo "synthesizing in $work" >&2
jobs=() results=() status=0
for module in "${modules[@]}"; do
    measure "$module" &
    jobs+=($!) results+=("$work/$module.json")
done
for job in "${jobs[@]}"; do
    wait "$job" || status=$?
done
((status == 0)) || exit "$status"

jq -s --arg options "${code[*]}" --arg liberty "$(basename "${LIBERTY:-osu018_stdcells.lib}")" \
    '{options: $options, liberty: $liberty, modules: add}' "${results[@]}" >"$work/report.json"
jq -r -L "$root/synth" 'include "report";
    [["module"] + heads] + [.modules | to_entries[] | [.key] + (.value | cells)] | markdown(1)' \
    "$work/report.json"
json=${JSON:-$build/synth/report.json}
cp "$work/report.json" "$json" || die "cannot write $json"
echo "wrote $json" >&2
