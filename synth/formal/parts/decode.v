// The combinational decoder as a function, with the faults of its mutants.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module decode (
    input  wire [3:0]               mutant_i,
    input  wire [`core_LENGTH-1:0]  word_i,
    output reg  [`READING_BITS-1:0] reading_o
);
  localparam integer COUNT = `core_FLIPS_BITS;

  wire unused_ready, unused_valid;
  wire [`core_DATA_BITS-1:0] data;
  wire [1:0] status;
  wire [COUNT-1:0] count;
  core_decoder u_decoder (
      .clk_i(1'b0), .rst_ni(1'b1), .in_valid_i(1'b1), .in_ready_o(unused_ready), .word_i(word_i),
      .out_valid_o(unused_valid), .out_ready_i(1'b1), .data_o(data), .status_o(status),
      .flips_o(count));

  // Three of the faults show only at the most flips that the code corrects.
  wire at_limit = !status[1] && count == `core_CORRECT;
  always @* begin
    reading_o = {data, status, count};
    reading_o[COUNT+2] = data[0] ^ (at_limit && mutant_i == `WRONG_DATA);
    reading_o[COUNT+1] = status[1] && mutant_i != `NEVER_FLAGS;
    reading_o[COUNT] = status[0] ^ (at_limit && mutant_i == `WRONG_STATUS);
    reading_o[0] = count[0] ^ (at_limit && mutant_i == `WRONG_COUNT);
  end
endmodule

`default_nettype wire
