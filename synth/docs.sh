#!/usr/bin/env bash
# Measures the designs of designs.txt, and those of ihp.txt if $IHP_LIBERTY names IHP's cells. It
# rewrites their tables in $PAGE, by default docs/synthesis.md, row by row, and the plot beside it.
# $ONLY, a pattern, picks some lines; the other rows keep their figures.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
need jq

page=${PAGE:-$root/docs/synthesis.md}
work=$(work_folder synth docs "$page")
unset LIBERTY DRIVER EXCLUDE ALLOW SRAM_BIT
[[ -z ${IHP_LIBERTY-} || -f $IHP_LIBERTY ]] || die "no Liberty file at '$IHP_LIBERTY'"

designs() {
    grep -v '^#' "$root/synth/$1.txt" | tr -s ' '
}

# with_rows TABLE PROGRAM [JQ_OPTION...]: runs a program of jq on the table's rows as they stand.
with_rows() {
    sed -n "/^<!-- synth\/$1.txt/,/^<!-- end/p" "$page" |
        jq -R -s -r -L "$root/synth" --arg table "$1" --arg designs "$(designs "$1")" "${@:3}" \
            "include \"report\"; include \"page\"; parse_rows | $2"
}

# measure MODULE FPGA WORD...: the words with an equals sign are parameters.
measure() {
    local word options=() params=()
    for word in "${@:3}"; do
        if [[ $word == *=* ]]; then params+=("$word"); else options+=("$word"); fi
    done
    CODE=${options[*]} MODULES=$1 FPGA=$2 PARAMS=${params[*]} JSON=$work/row.json \
        "$root/synth/synth.sh"
}

# write_row TABLE OPTIONS
# shellcheck disable=SC2016 # variables of jq
write_row() {
    {
        sed "/^<!-- synth\/$1.txt/q" "$page"
        with_rows "$1" '. + [$figures[0] | row($table; $options)]
            | [page_heads($table)] + in_order($designs) | markdown(2)' \
            --arg options "$2" --slurpfile figures "$work/row.json"
        sed "1,/^<!-- synth\/$1.txt/d" "$page" | sed -n '/^<!-- end/,$p'
    } >"$work/page.md"
    cp "$work/page.md" "$page"
}

rows=0
renew_table() {
    local words
    while read -r -a words; do
        measure "${words[@]}" </dev/null
        write_row "$1" "${words[*]:2}"
        rows=$((rows + 1))
    done < <(designs "$1" | grep -E -e "${ONLY-}")
}

renew_table designs
with_rows designs points | "$build/synth/plot" >"$work/plot.svg"
cp "$work/plot.svg" "$(dirname "$page")/img/area-period.svg"

# docs/synthesis.md gives the source of a bit's area.
[[ -z ${IHP_LIBERTY-} ]] || LIBERTY=$IHP_LIBERTY DRIVER=sg13g2_buf_2 SRAM_BIT=3.75 renew_table ihp
((rows > 0)) || die "ONLY='${ONLY-}' matches no design"
