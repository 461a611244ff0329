// The encoder and both decoders side by side, so that one simulation covers all three.

`include "NAME_params.vh"
`default_nettype none

module top (
    input  wire                           clk_i,
    input  wire                           rst_ni,

    input  wire                           encoder_in_valid_i,
    output wire                           encoder_in_ready_o,
    input  wire [`NAME_DATA_BITS-1:0]     encoder_data_i,
    input  wire [`NAME_SLOTS-1:0]         encoder_stuck_en_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] encoder_stuck_cell_i,
    input  wire [`NAME_SLOTS-1:0]         encoder_stuck_value_i,
    output wire                           encoder_out_valid_o,
    input  wire                           encoder_out_ready_i,
    output wire [`NAME_LENGTH-1:0]        encoder_word_o,
    output wire [`NAME_UNMASKED_BITS-1:0] encoder_unmasked_o,

    // A core of release 1.0 has none.
`ifndef FIRST_RELEASE
    input  wire                           quick_decoder_in_valid_i,
    output wire                           quick_decoder_in_ready_o,
    input  wire [`NAME_LENGTH-1:0]        quick_decoder_word_i,
    output wire                           quick_decoder_out_valid_o,
    input  wire                           quick_decoder_out_ready_i,
    output wire [`NAME_DATA_BITS-1:0]     quick_decoder_data_o,
    output wire [1:0]                     quick_decoder_status_o,
    output wire [`NAME_FLIPS_BITS-1:0]    quick_decoder_flips_o,
`endif

    input  wire                           decoder_in_valid_i,
    output wire                           decoder_in_ready_o,
    input  wire [`NAME_LENGTH-1:0]        decoder_word_i,
    output wire                           decoder_out_valid_o,
    input  wire                           decoder_out_ready_i,
    output wire [`NAME_DATA_BITS-1:0]     decoder_data_o,
    output wire [1:0]                     decoder_status_o,
    output wire [`NAME_FLIPS_BITS-1:0]    decoder_flips_o
);
  NAME_encoder u_encoder (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .in_valid_i(encoder_in_valid_i), .in_ready_o(encoder_in_ready_o), .data_i(encoder_data_i),
      .stuck_en_i(encoder_stuck_en_i), .stuck_cell_i(encoder_stuck_cell_i),
      .stuck_value_i(encoder_stuck_value_i),
      .out_valid_o(encoder_out_valid_o), .out_ready_i(encoder_out_ready_i),
      .word_o(encoder_word_o), .unmasked_o(encoder_unmasked_o));

  NAME_decoder u_decoder (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .in_valid_i(decoder_in_valid_i), .in_ready_o(decoder_in_ready_o), .word_i(decoder_word_i),
      .out_valid_o(decoder_out_valid_o), .out_ready_i(decoder_out_ready_i),
      .data_o(decoder_data_o), .status_o(decoder_status_o), .flips_o(decoder_flips_o));

`ifndef FIRST_RELEASE
  NAME_quick_decoder u_quick_decoder (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .in_valid_i(quick_decoder_in_valid_i), .in_ready_o(quick_decoder_in_ready_o),
      .word_i(quick_decoder_word_i),
      .out_valid_o(quick_decoder_out_valid_o), .out_ready_i(quick_decoder_out_ready_i),
      .data_o(quick_decoder_data_o), .status_o(quick_decoder_status_o),
      .flips_o(quick_decoder_flips_o));
`endif
endmodule

`default_nettype wire
