#!/usr/bin/env bash
# usage: demo.sh WORDS MOST_CLOCKS SEARCH
# Behind `make demo-soc`. It times one program on a plain RAM, and on word48 behind NAME_axi and
# behind NAME_nvm with that SEARCH. It then runs the program on word48 and on SECDED under the same
# faults, for seeds 1 to $SEEDS. In $FAULT_EVERY clocks one cell sticks and one flips, on average.
# Exits with 1 unless all runs but SECDED's are right. Each run leaves its faults, image and console
# in a folder under build/soc/runs.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
# shellcheck source=soc/run.bash
. "$root/soc/run.bash"

words=$1 most_clocks=$2 search=${3-} seeds=${SEEDS:-5} every=${FAULT_EVERY:-40000}
[[ $seeds =~ ^[1-9][0-9]{0,2}$ ]] || die "SEEDS is a count from 1 to 999, not '$seeds'"
[[ $every =~ ^[1-9][0-9]{1,4}$ ]] || die "FAULT_EVERY is from 10 to 99999 clocks, not '$every'"

readonly CELLS=48 SCRUB_INTERVAL=16 STUCK_AT_START=(0 1 4)
failures=()

enter_run() {
    mkdir -p "$soc/runs/$1"
    cd "$soc/runs/$1"
}

clocks_of_run() {
    awk '$1 == "ended:" { print $3 }' console.txt
}

# time_run NAME MEMORY SCRUB_INTERVAL TITLE: a row of the first table. The first is the yardstick.
time_run() {
    local result dhrystone whole
    enter_run "$1"
    : >faults.txt
    run_program "$2" "$words" "$3"
    result=$(verdict)
    if [[ $result != right ]]; then
        failures+=("$result: $PWD")
        return
    fi
    dhrystone=$(printed User_Time) whole=$(clocks_of_run)
    awk -v title="$4" -v d="$dhrystone" -v d0="${plain_dhrystone:=$dhrystone}" \
        -v w="$whole" -v w0="${plain_whole:=$whole}" \
        'BEGIN { printf "  %-28s %8d  %.2fx  %8d  %.2fx\n", title, d, d / d0, w, w / w0 }'
}

# wear_runs MEMORY STUCK: runs each seed, and sets `tally`, such as "3 right, 2 trap".
wear_runs() {
    local seed result results=()
    for ((seed = 1; seed <= seeds; seed++)); do
        enter_run "$1-stuck$2-seed$seed"
        "$soc/faults" --seed "$seed" --words "$words" --cells $CELLS --stuck "$2" \
            --stick-every "$every" --flip-every "$every" --clocks "$most_clocks" >faults.txt
        run_program "$1" "$words" $SCRUB_INTERVAL
        result=$(verdict)
        if [[ $1 == word48 ]]; then
            [[ $result != right ]] || faults_were_reported || result=misreported
            [[ $result == right ]] || failures+=("$result: $PWD")
        fi
        results+=("$result")
    done
    tally=$(printf '%s\n' "${results[@]}" | sort | uniq -c |
        awk '{ printf "%s%d %s", (NR > 1 ? ", " : ""), $1, $2 }')
}

rm -rf "$soc/runs"
echo "PicoRV32 runs Dhrystone, a sieve and a checksum, with code and data in $words words."
printf '\n%-30s %15s  %15s\n' 'Clocks without faults, word48' Dhrystone 'whole program'
time_run plain plain 0 'plain RAM, no wait states'
time_run word48 word48 0 'NAME_axi, scrubber off'
time_run word48-scrubbed word48 $SCRUB_INTERVAL "NAME_axi, scrub interval $SCRUB_INTERVAL"
time_run nvm "nvm$search" 0 "NAME_nvm, SEARCH = $search"

echo
echo "Seeds 1 to $seeds. In $every clocks one more cell sticks and one flips, on average."
printf '  %-28s %-18s %s\n' 'stuck in a word at the start' word48 SECDED
for stuck in "${STUCK_AT_START[@]}"; do
    wear_runs word48 "$stuck"
    printf '  %-28s %-18s ' "$stuck of $CELLS cells" "$tally"
    wear_runs secded "$stuck"
    echo "$tally"
done

enter_run "word48-stuck$stuck-seed1"
echo
echo "The program's report on word48, $stuck stuck, seed 1, in $(clocks_of_run) clocks"
sed -n '/^sum of primes/,/^$/s/^./  &/p' console.txt

if ((${#failures[@]} > 0)); then
    printf 'demo-soc: %s\n' "${failures[@]}" >&2
    exit 1
fi
