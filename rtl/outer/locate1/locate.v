// t = 1: the first check is the parity of the flips, and the others spell the address of a single one.

`include "NAME_params.vh"
`default_nettype none

module NAME_locate (
    input  wire                         clk_i,
    input  wire [6:0]                   load_i,
    input  wire [`NAME_LENGTH-1:0]      word_i,   // after cut 0; the outputs are after cut 3
    output wire                         done_o,
    output wire                         near_o,   // a codeword lies within t flips
    output wire [`NAME_FLIPS_BITS-1:0]  count_o,
    output wire [`NAME_PLACES_BITS-1:0] places_o  // where they are, as NAME_flips takes it
);
  localparam integer M = `NAME_M;
  localparam integer LENGTH = `NAME_LENGTH;

  wire [M:0] syndrome;
  NAME_syndrome #(M + 1) u_syndrome (.word_i(word_i), .syndrome_o(syndrome));

  wire [M-1:0] address;
  wire odd;
  NAME_delay #(M + 1, `NAME_DECODER_REGISTERS, 1, 3) u_delay (
      clk_i, load_i, syndrome, {address, odd});

  assign done_o = 1'b1;
  assign near_o = odd ? {1'b0, address} < LENGTH[M:0] : address == {M{1'b0}};
  assign count_o = odd;
  assign places_o = {address, odd};
endmodule

`default_nettype wire
