// For the proof of the RTL's own assertions: the encoder and both decoders of `piped`, each behind
// a sender that keeps the rules, with any receiver and any reset. It makes no claim of its own.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module codec_rules #(
    parameter integer MODULE = 0  // 0: the encoder; 1: the decoder; 2: the quick decoder
) (
    input  wire                               clk_i,
    input  wire                               reset_i,
    input  wire                               offer_i,
    input  wire [`core_LENGTH+`LIST_BITS-1:0] payload_i,
    input  wire                               out_ready_i,
    output wire                               fail_o
);
  localparam integer N = `core_LENGTH;
  localparam integer SLOTS = `core_SLOTS;

  reg started_q = 1'b0;
  always @(posedge clk_i) started_q <= 1'b1;
  wire rst_n = started_q && !reset_i;

  wire valid, ready, unused_held, unused_valid;
  wire [N-1:0] word;
  wire [`LIST_BITS-1:0] list;
  sender #(.WIDTH(N + `LIST_BITS)) u_sender (
      .clk_i(clk_i), .rst_ni(rst_n), .offer_i(offer_i), .payload_i(payload_i), .ready_i(ready),
      .held_o(unused_held), .valid_o(valid), .payload_o({word, list}));
  wire unused_payload = &{word, list};

  generate
    if (MODULE == 0) begin : g_encoder
      wire [N-1:0] unused_word;
      wire [`core_UNMASKED_BITS-1:0] unused_unmasked;
      piped_encoder u_encoder (
          .clk_i(clk_i), .rst_ni(rst_n), .in_valid_i(valid), .in_ready_o(ready),
          .data_i(word[`core_DATA_BITS-1:0]), .stuck_en_i(list[0+:SLOTS]),
          .stuck_cell_i(list[SLOTS+:SLOTS*`core_M]), .stuck_value_i(list[`LIST_BITS-1-:SLOTS]),
          .out_valid_o(unused_valid), .out_ready_i(out_ready_i), .word_o(unused_word),
          .unmasked_o(unused_unmasked));
    end else begin : g_decoders
      wire [`core_DATA_BITS-1:0] unused_data;
      wire [1:0] unused_status;
      wire [`core_FLIPS_BITS-1:0] unused_flips;
      if (MODULE == 1) begin : g_pipelined
        piped_decoder u_decoder (
            .clk_i(clk_i), .rst_ni(rst_n), .in_valid_i(valid), .in_ready_o(ready), .word_i(word),
            .out_valid_o(unused_valid), .out_ready_i(out_ready_i), .data_o(unused_data),
            .status_o(unused_status), .flips_o(unused_flips));
      end else begin : g_quick
        piped_quick_decoder u_decoder (
            .clk_i(clk_i), .rst_ni(rst_n), .in_valid_i(valid), .in_ready_o(ready), .word_i(word),
            .out_valid_o(unused_valid), .out_ready_i(out_ready_i), .data_o(unused_data),
            .status_o(unused_status), .flips_o(unused_flips));
      end
    end
  endgenerate

  assign fail_o = 1'b0;
endmodule

`default_nettype wire
