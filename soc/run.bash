# One run of the SoC demo's program, and the verdict on it. Sourced after mk/core.bash.
# shellcheck disable=SC2154 # core.bash sets build

soc=$build/soc

# make_image MEMORY WORDS: firmware.bin as image.mem. The cells that faults.txt has stuck at clock 0
# are the memory's test log. Returns 1 if some word cannot be stored.
make_image() {
    local code=$soc/$1/core/ecc.json cells
    if [[ $1 == plain ]]; then
        "$build/rmstuck" image --data-bits 32 --stuck 0 --correct 0 --depth "$2" \
            "$soc/firmware.bin" >image.mem 2>image.log
        return
    fi
    cells=$(sed -n 's/^ *"length": \([0-9]*\),$/\1/p' "$code")
    awk -v cells="$cells" 'BEGIN { print "word,bit,value" }
        $1 == 0 && $3 < cells { print $2 "," $3 "," $4 }' faults.txt >test_log.csv
    "$build/rmstuck" image --code "$code" --guard --depth "$2" --fault-map test_log.csv \
        "$soc/firmware.bin" >image.mem 2>image.log
}

# printed NAME: the first word of what the line `NAME: ...` of console.txt says.
printed() {
    sed -n "s/^$1: \([^ ]*\).*/\1/p" console.txt
}

# Dhrystone prints 22 final values, each above what it should be. Three of those are told in words.
dhrystone_is_right() {
    awk '{ said = $0; sub(/^[^:]*: */, "", said) }
        /^ +should be:/ {
            if (said == "Number_Of_Runs + 10") said = runs + 10
            else if (said == "(implementation-dependent)") said = pointer = value
            else if (said ~ /same as above$/) said = pointer
            right += (said "" == value)
        }
        /^Execution starts/ { runs = $3 }
        { value = said }
        END { exit right != 22 }' console.txt
}

results_are_right() {
    local primes crc
    primes=$(seq 2 4095 | factor | awk 'NF == 2 { sum += $2 } END { print sum }')
    read -r crc _ < <(cksum "$soc/text.bin")
    dhrystone_is_right && [[ $(printed 'sum of primes below 4096') == "$primes" ]] &&
        [[ $(printed 'cksum of the code') == "$crc" ]]
}

# Faults must have struck, and the last interrupt must have named a word that one struck.
faults_were_reported() {
    (($(printed 'corrected reads') > 0 && $(printed 'words rewritten') > 0)) &&
        awk -v word="$(printed 'last corrected word')" '$1 > 0 && $2 == word { found = 1 }
            END { exit !found }' faults.txt
}

# Prints the verdict on console.txt: right, wrong, trap or hang.
verdict() {
    local ending
    ending=$(printed ended)
    if [[ $ending != exit ]]; then
        echo "$ending"
    elif results_are_right; then
        echo right
    else
        echo wrong
    fi
}

# run_program MEMORY WORDS SCRUB_INTERVAL: in the current folder, under its faults.txt. Writes
# console.txt. An image with words that cannot be stored is still run, as they may never be used.
run_program() {
    make_image "$1" "$2" || (($? == 1)) || die "no image in $PWD: $(cat image.log)"
    "$soc/$1/sim" "+scrub=$3" >console.txt || die "the simulator failed in $PWD"
}
