// For t = 1: turns the places that NAME_locate has found into a word with a 1 in each flipped cell.
// The places are {address, odd}, and the cell at that address is flipped if odd is set.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_flips (
    input  wire [`NAME_PLACES_BITS-1:0] places_i,  // from NAME_locate
    input  wire                         near_i,    // from NAME_locate
    input  wire                         enable_i,
    output wire [`NAME_LENGTH-1:0]      flips_o    // zero unless near and enabled
);
  wire odd = places_i[0];
  wire [`NAME_M-1:0] address = places_i[`NAME_M:1];
  NAME_cubes u_cubes (
      .may_be_0_i(~address), .may_be_1_i(address), .enable_i(enable_i & odd), .cells_o(flips_o));

  // If the word is not near a codeword, odd is clear or the address is past the end of the word.
  // Either way no cell is marked, so near_i is not needed.
  wire unused_near = near_i;
endmodule

`default_nettype wire
