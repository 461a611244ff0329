#!/usr/bin/env bats
# NAME_nvm in the generated folder: its traces, their testbench and its part of the datasheet.
# shellcheck disable=SC2016 # the backquotes are Markdown's

load ../common

# Only the two replays are built, and each test has a copy of the kit.
setup_file() {
    rmstuck gen --m 4 --stuck 2 --correct 1 --name ecc --out "$BATS_FILE_TMPDIR/kit"
}

setup() {
    enter_scratch
    cp -r "$BATS_FILE_TMPDIR"/kit/* .
}

replay() {
    cat >both.v <<'END'
module both;
  wire done;
  ecc_tb_nvm_trace #(.TRACE("nvm_trace.hex")) u_first (.start_i(1'b1), .done_o(done));
  ecc_tb_nvm_trace #(.TRACE("nvm_alt_trace.hex"), .ALTERNATIVE(1)) u_second (.start_i(done));
endmodule
END
    iverilog -g2005 -DRMSTUCK_ASSERTIONS -s both -o both -c ecc.f both.v ecc_tb_{nvm_trace,reader}.v
    run vvp -N both
}

# columns FILE PORT...: their values in each row of a CSV file.
columns() {
    awk -F , -v ports="${*:2}" 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; next }
        { n = split(ports, port, " "); for (i = 1; i <= n; i++) printf "%s ", $at[port[i]]; print "" }
        ' "$1"
}

@test "both traces match the RTL, and keep the rules of its ports" {
    for code in "" "--family linear --outer bch --data-bits 12 --length 32" "--m 3 --stuck 1"; do
        read -ra flags <<<"$code"
        [[ -z $code ]] || { rm -rf ./* && rmstuck gen "${flags[@]}" --name ecc --out .; }
        replay
        assert_status 0
        assert_equal "$output" "$(jq -r '"nvm_trace", "nvm_alt_trace" | . as $stem |
            "\($stem).hex: \($manifest[0][$stem].rows) cycles match"' -n \
            --slurpfile manifest vectors/manifest.json)"
    done
}

@test "the traces of word80 have every status, retries, stalls and several open reads" {
    rmstuck vectors --preset word80 --count 0 --out v >/dev/null
    assert_equal "$(for trace in v/nvm{,_alt}_trace.csv; do
        columns "$trace" rsp_valid_o rsp_write_o rsp_status_o
    done | grep ^0x1 | sort -u | wc -l)" 8
    columns v/nvm_trace.csv rsp_retried_o | grep -q 0x1
    columns v/nvm_trace.csv ram_req_o ram_we_o ram_gnt_i | grep -q '0x1 0x1 0x0'
    columns v/nvm_trace.csv rsp_valid_o rsp_ready_i | grep -q '0x1 0x0'
    columns v/nvm_alt_trace.csv ram_req_o ram_gnt_i ram_rvalid_i | grep -q '0x1 0x1 0x1'
    assert_equal "$(jq -c '[.nvm_trace, .nvm_alt_trace | .parameters[]]' v/manifest.json)" \
        "[1000,0,8,32,1,1000,1,2,1,3]"
}

@test "a fault on any output is noticed, and named" {
    cp ecc_tb_nvm_trace.v good.v
    for port in req_ready idle rsp_valid rsp_{write,data,status,stuck,retried} \
        ram_{req,we,addr,wdata,wmask}; do
        sed -E "s/^( *\.${port}_o *)\(.*\)/\1()/" good.v >ecc_tb_nvm_trace.v
        replay
        assert_status 1
        [[ $output == *"nvm_trace.hex cycle "*": mismatch on "@("${port}_o"|"the response")* ]] ||
            fail "$port: $output"
    done
}

@test "the two traces may be missing together, as in release 1.1, but not singly" {
    rm vectors/nvm_trace.hex
    replay
    assert_status 1
    assert_contains "$output" "cannot open vectors/nvm_trace.hex"
    rm vectors/nvm_alt_trace.hex
    replay
    assert_status 0
    assert_contains "$output" "note: nvm_alt_trace.hex is not checked; vectors from rmstuck 1.1"
}

@test "the datasheet's instantiation works as pasted, on a slow RAM with stuck cells" {
    rmstuck gen --preset word80 --name ecc --out ecc --no-vectors
    cd ecc
    sed -n '/^ecc_nvm /,/^);$/p' ecc.md >pasted.vh
    run -0 iverilog -g2005 -Wportbind -DRMSTUCK_ASSERTIONS -s pasted_tb -o pasted -c ecc_nvm.f \
        "$BATS_TEST_DIRNAME/pasted_tb.v"
    assert_equal "$output" ""
    assert_equal "$(vvp -N pasted)" PASS
}
