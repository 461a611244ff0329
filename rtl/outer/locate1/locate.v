// t = 1: the first check is the parity of the flips, and the others spell the address of a single
// one.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_locate #(
    parameter [6:0] REGISTERS = 7'd0,  // bit k: cut k of the decoder has a register
    parameter [0:0] HELD = 1'b0        // 1: word_i stays until the outputs have been used
) (
    input  wire                         clk_i,
    input  wire [6:0]                   load_i,   // bit k: the register at cut k takes a value
    input  wire [`NAME_LENGTH-1:0]      word_i,
    output wire                         clean_o,  // if HELD: word_i passes every check, at once
    // These follow the places' cut.
    output wire                         done_o,
    output wire                         near_o,   // a codeword lies within t flips
    output wire [`NAME_FLIPS_BITS-1:0]  count_o,
    output wire [`NAME_PLACES_BITS-1:0] places_o  // where they are, as NAME_flips takes it
);
  localparam integer M = `NAME_M;
  localparam integer LENGTH = `NAME_LENGTH;

  wire [M:0] syndrome;
  NAME_syndrome #(.BITS(M + 1)) u_syndrome (.word_i(word_i), .syndrome_o(syndrome));
  NAME_delay #(.WIDTH(M + 1), .REGISTERS(REGISTERS), .FIRST(1), .LAST(3)) u_places (
      .clk_i(clk_i), .load_i(load_i), .value_i(syndrome), .value_o(places_o));

  wire odd = places_o[0];
  wire [M-1:0] address = places_o[M:1];

  assign clean_o = HELD && ~|syndrome;
  assign done_o = 1'b1;
  assign near_o = odd ? {1'b0, address} < LENGTH[M:0] : address == {M{1'b0}};
  assign count_o = odd;
endmodule

`default_nettype wire
