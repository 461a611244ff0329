// t = 0: a word is a codeword or it is not.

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
  wire failed, failed_3;
  NAME_syndrome u_syndrome (.word_i(word_i), .syndrome_o(failed));
  NAME_delay #(1, `NAME_DECODER_REGISTERS, 1, 3) u_delay (clk_i, load_i, failed, failed_3);

  assign done_o = 1'b1;
  assign near_o = ~failed_3;
  assign count_o = 1'b0;
  assign places_o = 1'b0;
endmodule

`default_nettype wire
