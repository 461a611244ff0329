// The claims about a stream, for the encoder `piped`. The right result is that of the combinational
// `core`. A linear code has none, and the claim about order does not apply.

`include "core_params.vh"
`include "core_tables.vh"
`include "piped_params.vh"
`include "piped_tables.vh"
`include "formal.vh"
`default_nettype none

module encoder_stream #(
    parameter integer WAIT = 0  // the longest that a word waits for a linear code's solver
) (
    input  wire                       clk_i,
    input  wire [3:0]                 mutant_i,
    input  wire [1:0]                 claim_i,
    input  wire                       reset_i,
    input  wire                       watch_i,
    input  wire                       in_valid_i,
    input  wire                       out_ready_i,
    input  wire [`core_DATA_BITS-1:0] data_i,
    input  wire [`LIST_BITS-1:0]      list_i,
    output wire                       fail_o
);
  localparam integer SLOTS = `core_SLOTS;
  localparam integer STAGES = `piped_ENCODER_STAGES;
  localparam integer GROUPS = `core_LANES / `piped_LANES;
  localparam integer REQUEST = `core_DATA_BITS + `LIST_BITS;

  // Only a core that looks ahead relies on the sender to hold a word until it is accepted.
  wire rst_n, in_ready, out_valid;
  reg held_q = 1'b0;
  reg [REQUEST-1:0] held_request_q = 0;
  wire in_valid = in_valid_i || held_q;
  wire [REQUEST-1:0] request = held_q ? held_request_q : {data_i, list_i};
  always @(posedge clk_i) begin
    held_q <= `piped_LOOK_AHEAD != 0 && rst_n && in_valid && !in_ready;
    held_request_q <= request;
  end

  wire [`core_LENGTH-1:0] word, seen_word, right_word;
  wire [`core_UNMASKED_BITS-1:0] unmasked, seen_unmasked, right_unmasked;
  piped_encoder u_encoder (
      .clk_i(clk_i), .rst_ni(rst_n), .in_valid_i(in_valid), .in_ready_o(in_ready),
      .data_i(request[REQUEST-1:`LIST_BITS]), .stuck_en_i(request[0+:SLOTS]),
      .stuck_cell_i(request[SLOTS+:SLOTS*`core_M]),
      .stuck_value_i(request[`LIST_BITS-1-:SLOTS]), .out_valid_o(out_valid),
      .out_ready_i(out_ready_i), .word_o(word), .unmasked_o(unmasked));

  wire [`core_DATA_BITS-1:0] data;
  wire [`LIST_BITS-1:0] list;
  encode u_reference (
      .mutant_i(4'd0),
      .data_i(data),
      .list_i(list),
      .word_o(right_word),
      .unmasked_o(right_unmasked)
  );

  stream_claim #(
      .STAGES(STAGES),
      .PATIENCE(STAGES + `piped_LOOK_AHEAD + GROUPS - 1 + WAIT),
      .IN(REQUEST),
      .OUT(`core_LENGTH + `core_UNMASKED_BITS)
  ) u_claim (
      .clk_i(clk_i),
      .mutant_i(mutant_i),
      .claim_i(claim_i),
      .reset_i(reset_i),
      .watch_i(watch_i),
      .rst_no(rst_n),
      .in_valid_i(in_valid),
      .in_ready_i(in_ready),
      .request_i(request),
      .out_valid_i(out_valid),
      .out_ready_i(out_ready_i),
      .result_i({word, unmasked}),
      .request_o({data, list}),
      .result_o({seen_word, seen_unmasked}),
      .wrong_i({seen_word, seen_unmasked} != {right_word, right_unmasked}),
      .fail_o(fail_o)
  );
endmodule

`default_nettype wire
