// The claims about a write and a read, for a linear code, whose encoder is never combinational. One
// word is offered after a reset, and what comes out within WAIT clocks is read back with any flips.
// All registers start with any value, and the reset leaves those that hold data as they are.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module solved_trip #(
    parameter integer WAIT = 1  // the longest that a word waits for the solver
) (
    input  wire                       clk_i,
    input  wire [3:0]                 mutant_i,
    input  wire [`core_DATA_BITS-1:0] data_i,
    input  wire [`LIST_BITS-1:0]      list_i,
    input  wire [`core_LENGTH-1:0]    flips_i,
    output wire                       fail_o
);
  localparam integer SLOTS = `core_SLOTS;
  localparam integer DUE = 2 + WAIT;  // after the reset, the offer and the wait
  localparam integer BITS = $clog2(DUE + 1);

  reg [BITS-1:0] clock_q = 0;
  reg [`core_DATA_BITS-1:0] data_q = 0;
  reg [`LIST_BITS-1:0] list_q = 0;
  wire offers = clock_q == 1;
  wire is_due = clock_q == DUE[BITS-1:0];
  always @(posedge clk_i) begin
    if (!is_due) clock_q <= clock_q + 1'b1;
    if (offers) {data_q, list_q} <= {data_i, list_i};
  end

  // The receiver never takes the word, so it is judged on every clock that it stays.
  wire valid, unused_ready;
  wire [`core_LENGTH-1:0] word;
  wire [`core_UNMASKED_BITS-1:0] unmasked;
  core_encoder u_encoder (
      .clk_i(clk_i), .rst_ni(clock_q != 0), .in_valid_i(offers), .in_ready_o(unused_ready),
      .data_i(data_i), .stuck_en_i(list_i[0+:SLOTS]), .stuck_cell_i(list_i[SLOTS+:SLOTS*`core_M]),
      .stuck_value_i(list_i[`LIST_BITS-1-:SLOTS]), .out_valid_o(valid), .out_ready_i(1'b0),
      .word_o(word), .unmasked_o(unmasked));

  wire written, misread;
  wire [`READING_BITS-1:0] reading;
  write_claim u_write (.list_i(list_q), .word_i(word), .unmasked_i(unmasked), .holds_o(written));
  decode u_decode (.mutant_i(mutant_i), .word_i(word ^ flips_i), .reading_o(reading));
  read_claim u_read (.data_i(data_q), .flips_i(flips_i), .reading_i(reading), .broken_o(misread));

  assign fail_o = valid ? !written || misread : is_due;
endmodule

`default_nettype wire
