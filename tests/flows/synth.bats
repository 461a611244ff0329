#!/usr/bin/env bats
# rmstuck synth, on generated folders and on users' cell libraries.
# shellcheck disable=SC2016,SC2154 # variables of jq, and bats sets stderr

load ../common
load common

DIR="the user's core"

setup() {
    enter_scratch
    rmstuck gen --preset paper8 --stages 1 --no-vectors --name ecc --out "$DIR"
    export TMPDIR=$PWD/"the user's; \$tmp"
    mkdir "$TMPDIR"
}

decoder() {
    rmstuck synth "$DIR" --module decoder --json "$@"
}

# cells PATTERN: the OSU library, with only the cells whose names match.
cells() {
    awk -v pattern="$1" '/^cell / { hidden = $2 !~ pattern } !hidden; END { if (hidden) print "}" }' \
        "$OSU_CELLS"
}

@test "every top is measured, and the folder stays as it is" {
    rmstuck gen --data-bits 8 --stuck 1 --correct 1 --stages 1 --no-vectors --name ecc --out "$DIR"
    snapshot "$DIR" >before
    rmstuck synth "$DIR" --json --param DEPTH=4 >report.json
    assert_equal "$(jq -r '.modules | keys_unsorted | join(" ")' report.json)" \
        "encoder decoder quick_decoder mem nvm axi axi_nvm"
    jq -e '.modules | .mem.parameters == {DEPTH: 4} and .decoder.parameters == {}
        and .decoder.latency_min == 1 and .quick_decoder.latency_min == 0
        and .nvm.throughput_gbit_s == null and .axi_nvm.area > .nvm.area
        and .axi.area > .mem.area and .mem.area > .decoder.area' report.json
    snapshot "$DIR" | diff before -
}

# BCH(15,7) corrects two errors with 8 checks, so 4 data bits take 12 cells; paper8 takes 8.
@test "bare_mem has no counters, and its size in RAM bits gives the depth from which it pays" {
    rmstuck synth "$DIR" --module bare_mem --param DEPTH=4 --sram-bit 10 --keep work >table
    grep -q 'input req_valid_i' work/bare_mem/netlist.v
    run ! grep -E '(input|output).* (retries_o|inject_i|req_stuck_en_i)' work/bare_mem/netlist.v
    grep -qF 'input [1:0] req_addr_i' work/bare_mem/netlist.v
    jq -e '.modules.bare_mem | .sram_bits == (.area / 10 | round) and .bch_length == 12
        and .break_even_words == (.area / 10 / 4 | ceil)' work/report.json
    grep -q 'pays from' table
}

@test "the folder's own files are mapped, also those of release 1.0" {
    first_release_folder
    rmstuck synth ecc --module decoder --json | jq -e '.modules.decoder.area > 1000'
    echo 'not Verilog' >>ecc/ecc_decoder.v
    assert_refused "ecc_decoder.v" rmstuck synth ecc --module decoder
}

@test "a controller of release 1.1 is mapped" {
    second_release_folder
    rmstuck synth ecc --module bare_mem --param DEPTH=4 --json | jq -e '.modules.bare_mem.area > 1000'
}

# BUFX2 is what the mapping assumes anyway, so both runs time the same netlist.
@test "a driver that the user names slows the inputs, and by default they are ideal" {
    rmstuck gen --preset paper8 --stages 0 --no-vectors --name ecc --out "$DIR"
    decoder >ideal.json
    decoder --driver BUFX2 >driven.json
    jq -e -s 'map(.driver_timed) == [false, true] and (map(.modules.decoder)
        | .[0].area == .[1].area and .[1].period_ns > .[0].period_ns)' ideal.json driven.json
}

@test "a library that is gzipped, split or saved on Windows gives the same figures" {
    whole=$(decoder | jq .modules)
    cells '^.[A-H]' | gzip >"my gates.lib.gz"
    # The same names, for other templates.
    { printf '\xef\xbb\xbf' && cells '^.[I-Z]'; } |
        sed 's/$/\r/; s/delay_template_5x5/@/; s/delay_template_5x1/delay_template_5x5/; s/@/delay_template_5x1/' >rest.lib
    assert_equal "$(decoder --liberty "my gates.lib.gz" --liberty rest.lib | jq .modules)" "$whole"
}

@test "the period is in ns, whatever the library's unit" {
    sed 's/time_unit : "1ns"/time_unit : "100ps"/' "$OSU_CELLS" >quick.lib
    decoder --liberty quick.lib | jq -e '.modules.decoder.period_ns | . > 0.05 and . < 0.2'
}

@test "banned cells are left out by default, and the user has the last word" {
    sed 's/NAND2X1/lpflow_nand2/; s/^cell (OAI21X1) {/& dont_use : true;/' "$OSU_CELLS" >my.lib
    decoder --liberty my.lib --exclude 'XNOR*' --keep work >report.json
    jq -e '.excluded == ["lpflow_nand2", "OAI21X1", "XNOR2X1"]' report.json
    run ! grep -E 'lpflow|OAI21X1|XNOR' work/decoder/netlist.v

    decoder --liberty my.lib --allow 'lpflow*,OAI21X1' --keep work
    for cell in lpflow_nand2 OAI21X1 XNOR2X1; do
        grep -q "$cell" work/decoder/netlist.v
    done
}

@test "a library that will not do names its cause" {
    gzip <"$OSU_CELLS" | head -c 5000 >cut.lib.gz
    assert_refused "cut.lib.gz: unexpected end" decoder --liberty cut.lib.gz
    head -n 500 "$OSU_CELLS" >cut.lib
    assert_refused "cut.lib is cut short" decoder --liberty cut.lib
    assert_refused "not a Liberty file" decoder --liberty "$DIR/ecc.json"
    sed '200s/.*/42/' "$OSU_CELLS" >typo.lib
    assert_refused "typo.lib:200:" decoder --liberty typo.lib
    assert_refused "all of one corner" decoder --liberty "$OSU_CELLS" --liberty "$OSU_CELLS"
    cells NONE | sed 's/"1ns"/"1ps"/' >other.lib
    assert_refused "differ in time_unit" decoder --liberty "$OSU_CELLS" --liberty other.lib
    assert_refused "give all files" decoder --liberty other.lib
    assert_refused "'BUFX2' is excluded" decoder --driver BUFX2 --exclude BUFX2
    assert_refused "a flip-flop" decoder --exclude 'DFF*'
}

@test "bad usage names its cause" {
    assert_refused "is in use" decoder --keep "$DIR"
    assert_refused "--sram-bit takes an area" decoder --sram-bit 0
    assert_refused "no parameter 'DEPTH'" decoder --param DEPTH=4
    assert_refused "install the package opensta" without sta "$RMSTUCK" synth "$DIR"
    assert_refused "install the package nextpnr-ice40" \
        without nextpnr-ice40 "$RMSTUCK" synth "$DIR" --ice40
}
