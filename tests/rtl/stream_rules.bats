#!/usr/bin/env bats
# With RMSTUCK_ASSERTIONS, a sender that breaks a rule of the stream is told which one.

load common

setup() {
    enter_scratch
    rmstuck gen --preset paper8 --stages 0 --no-vectors --name c --out .
}

# stalled MODULE PAYLOAD_PORT CHANGE [OPTION...]: offers a word that is not taken, then makes CHANGE.
stalled() {
    cat >tb.v <<END
module tb;
  reg clk = 0, rst_n = 1, valid = 0;
  reg [7:0] payload = 0;
  c_$1 u (
      .clk_i(clk), .rst_ni(rst_n), .in_valid_i(valid), .$2(payload), .out_ready_i(1'b0));
  initial begin
    #1 rst_n = 0;
    #1 {rst_n, valid} = 2'b11;
    repeat (4) #1 clk = !clk;
    $3;
    repeat (4) #1 clk = !clk;
  end
endmodule
END
    iverilog -g2012 "${@:4}" -s tb -o tb.vvp -c c.f tb.v 2>/dev/null
    run vvp -N tb.vvp
}

# assert_rules MODULE PAYLOAD_PORT
assert_rules() {
    stalled "$@" 'valid = 1' -DRMSTUCK_ASSERTIONS
    assert_status 0
    stalled "$@" 'valid = 0' -DRMSTUCK_ASSERTIONS
    assert_status 1
    assert_contains "$output" u_input_stream.valid_stays_high_until_ready
    stalled "$@" 'payload = 3' -DRMSTUCK_ASSERTIONS
    assert_status 1
    assert_contains "$output" u_input_stream.payload_stays_unchanged_until_ready
    stalled "$@" 'payload = 3'
    assert_status 0
}

@test "the encoder's sender" {
    assert_rules encoder "stuck_en_i(2'd0), .stuck_cell_i(6'd0), .stuck_value_i(2'd0), .data_i"
}

@test "the decoder's sender" { assert_rules decoder word_i; }
@test "the quick decoder's sender" { assert_rules quick_decoder word_i; }

@test "a reset frees the sender" {
    stalled decoder word_i '{rst_n, valid} = 0; #1 rst_n = 1' -DRMSTUCK_ASSERTIONS
    assert_status 0
}
