#!/usr/bin/env bats
# The datasheet's instantiations, pasted into a system at a base address and with a preloaded RAM.

load ../common

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    rmstuck gen --preset word48 --name ecc --out kit --no-vectors
    printf '\x11\x22\x33\x44\x55\x66\x77\x88' >firmware.bin
    rmstuck image --code kit/ecc.json --guard --depth 1024 --out image.hex firmware.bin
    for top in axi axi_nvm; do
        sed -n "/^ecc_$top #/,/^);\$/p" kit/ecc.md >pasted.v
        iverilog -g2005 -DRMSTUCK_ASSERTIONS -I kit -s paste_tb -o $top kit/*.v \
            "$BATS_TEST_DIRNAME/paste_tb.v"
    done
}

setup() {
    cd "$BATS_FILE_TMPDIR" || return
}

# breaks RULE MESSAGE
breaks() {
    for top in axi axi_nvm; do
        run ! vvp -N $top "+break=$1"
        assert_contains "$output" "broken rule: paste_tb.u_$top.u_bus.$2"
    done
}

@test "each top serves the preloaded image at its base address, and nothing beside it" {
    for top in axi axi_nvm; do
        assert_equal "$(vvp -N $top)" "80000000: 00 44332211
80000004: 00
80000004: 00 887766aa
80000ffc: 00 00000000
80001000: 11 00000000
7ffffffc: 11 00000000
00000000: 11 00000000"
    done
}

@test "a manager that breaks a rule of AXI is told which" {
    breaks awaddr u_write.u_burst.u_address_channel.payload_stays_unchanged_until_ready
    breaks wdata u_w_channel.payload_stays_unchanged_until_ready
    breaks wlast u_write.wlast_marks_the_last_beat_that_awlen_names
    breaks arvalid u_read.u_burst.u_address_channel.valid_stays_high_until_ready
    breaks lite_awaddr u_registers.u_aw_channel.payload_stays_unchanged_until_ready
    breaks lite_wvalid u_registers.u_w_channel.valid_stays_high_until_ready
    breaks lite_araddr u_registers.u_ar_channel.payload_stays_unchanged_until_ready
}

@test "clock and reset carry the attributes for Vivado's packager" {
    for top in axi axi_nvm; do
        yosys -q -p "read_verilog -lib -I kit kit/ecc_$top.v; write_json ports.json"
        jq -r ".modules.ecc_$top.netnames[].attributes.X_INTERFACE_PARAMETER" ports.json >found
        grep -qx 'ASSOCIATED_BUSIF s_axi:s_axil, ASSOCIATED_RESET rst_ni' found
        grep -qx 'POLARITY ACTIVE_LOW' found
    done
}
