#!/usr/bin/env bash
# Behind `make life`: wears the same words out through the RTL of each controller for $CODE, and
# under SECDED. Optional: $WORDS, $ENDURANCE, $CHANGE (the share of the data bits that a write
# changes), $SEARCH and $SEED.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../../mk/core.bash"
need jq
export CODE=${CODE:---preset word80}
read_code

words=${WORDS:-100} endurance=${ENDURANCE:-300} change=${CHANGE:-0.5}
data_bits=$("$build/rmstuck" info "${code[@]}" --json | jq .data_bits)

# measure mem|nvm [TESTBENCH_OPTION...]
measure() {
    "$root/verilator_tb/life/run.sh" "$@" --words "$words" --endurance "$endurance" \
        --change "$change" --seed "${SEED:-1}"
}

# print_row TITLE FIGURES
print_row() {
    jq -r --argjson secded "$secded" '[.mean_life, $secded.mean_life, .weakest_percent_life,
        .cells_changed_new, .cells_changed, .write_clocks, .failed_words_flagged] | @tsv' <<<"$2" |
        awk -F '\t' -v title="$1" '{ printf "%-19s %7.1f %9.2f %11d %10.1f %9.1f %8.0f %8d\n",
            title, $1, ($2 > 0 ? $1 / $2 : 0), $3, $4, $5, $6, $7 }'
}

# A failure's message is on the testbench's standard output.
row() {
    local figures
    figures=$(measure "${@:2}") || { echo "$figures" >&2 && exit 1; }
    : "${secded:=$figures}"
    print_row "$1" "$figures"
}

secded=''
echo "$words words of $CODE are each written through the RTL until a write fails."
echo "A cell sticks after $endurance changes on average. A write changes $change of the data bits."
echo
echo '                    life, in writes                cells changed        clocks  failures'
echo '                       mean  x SECDED  weakest 1%   when new  all life  a write  flagged'
CODE="--data-bits $data_bits --stuck 0 --correct 1" row SECDED nvm
row NAME_mem mem
row NAME_nvm nvm
row 'NAME_nvm, kept list' nvm --keep-list
