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

@test "a scan cell, voltages and a driver's waveform, spelled as GF180 does, change nothing" {
    head -n -1 "$OSU_CELLS" >scan.lib
    cat >>scan.lib <<'END'
  voltage_map(VDD, 1.8);
  input_voltage(default) { vil : 0.3 * VDD ; vih : 1.8 ; vimin : -0.5 ; vimax : VDD + 0.5 ; }
  lu_table_template(wave) {
    variable_1 : input_net_transition ;
    variable_2 : normalized_voltage ;
  }
  normalized_driver_waveform(wave) {
    driver_waveform_name : "ramp" ;
    index_1("0.1, 1");
    index_2("0, 1");
    values("0, 0.1",\
           "0, 1");
  }
  cell(scan_flop) {
    area : 900.000000 ;
    ff(S1,SN1) { clocked_on : "CLK" ; next_state : "(D&!SE)|(SI&SE)" ; clear : "!RN" ; }
    pg_pin(VDD) { voltage_name : VDD ; pg_type : primary_power ; }
    pin(CLK) { direction : input ; clock : true ; input_voltage : default ; }
    pin(D, SE, SI, RN) { direction : input ; driver_waveform_rise : ramp ; }
    pin(Q) { direction : output ; function : "S1" ; }
    test_cell() {
      ff(S1,SN1) {
        clocked_on : CLK ;
        next_state : D ;
        clear : !RN ;
      }
      pin(CLK, D, RN) { direction : input ; }
      pin(Q) { direction : output ; function : S1 ; }
    }
  }
}
END
    run --separate-stderr decoder --liberty scan.lib
    assert_status 0
    assert_equal "$(jq .modules <<<"$output")" "$(decoder | jq .modules)"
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
