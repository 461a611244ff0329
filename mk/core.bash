# Sourced by the flows that work on a generated core: co-simulation, synthesis and proofs.
# An installation keeps it, and the scripts that the command runs, at their paths in the source.

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

# The command empties the prefix, as it puts its own name before each line.
die() {
    echo "${RMSTUCK_MESSAGE_PREFIX-$(basename "$0" .sh): }$*" >&2
    exit 2
}

package_of() {
    case $1 in
    sta) echo opensta ;;
    yosys-abc) echo yosys ;;
    flock) echo util-linux ;;
    vvp) echo iverilog ;;
    *) echo "${1##*/}" ;;
    esac
}

need() {
    local tool
    for tool; do
        command -v "$tool" >/dev/null ||
            die "$tool is missing: install the package $(package_of "$tool")"
    done
}

# $CODE holds options of `rmstuck gen`. They are split at blanks, and never evaluated.
read_code() {
    read -r -d '' -a code <<<"${CODE-}" || true
    ((${#code[@]} > 0)) || die 'name a code, as in CODE="--preset word80 --stages 1"'
}

# work_folder FLOW KEY...: makes and prints a folder under build/FLOW, the same for the same keys.
work_folder() {
    local words folder
    words=$(printf '%s ' "${@:2}" | tr -cs 'A-Za-z0-9' - | sed 's/^-//; s/-$//' | cut -c 1-60)
    folder=$build/$1/$words-$(printf '%s\n' "${@:2}" | cksum | cut -d ' ' -f 1)
    mkdir -p "$folder"
    echo "$folder"
}

# generate_core DIR: a fresh core named `core`, from the options that read_code() took.
generate_core() {
    rm -rf "$1"
    "$build/rmstuck" gen "${code[@]}" --no-vectors --name core --out "$1"
}
