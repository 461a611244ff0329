#!/usr/bin/env bats
# rmstuck cosim, on generated folders.
# shellcheck disable=SC2154 # bats sets stderr

load ../common
load common

DIR="the user's core"
OPTIONS=(--family compact --data-bits 8 --stuck 3 --correct 1 --stages 3 --lanes 2 --slots 4)

setup() {
    enter_scratch
    rmstuck gen "${OPTIONS[@]}" --no-vectors --name ecc --out "$DIR"
    mkdir "my tmp"
    export TMPDIR=$PWD/my\ tmp
}

@test "every top runs with the folder's options, and the folder stays as it is" {
    snapshot "$DIR" >before
    run --separate-stderr rmstuck cosim "$DIR" --json --junit "my results.xml" --cycles 5000
    assert_status 0
    assert_equal "$(jq -r '.runs[] | "\(.name): \(.result)"' <<<"$output")" \
        "encoder,decoder,quick_decoder: pass
mem QUICK_READS=0 GUARD=0: pass
mem QUICK_READS=1 GUARD=1: pass
nvm: pass
nvm GUARD=1 MAX_READS=1 SEARCH=3 MAX_WRITES=3: pass
axi: pass
axi_nvm: pass"
    jq -e '.passed and all(.runs[:3][]; .output | contains("all 5000 cycles"))' <<<"$output"
    assert_contains "$stderr" "running mem QUICK_READS=1"
    assert_contains "$(<"my results.xml")" 'tests="7" failures="0" errors="0"'
    snapshot "$DIR" | diff before -
    assert_equal "$(ls -A "$TMPDIR")" ""
}

@test "the seed decides the run" {
    one=$(rmstuck cosim "$DIR" --module encoder --seed 5)
    assert_equal "$(rmstuck cosim "$DIR" --module ecc_encoder --seed 5)" "$one"
    [[ $(rmstuck cosim "$DIR" --module encoder --seed 6) != "$one" ]]
}

@test "an edited file fails, and the printed command shows it in a waveform" {
    change "$DIR/ecc_quick_core.v" 's/!good /good /'
    run --separate-stderr rmstuck cosim "$DIR" --module quick_decoder --seed 9 --junit out.xml
    assert_status 1
    mismatch=$(grep -m 1 'MISMATCH.* on quick.*status_o' <<<"$output")
    assert_contains "$(<out.xml)" "<failure message=\"$mismatch\">"
    assert_contains "$output" "FAIL: 0 of 1"

    run sh -c "$(grep '^  rmstuck cosim' <<<"$output")"
    assert_status 1
    assert_contains "$output" "$mismatch"
    grep -q ' status_o ' cosim.vcd
}

@test "RTL that does not build is an error, which XML takes as text" {
    echo 'wire <a> & "b";' >>"$DIR/ecc_encoder.v"
    run --separate-stderr rmstuck cosim "$DIR" --module encoder --junit out.xml
    assert_status 2
    assert_contains "$stderr" "ecc_encoder.v:"
    assert_contains "$(<out.xml)" 'failures="0" errors="1"'
    assert_contains "$(<out.xml)" 'wire &#60;a&#62; &#38; &#34;b&#34;;'
}

@test "a fault map takes its options, from the command and from make" {
    printf '%s\n' row,col,dq,level 0,0,3,1 0,1,3,1 1,0,3,0 1,0,4,1 >"my map.csv"
    map=(--map-word "row,col:2" --map-bit dq --map-value level)
    run rmstuck cosim "$DIR" --fault-map "my map.csv" "${map[@]}" --passes 2 --param QUICK_READS=0,GUARD=0
    assert_status 0
    assert_contains "$output" "4 stuck cells in 3 words; 2 passes"
    run make -C "$ROOT" cosim-mem CODE="${OPTIONS[*]}" CORE="$PWD/$DIR" PARAMS="QUICK_READS=0 GUARD=0" \
        FAULT_MAP="$PWD/my map.csv" MAP_OPTIONS="${map[*]}"
    assert_status 0
    assert_contains "$output" "4 stuck cells in 3 words; 100 passes"
}

@test "a folder from release 1.0 passes, and fails with a fault in its controller" {
    first_release_folder
    run rmstuck cosim ecc
    assert_status 0
    assert_contains "$output" "PASS: 2 of 2"
    assert_refused "rmstuck gen --m 4 --stuck 2" rmstuck cosim ecc --param GUARD=1
    assert_refused "from release 1.0" rmstuck cosim ecc --module quick_decoder

    change ecc/ecc_mem.v 's/(assign rsp_data_o *= )/\1~/'
    run rmstuck cosim ecc --module mem
    assert_status 1
    assert_contains "$output" "BROKEN PROMISE"
}

@test "a folder from release 1.1 passes, and is told what it lacks" {
    second_release_folder
    run rmstuck cosim ecc --cycles 3000
    assert_status 0
    assert_contains "$output" "PASS: 4 of 4"
    assert_refused "from release 1.1, which had no such module" rmstuck cosim ecc --module nvm
    assert_refused "from release 1.1, which had no BASE_ADDR" rmstuck cosim ecc --param BASE_ADDR=64
}

@test "make runs the same driver, and its command repeats a failure" {
    change "$DIR/ecc_mem.v" 's/(assign rsp_write_o *= )/\1~/'
    CORE=$PWD/$DIR PARAMS="DEPTH=5" run "$ROOT/verilator_tb/cosim.sh" mem --no-model
    assert_status 1
    broken=$(grep -m 1 'BROKEN PROMISE' <<<"$output")
    run sh -c "${lines[-1]}"
    assert_status 1
    assert_contains "$output" "$broken"
    [[ -s cosim.vcd ]]
}

@test "bad usage and a damaged folder name their cause" {
    assert_refused "cannot read the folder" rmstuck cosim nowhere
    assert_refused "that \`rmstuck gen\` wrote" rmstuck cosim .
    assert_refused "not 'bare_mem'" rmstuck cosim "$DIR" --module bare_mem
    rmstuck gen --preset paper8 --no-vectors --name ecc --out narrow
    assert_refused "has no ecc_axi" rmstuck cosim narrow --module axi
    assert_refused "needs a data width" make -s -C "$ROOT" cosim-axi CODE="--preset paper8"
    assert_refused "no parameter 'DEEP'" rmstuck cosim "$DIR" --param DEEP=4
    assert_refused "NAME=NUMBER" rmstuck cosim "$DIR" --param 'DEPTH=4;x'
    assert_refused "to 2147483647" rmstuck cosim "$DIR" --param DEPTH=0x100000004
    assert_refused "set twice" rmstuck cosim "$DIR" --param DEPTH=4 --param DEPTH=5
    assert_refused "--fault-map" rmstuck cosim "$DIR" --passes 4
    echo '../other.v;x' >>"$DIR/ecc.f"
    assert_refused "not the plain name" rmstuck cosim "$DIR"
    rm "$DIR/ecc_decoder.v"
    assert_refused "ecc_decoder.v: No such file" rmstuck cosim "$DIR" --junit out.xml
    [[ ! -e out.xml ]]
}

@test "a list saved by an editor on Windows is read" {
    sed -i '1i // our ECC' "$DIR/ecc.f"
    sed -i 's/$/\r/' "$DIR"/ecc.{f,json}
    rmstuck cosim "$DIR" --module encoder
}

@test "a missing tool is named with its package" {
    assert_refused "install the package verilator" without verilator "$RMSTUCK" cosim "$DIR"
    assert_refused "install the package g++" without g++ "$RMSTUCK" cosim "$DIR"
}

@test "a signal ends the runs, and leaves nothing behind" {
    mkfifo progress
    rmstuck cosim "$DIR" --module encoder --cycles 1000000000000 --junit out.xml 2>progress 3>&- &
    { grep -q running && kill $! && cat; } <progress
    wait $! || status=$?
    assert_equal "$status" 143
    assert_equal "$(ls -A "$TMPDIR")" ""
    [[ ! -e out.xml ]]
}
