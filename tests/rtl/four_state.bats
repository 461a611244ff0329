#!/usr/bin/env bats
# What only a four-state simulator shows. The code is the paper's worked example.

load common

setup() {
    enter_scratch
    rmstuck gen --preset paper8 --stages 1 --no-vectors --name c --out .
}

# simulate: the testbench on standard input, as SystemVerilog.
simulate() {
    cat >tb.v
    iverilog -g2012 -s tb -o tb.vvp -c c.f tb.v
    vvp -N tb.vvp
}

@test "stuck-cell inputs that never leave their initial value count" {
    word=$(simulate <<'END'
module tb;
  reg clk = 0, rst_n = 1;
  reg [1:0] enable = 2'b11, value = 2'b11;
  reg [5:0] cells = {3'd5, 3'd2};
  wire [7:0] word;
  c_encoder u (
      .clk_i(clk), .rst_ni(rst_n), .in_valid_i(1'b1), .data_i(4'hb), .stuck_en_i(enable),
      .stuck_cell_i(cells), .stuck_value_i(value), .out_ready_i(1'b1), .word_o(word));
  initial begin
    #1 rst_n = 0;
    #1 rst_n = 1;
    #1 clk = 1;
    #1 $display("%h", word);
  end
endmodule
END
    )
    assert_equal "$word" 36
}

# on_unknown_ram WRITE: one request to a RAM that reads as X, with clear_i high. Prints the ready, the
# counters of reads ORed over all clocks, and the response's valid.
on_unknown_ram() {
    simulate <<END
module tb;
  reg clk = 0, rst_n = 1, valid = 1;
  reg [15:0] seen = 0;
  wire ready;
  wire [15:0] corrected, uncorrectable;
  c_mem u (
      .clk_i(clk), .rst_ni(rst_n), .req_valid_i(valid), .req_ready_o(ready), .req_write_i(1'b$1),
      .req_addr_i(10'd0), .req_data_i(4'hb), .req_verify_i(1'b1), .req_stuck_en_i(2'd0),
      .req_stuck_cell_i(6'd0), .req_stuck_value_i(2'd0), .rsp_ready_i(1'b1), .ram_rdata_i(8'hxx),
      .inject_i(8'd0), .clear_i(1'b1), .corrected_reads_o(corrected),
      .uncorrectable_reads_o(uncorrectable));
  initial begin
    #1 rst_n = 0;
    #1 rst_n = 1;
    repeat (9) begin
      #1 clk = 1;
      #1 {clk, valid, seen} = {2'b00, seen | corrected | uncorrectable};
    end
    \$display("%b %0d %b", ready, seen, u.rsp_valid_o);
  end
endmodule
END
}

@test "a read of unwritten RAM during a clear leaves the counters known" {
    assert_equal "$(on_unknown_ram 0)" "1 0 0"
}

@test "an unknown read-back shows on the response, and is no silent hang" {
    [[ $(on_unknown_ram 1) == *" x" ]]
}

# quick_reads OPTIONS...: from power-up, the quick decoder gets the zero codeword, an unknown word, and
# the zero codeword with cell 1 flipped. Prints for each the wait, the OR of the data and the
# high bit of the status.
quick_reads() {
    rmstuck gen "$@" --no-vectors --name q --out "q$*"
    cd "q$*" || return
    cat >tb.v <<'END'
`include "q_params.vh"
module tb;
  reg clk = 0, rst_n = 1;
  reg [`q_LENGTH-1:0] word;
  wire ready;
  wire [`q_DATA_BITS-1:0] data;
  wire [1:0] status;
  q_quick_decoder u (
      .clk_i(clk), .rst_ni(rst_n), .in_valid_i(1'b1), .in_ready_o(ready), .word_i(word),
      .out_ready_i(1'b1), .data_o(data), .status_o(status));

  task read(input [`q_LENGTH-1:0] value);
    integer waited;
    word = value;
    #1 for (waited = 0; ready !== 1'b1 && waited < 99; waited++) repeat (2) #1 clk = !clk;
    $write("%0d,%b,%b ", waited, |data, status[1]);
    repeat (2) #1 clk = !clk;
  endtask

  initial begin
    #1 rst_n = 0;
    #1 rst_n = 1;
    read(0);
    read('x);
    read(2);
  end
endmodule
END
    iverilog -g2012 -s tb -o tb.vvp -c q.f tb.v
    vvp -N tb.vvp
}

@test "an unknown word passes the quick decoder at once, and leaves nothing unknown behind" {
    assert_equal "$(quick_reads --m 4 --stuck 3 --correct 1)" "0,0,0 0,x,x 2,0,0 "
    assert_equal "$(quick_reads --m 5 --stuck 3 --correct 3 --family compact)" "0,0,0 0,x,x 3,0,0 "
    assert_equal "$(quick_reads --m 5 --stuck 0 --correct 7)" "0,0,0 0,x,x 9,0,0 "
    assert_equal "$(quick_reads --m 5 --stuck 3 --outer bch --family linear)" "0,0,0 0,x,x 4,0,0 "
}

# The first word needs no mask, so it leaves while the solver's registers are still unknown. The
# second has cell 0 stuck at 1, which the all-one mask fits.
@test "a linear encoder's first words are known" {
    rmstuck gen --m 3 --stuck 3 --family linear --stages 1 --no-vectors --name c --out linear
    cd linear
    words=$(simulate <<'END'
module tb;
  reg clk = 0, rst_n = 1, valid = 0, value = 0;
  wire done;
  wire [7:0] word;
  c_encoder u (
      .clk_i(clk), .rst_ni(rst_n), .in_valid_i(valid), .data_i(4'h0), .stuck_en_i(3'b001),
      .stuck_cell_i(9'd0), .stuck_value_i({3{value}}), .out_valid_o(done), .out_ready_i(1'b1),
      .word_o(word));
  initial begin
    #1 rst_n = 0;
    #1 rst_n = 1;
    for (integer clock = 0; clock < 20; clock++) begin
      {valid, value} = {clock < 2, clock == 1};
      #1 if (done !== 1'b0) $write("%0d,%b,%h ", clock, done, word);
      repeat (2) #1 clk = !clk;
    end
  end
endmodule
END
    )
    assert_equal "$words" "1,1,00 6,1,ff "
}
