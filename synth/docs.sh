#!/usr/bin/env bash
# Measures the designs of designs.txt, $JOBS at once, and rewrites the table and the plot of
# docs/synthesis.md. A design whose RTL and flow have not changed keeps its figures.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
need jq

# measure MODULE SERIES OPTION...: prints its figures.
measure() {
    local work figures
    code=("${@:3}")
    work=$(work_folder synth/docs "$1" "${code[@]}")
    generate_core "$work/core"
    figures=$work/$(cd "$work/core" && xargs cat ./*.vh "$root"/synth/{asic,ice40,synth}.sh <core.f |
        sha256sum | cut -c 1-16).json
    [[ -f $figures ]] || CODE="${code[*]}" MODULES=$1 FPGA=yes JSON=$figures LIBERTY='' DRIVER='' \
        "$root/synth/synth.sh" >&2
    jq -c --arg name "$1" --arg series "$2" '{name: $name, $series, options} + .modules[$name]' \
        "$figures"
}

designs() {
    grep -v '^#' "$root/synth/designs.txt"
}

if (($# > 0)); then
    measure "$@"
    exit
fi

# The first pass does the work, slowest first; the second collects it in order.
designs | xargs -L 1 -P "${JOBS:-$(nproc)}" "$0" >/dev/null
designs | xargs -L 1 "$0" | jq -s . >"$build/synth/docs.json"

page=$root/docs/synthesis.md
{
    sed '/^<!-- make synth-docs/q' "$page"
    jq -r -L "$root/synth" 'include "report"; [["options", "module"] + heads]
        + map(["`\(.options | sub("--preset "; ""))`", .name] + cells) | markdown(2)' \
        "$build/synth/docs.json"
    sed -n '/^<!-- end/,$p' "$page"
} >"$build/synth/page.md"

jq 'map(select(.series != "-") | (.options | split(" ")) as $words | {
        series: "\($words[1]) \(.name)\(if .series == "lanes" then ", few lanes" else "" end)",
        caption: ($words[3] + if $words[5] then "/" + $words[5] else "" end),
        period_ns, area})' "$build/synth/docs.json" | "$build/synth/plot" >"$build/synth/plot.svg"

mkdir -p "$root/docs/img"
mv "$build/synth/page.md" "$page"
mv "$build/synth/plot.svg" "$root/docs/img/area-period.svg"
