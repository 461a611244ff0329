// Locates one flip in a word of the extended Hamming code, t = 1, and notices two.
//
// The first parity check, odd, is the XOR of all cells. The other M checks are the XOR of the
// addresses of the cells that hold a 1. All are zero for a codeword. After one flip, odd is set and
// the others spell the flipped cell's address, so the checks themselves serve as the places. The
// word is not near a codeword if that address is past its end, or if odd is clear and another check
// is not.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_locate #(
    // Bit k: the decoder's cut k has a register.
    parameter [`NAME_CUTS-1:0] REGISTERS = {`NAME_CUTS{1'b0}},
    // 1: word_i stays as it is until the outputs have been used, as in the quick decoder.
    parameter [0:0] HELD = 1'b0
) (
    input  wire                         clk_i,
    input  wire [`NAME_CUTS-1:0]        load_i,
    input  wire [`NAME_LENGTH-1:0]      word_i,
    output wire                         clean_o,  // if HELD: word_i passes every check

    // After the cut PLACES:
    output wire                         done_o,   // the other three are worked out
    output wire                         near_o,   // a codeword lies within t flips
    output wire [`NAME_FLIPS_BITS-1:0]  count_o,  // how many
    output wire [`NAME_PLACES_BITS-1:0] places_o  // where they are, as NAME_flips takes it
);
  localparam integer M = `NAME_M;
  localparam integer LENGTH = `NAME_LENGTH;

  wire [M:0] syndrome;
  NAME_syndrome #(.BITS(M + 1)) u_syndrome (.word_i(word_i), .syndrome_o(syndrome));
  NAME_delay #(
      .WIDTH(M + 1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_SYNDROME), .LAST(`NAME_CUT_PLACES)
  ) u_places (.clk_i(clk_i), .load_i(load_i), .value_i(syndrome), .value_o(places_o));

  wire odd = places_o[0];
  wire [M-1:0] address = places_o[M:1];

  assign clean_o = HELD && ~|syndrome;
  assign done_o = 1'b1;
  assign near_o = odd ? {1'b0, address} < LENGTH[M:0] : address == {M{1'b0}};
  assign count_o = odd;
endmodule

`default_nettype wire
