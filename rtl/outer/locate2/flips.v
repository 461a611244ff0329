// For the BCH code, t = 2: turns the places that NAME_locate has found into a word with a 1 in each
// flipped cell. The places are two addresses, each with a bit that says whether it is a flip.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_flips (
    input  wire [`NAME_PLACES_BITS-1:0] places_i,  // from NAME_locate
    input  wire                         near_i,    // from NAME_locate
    input  wire                         enable_i,
    output wire [`NAME_LENGTH-1:0]      flips_o    // zero unless near and enabled
);
  wire [2*`NAME_M-1:0] addresses;
  wire [1:0] flipped;
  assign {addresses, flipped} = places_i;

  NAME_cubes #(.CUBES(2)) u_cubes (
      .may_be_0_i(~addresses), .may_be_1_i(addresses),
      .enable_i(flipped & {2{near_i & enable_i}}), .cells_o(flips_o));
endmodule

`default_nettype wire
