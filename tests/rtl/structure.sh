#!/usr/bin/env bash
# Checks the Verilog of the tree in this folder: ports and parameters are connected by name, each
# room of rtl/ uses only those below it, and rtl/ has no module that nothing uses.
set -euo pipefail

readonly ROOMS=(common outer masks codec memory nvm axi) # lowest first
readonly TOPS=' NAME_encoder NAME_decoder NAME_quick_decoder NAME_mem NAME_nvm NAME_axi NAME_axi_nvm '

# An instance starts a line, with a word that starts no other statement.
readonly KEYWORD='(?:always|assert|assign|automatic|begin|case|else|end\w*|for|forever|function|generate|if|import|initial|module|repeat|return|task|wait|while)\b'
readonly MODULE="(?m)^[ \\t]*(?!$KEYWORD)\\K[A-Za-z]\\w*\\b"
readonly PARAMETERS='#\s*(\((?:[^()]++|(?-1))*\))'
readonly PORTS_START="\\s*(?:$PARAMETERS\\s*)?(?!$KEYWORD)\\b[A-Za-z]\\w*\\s*\\("

# modules_before PATTERN FILE: the modules of the instances that go on as PATTERN says.
modules_before() {
    sed -E 's,//.*|^`(ifn?def|else|endif)\b.*,,' "$2" |
        { grep -Pzo "$MODULE(?=$1)" || (($? == 1)); } | tr '\0' '\n'
}

# A list is named or positional as a whole, so its first item tells.
report_positional() {
    local file
    for file; do
        modules_before "\\s*#\\s*\\(\\s*[^.\\s]|$PORTS_START\\s*[^.\\s)]" "$file" |
            sed "s|.*|$file: & is connected by position|"
    done
}

# floor_of FILE: the place of its room in ROOMS.
floor_of() {
    local floor
    for floor in "${!ROOMS[@]}"; do
        if [[ $1 == "rtl/${ROOMS[floor]}/"* ]]; then echo "$floor"; fi
    done
}

report_rooms() {
    local file module
    local -A floor_of_file floor_of_module used
    for file; do
        floor_of_file[$file]=$(floor_of "$file")
        [[ -n ${floor_of_file[$file]} ]] || echo "$file: is in no room"
        floor_of_module[NAME_$(basename "$file" .v)]=${floor_of_file[$file]}
    done
    for file; do
        for module in $(modules_before "$PORTS_START" "$file"); do
            used[$module]=1
            if [[ ${floor_of_module[$module]-0} -gt ${floor_of_file[$file]} ]]; then
                echo "$file: $module is in a room above"
            elif [[ $file == rtl/nvm/* && ${ROOMS[${floor_of_module[$module]-0}]} == memory ]]; then
                echo "$file: $module belongs to the other controller"
            fi
        done
    done
    for module in "${!floor_of_module[@]}"; do
        [[ -n ${used[$module]-} || $TOPS == *" $module "* ]] || echo "rtl: nothing uses $module"
    done
}

mapfile -t rtl < <(find rtl -name '*.v' | sort)
mapfile -t all < <(find . -name build -prune -o \( -name '*.v' -o -name '*.sv' \) -printf '%P\n' | sort)
report=$(report_positional "${all[@]}" && report_rooms "${rtl[@]}")
if [[ -n $report ]]; then
    echo "$report" >&2
    exit 1
fi
