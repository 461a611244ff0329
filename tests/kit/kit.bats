#!/usr/bin/env bats
# The generated folder as a verification engineer gets it: moved elsewhere, with only a simulator.
# shellcheck disable=SC2016 # the backquotes are Verilog's and Markdown's

load ../common

CODE=(--m 4 --stuck 2 --correct 1 --stages 1)

# Both simulators build once, and the tests share the programs.
setup_file() {
    export KIT="$BATS_FILE_TMPDIR/moved far away" FEW=$BATS_FILE_TMPDIR/few
    rmstuck gen "${CODE[@]}" --name ecc --out "$BATS_FILE_TMPDIR/made"
    rmstuck vectors "${CODE[@]}" --seed 5 --count 10 --cycles 40 --out "$FEW" >/dev/null
    mv "$BATS_FILE_TMPDIR/made" "$KIT"
    make -s -C "$KIT" ecc_tb.vvp ecc_tb.exe
}

# fails_with CAUSE [SIM...]: the kit's simulation of the vectors in ./v
fails_with() {
    local simulator simulators=${*:2}
    ulimit -c 0
    for simulator in ${simulators:-icarus verilator}; do
        run make -s -C "$KIT" sim SIM="$simulator" VECTORS="$PWD/v"
        assert_status 2
        assert_contains "$output" "$1"
        [[ $output != *PASS* ]]
    done
}

# damage FILE COMMAND...: fresh vectors in ./v, with the command run on one file
damage() {
    rm -rf v
    cp -r "$FEW" v
    "${@:2}" "v/$1"
}

# fails_with_edit CAUSE FILE SED_SCRIPT: the simulation under Icarus after an edit of the RTL
fails_with_edit() {
    rm -rf kit
    cp -r "$KIT" kit
    sed -i -E "$3" "kit/$2"
    run make -s -C kit sim VECTORS="$FEW"
    assert_status 2
    assert_contains "$output" "$1"
}

# A sed script that puts a faulty wire between the decoder and the testbench.
tap() {
    printf %s "/ecc_decoder u_decoder/,/\);/ s/\.$1_o *\($1\)/.$1_o(inner)/
        s/^( *)ecc_decoder u_decoder/\1wire [$2-1:0] inner; assign $1 = $3;\n&/"
}

@test "make sim passes after a move, under both simulators, on every vector" {
    for simulator in "" SIM=verilator; do
        run make -s -C "$KIT" sim $simulator
        assert_status 0
        for unit in encoder decoder; do
            rows=$(grep -vc '^//' "$KIT/vectors/$unit.hex")
            assert_contains "$output" "$unit: $rows vectors and 500 trace cycles match"
        done
        assert_contains "$output" "quick_decoder: $rows vectors and 500 trace cycles match"
        assert_contains "$output" "mem: 48 writes"
        for trace in mem_trace.hex mem_alt_trace.hex; do
            assert_contains "$output" "$trace: $(grep -vc '^//' "$KIT/vectors/$trace") cycles match"
        done
        assert_contains "$output" PASS
    done
}

@test "other vectors come from the plusarg, also with CRLF line ends" {
    damage encoder.hex sed -i 's/$/\r/'
    for simulator in icarus verilator; do
        run make -s -C "$KIT" sim SIM=$simulator VECTORS="$PWD/v"
        assert_status 0
        assert_contains "$output" "encoder: $(jq .encoder.rows v/manifest.json) vectors and 40 trace"
    done
}

@test "a stride checks every Nth row and no other" {
    damage decoder.hex sed -i '7s/_0_0$/_1_0/'
    STRIDE=2 MAKEFLAGS=-e fails_with "decoder vector 4: mismatch"
    STRIDE=0 MAKEFLAGS=-e fails_with "it must be 1 or more"
    run make -s -C "$KIT" sim VECTORS="$PWD/v" STRIDE=3
    assert_status 0
    assert_contains "$output" "decoder: $((($(jq .decoder.rows v/manifest.json) + 2) / 3)) vectors"
}

@test "a wrong expected value fails, and is named" {
    damage encoder.hex sed -i '3s/_0$/_1/'
    fails_with "encoder vector 0: mismatch"
    damage decoder.hex sed -i '4s/_0_0$/_1_0/'
    fails_with "decoder vector 1: mismatch"
    damage encoder_trace.hex sed -i '4s/^1_1_1_1_0/1_1_1_1_1/'
    fails_with "encoder cycle 1: mismatch on out_valid_o"
    damage decoder_trace.hex sed -i '4s/^1_1_1_1/1_1_1_0/'
    fails_with "decoder cycle 1: mismatch on in_ready_o"
    damage decoder_trace.hex sed -i -E '5s/_[0-2](_.)$/_3\1/'
    fails_with "decoder cycle 2: mismatch"
    damage quick_trace.hex sed -i -E '4s/^1_1_1_._./1_1_1_0_1/'
    fails_with "quick_decoder cycle 1: mismatch"
}

# invert_field NUMBER FILE: the lowest bit of that field, in the trace's row 3
invert_field() {
    awk -F _ -v OFS=_ -v n="$1" 'NR == 6 { $n = substr($n, 1, length($n) - 1) ($n ~ /0$/) } 1' "$2" >edited
    mv edited "$2"
}

@test "a wrong output in a trace of the memory fails, and is named" {
    damage mem_trace.hex invert_field 14
    fails_with "mem_trace.hex cycle 3: mismatch on req_ready_o"
    damage mem_alt_trace.hex invert_field 25
    fails_with "mem_alt_trace.hex cycle 3: mismatch on the counters"
}

@test "the later traces may be missing together, as in release 1.0, but not singly" {
    damage mem_trace.hex rm
    fails_with "cannot open $PWD/v/mem_trace.hex"
    rm v/{quick,mem_alt}_trace.hex
    run make -s -C "$KIT" sim VECTORS="$PWD/v"
    assert_status 0
    assert_contains "$output" "note: mem_alt_trace.hex is not checked"
}

@test "a missing, empty or short file fails" {
    for file in encoder.hex decoder.hex encoder_trace.hex decoder_trace.hex; do
        damage $file rm
        fails_with "cannot open $PWD/v/$file"
        damage $file truncate -s 0
        fails_with "the file is empty"
        damage $file sed -i '$d'
        fails_with "the file is cut short"
    done
}

@test "a file fails wherever its last rows are cut" {
    for ((bytes = 2; bytes <= 30; bytes++)); do
        damage decoder.hex truncate -s "-$bytes"
        fails_with "FAIL: $PWD/v/decoder.hex, line"
    done
}

@test "lost rows, no rows, stray characters and another core's rows fail" {
    damage decoder.hex sed -i 9d
    fails_with "the closing line counts other rows"
    damage decoder.hex sed -i '$!d; s/[0-9]*$/0/'
    fails_with "the file has no rows"
    damage decoder.hex sed -i '$a0000_00_0_0'
    fails_with "text follows the closing line"
    for edit in 's/^0/x/' 's/^0//' 's/^/0/' 's/_0_0$/_4_0/'; do
        damage decoder.hex sed -i "3$edit"
        fails_with "line 3: the row is damaged"
    done
    rmstuck vectors --preset paper8 --count 0 --out other >/dev/null
    damage encoder.hex cp other/encoder.hex
    fails_with "made for another core"
}

@test "an X in a valid output fails, and one in an idle output does not" {
    fails_with_edit "X or Z in a valid output" ecc_tb_decoder.v "$(tap status 2 "{inner[1], 1'bx}")"
    fails_with_edit "X or Z in the handshake" ecc_tb_decoder.v "$(tap out_valid 1 "1'bz")"
    cp "$KIT/ecc_tb_decoder.v" kit
    sed -i -E "$(tap status 2 "out_valid ? inner : 2'bxx")" kit/ecc_tb_decoder.v
    make -sB -C kit sim VECTORS="$FEW"
}

@test "a core that hangs or invents words fails" {
    fails_with_edit "no output" ecc_tb_decoder.v "$(tap out_valid 1 "1'b0")"
    fails_with_edit "an output with no input" ecc_tb_decoder.v "$(tap out_valid 1 "inner | !in_valid")"
}

@test "a memory that skips its read-back fails" {
    fails_with_edit "FAIL: mem address" ecc_tb_mem.v "s/req_verify_i *\(1'b1\)/req_verify_i(1'b0)/"
}

@test "the kit passes for each kind of core" {
    while read -r -a code; do
        rmstuck gen "${code[@]}" --name k --out kit --no-vectors
        rmstuck vectors "${code[@]}" --count 64 --out kit/vectors >/dev/null
        # The testbench takes this many words to go through its patterns of stalls.
        (($(jq '[.encoder.rows, .decoder.rows] | min' kit/vectors/manifest.json) >= 64))
        make -sB -C kit sim >log || fail "${code[*]}" "$(cat log)"
    done <<'END'
--preset paper8 --stages 0
--m 4 --stuck 3 --correct 1 --family compact --stages 0
--m 4 --stuck 0 --correct 7 --stages 0
--m 1 --stuck 0 --length 1
--m 4 --stuck 0 --correct 7
--m 5 --stuck 1 --correct 3 --length 24 --data-bits 5 --stages 6 --slots 3
--m 5 --stuck 3 --correct 1 --family compact --length 24 --lanes 2 --slots 4
--m 4 --stuck 3 --family compact --lanes 2 --stages 1
--family linear --outer bch --data-bits 9 --stuck 3
END
}

@test "the datasheet's instantiations compile, for two cores in one design" {
    rmstuck gen --preset paper8 --name small --out small --no-vectors
    for sheet in small/small.md "$KIT/ecc.md"; do
        echo "module uses_$(basename "$sheet" .md);"
        sed -nE 's/^ *\.[a-z_]+ *\(([a-z_]+)\),? *\/\/ ([0-9]+) bits$/wire [\2-1:0] \1;/p' "$sheet"
        sed -n '/^```verilog/,/^```$/ { /^```/!p }' "$sheet"
        echo endmodule
    done >both.v
    cp -r "$KIT" ecc
    run iverilog -g2005 -Wportbind -I small -I ecc -o both both.v small/small_*.v ecc/ecc_*.v
    assert_status 0
    assert_equal "$output" ""
}

@test "two differently named cores pass their testbenches in one simulation" {
    rmstuck gen --preset paper8 --name small --out small
    cp -r "$KIT" ecc
    sed -i 's|folder = "vectors"|folder = "small/vectors"|' small/small_tb_reader.v
    sed -i 's|folder = "vectors"|folder = "ecc/vectors"|' ecc/ecc_tb_reader.v
    sed -i '/\$finish/d' small/small_tb.v ecc/ecc_tb.v
    iverilog -g2005 -I small -I ecc -s small_tb -s ecc_tb -o both small/*.v ecc/*.v
    assert_equal "$(vvp -N both | grep -c '^PASS$')" 2
}

@test "the datasheet has the paper's cell map, and no template key is left" {
    rmstuck gen --preset paper8 --name p --out p --stages 3
    assert_contains "$(cat p/p.md)" $'| label | 0, 3, 5 |\n| parity | 7 |\n| data | 1 to 2, 4, 6 |'
    assert_contains "$(cat p/p.md)" '| `p_decoder` | 3 | 1 |'
    assert_contains "$(cat p/p.md)" "(RMSTUCK_RECURSIVE, 3, 2, 2, 8, 4, 4096'h29, error)"
    run grep -rE '@[a-z_]+@|NAME_' p
    assert_status 1
}

@test "the datasheet of a BCH code with linear masks names them, and the solver" {
    rmstuck gen --preset word96 --name w --out w --no-vectors
    assert_contains "$(<w/w.md)" '| outer code | BCH |'
    assert_contains "$(<w/w.md)" "(RMSTUCK_LINEAR, 7, 5, RMSTUCK_BCH, 96, 64, 4096'h"
    assert_contains "$(<w/w.md)" 'a solver then'
    rmstuck gen --preset dense576 --name d --out d --no-vectors
    assert_contains "$(<d/d.md)" '| masks | 2^53, of the linear family |'
}

# The clocks of a verified write, an unverified one and a read, each alone on a healthy RAM.
@test "the datasheet's clocks for the memory are those of the RTL" {
    for stages in 0 3; do
        rmstuck gen --preset paper8 --name p --out p --stages $stages --no-vectors
        for row in '0 read' '1 read, `QUICK_READS` = 1'; do
            iverilog -I p -s clocks_tb -Pclocks_tb.QUICK_READS="${row%% *}" -o clocks \
                "$BATS_TEST_DIRNAME/clocks_tb.v" p/p_*.v
            read -r verified unverified reading < <(vvp -N clocks | xargs)
            assert_contains "$(cat p/p.md)" "| write to a healthy word | $verified |"
            assert_contains "$(cat p/p.md)" "low and no known cells | $unverified |"
            assert_contains "$(cat p/p.md)" "| ${row#* } | $reading "
        done
    done
}

@test "the FuseSoC file lists the folder's sources, and the file list no testbench" {
    cd "$KIT"
    assert_equal "$(sed -nE 's/^      - ([^:]*).*/\1/p' ecc.core | sort -u)" \
        "$(printf '%s\n' ./*.v ./*.vh ./*.vlt ./*.sdc vectors/*.hex | sed 's|^\./||' | sort)"
    run grep _tb ecc.f
    assert_status 1
}

@test "the SDC file constrains each port and register of each top" {
    liberty=/usr/share/qflow/tech/osu018/osu018_stdcells.lib
    rmstuck gen --preset paper8 --name p --out . --stages 1 --no-vectors
    for top in p_encoder p_decoder p_quick_decoder p_mem p_nvm; do
        yosys -q -p "read_verilog $(xargs <$top.f); synth -flatten -noabc -top $top
            dfflibmap -liberty $liberty; abc -fast -liberty $liberty; splitnets; clean -purge
            write_verilog -noattr -noexpr -simple-lhs netlist.v" 2>/dev/null
        printf '%s\n' "read_liberty $liberty" "read_verilog netlist.v" "link_design $top" \
            "read_sdc p.sdc" "check_setup -no_clock -no_input_delay -no_output_delay" \
            report_worst_slack >check.tcl
        run sta -no_splash -exit check.tcl
        [[ $output =~ ^worst\ slack\ [0-9.]+$ ]] || fail "$top: $output"
    done
}
