// For t = 3: turns the places that NAME_locate has found into a word with a 1 in each flipped cell.
//
// The places are {three addresses, odd}. For an odd number of flips, those are the flipped cells,
// and one flip has its address three times. For an even number, cell 0 has to be inverted
// afterwards: it is either among the three but not flipped, or flipped but not among them.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_flips (
    input  wire [`NAME_PLACES_BITS-1:0] places_i,  // from NAME_locate
    input  wire                         near_i,    // from NAME_locate
    input  wire                         enable_i,
    output wire [`NAME_LENGTH-1:0]      flips_o    // zero unless near and enabled
);
  localparam integer N = `NAME_LENGTH;

  wire odd = places_i[0];
  wire [3*`NAME_M-1:0] addresses = places_i[3*`NAME_M:1];
  wire enable = near_i & enable_i;
  wire [N-1:0] addressed;
  NAME_cubes #(.CUBES(3)) u_cubes (
      .may_be_0_i(~addresses), .may_be_1_i(addresses), .enable_i({3{enable}}), .cells_o(addressed));

  assign flips_o[N-1:1] = addressed[N-1:1];
  assign flips_o[0] = addressed[0] ^ (enable & ~odd);
endmodule

`default_nettype wire
