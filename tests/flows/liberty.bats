#!/usr/bin/env bats
# rmstuck synth, on Liberty files that are spelled loosely or have a slip.
# shellcheck disable=SC2154 # bats sets stderr

load ../common
load common

setup() {
    enter_scratch
    rmstuck gen --preset paper8 --stages 1 --no-vectors --name ecc --out ecc
}

decoder() {
    rmstuck synth ecc --module decoder --json "$@"
}

# slip SED_COMMAND: the OSU cells as gates.lib and `my rest.lib`, with that edit in the cell NAND2X1
# of the second. Sets `line` to the first line that it changes.
slip() {
    awk '/^cell / { hidden = $2 ~ /^.[I-Z]/ } !hidden; END { print "}" }' "$OSU_CELLS" >gates.lib
    awk '/^cell / { hidden = $2 !~ /^.[I-Z]/ } !hidden' "$OSU_CELLS" >whole.lib
    sed "/^cell (NAND2X1/,/^cell (NAND3/$1" whole.lib >'my rest.lib'
    line=$(cmp whole.lib 'my rest.lib' | sed 's/.* line //')
}

slipped_decoder() {
    decoder --liberty gates.lib --liberty 'my rest.lib'
}

# GF180's cells have `clear : !RN ;` and `time_unit : 1ns ;`.
@test "values without quotes give the same figures" {
    sed -E 's/: "([^"]*)" *;/: \1 ;/; s/\(!R\) ;/!R ;/; s/\("([^"]*)"\)/(\1)/' "$OSU_CELLS" >bare.lib
    for spelling in 'clear : !R ;' 'function : (!(A B)) ;' 'time_unit : 1ns ;' 'index_1 (0.005, '; do
        grep -qF "$spelling" bare.lib
    done
    run --separate-stderr decoder --liberty bare.lib
    assert_equal "$(jq .modules <<<"$output")" "$(decoder | jq .modules)"
    [[ $stderr != *warning* ]]
}

@test "each tool's objection names the user's file and line" {
    slip 's/ capacitance : .*/ capacitance : ;/'
    assert_refused "Syntax error at my rest.lib:$line" slipped_decoder
    slip 's/function : .*/function : "(A \& Q)";/'
    assert_refused "my rest.lib:$line: function references unknown port Q" slipped_decoder
    slip 's/direction : input/direction : "input/'
    assert_refused "my rest.lib:$line: this is not a statement" slipped_decoder
    slip 's/cell_rise(.*)/cell_rise(none)/'
    run --separate-stderr slipped_decoder
    assert_contains "$stderr" "my rest.lib:$line: table template none not found"
}
