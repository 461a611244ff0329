// t = 3: the flipped cells, from {three addresses, odd}. An even count differs from them in cell 0.

`include "NAME_params.vh"
`default_nettype none

module NAME_flips (
    input  wire [`NAME_PLACES_BITS-1:0] places_i,
    input  wire                         near_i,
    input  wire                         enable_i,
    output wire [`NAME_LENGTH-1:0]      flips_o
);
  localparam integer N = `NAME_LENGTH;

  wire [3*`NAME_M-1:0] addresses = places_i[3*`NAME_M:1];
  wire enable = near_i & enable_i;
  wire [N-1:0] named;
  NAME_cubes #(.CUBES(3)) u_cubes (
      .may_be_0_i(~addresses), .may_be_1_i(addresses), .enable_i({3{enable}}), .cells_o(named));

  assign flips_o = {named[N-1:1], named[0] ^ (enable & ~places_i[0])};
endmodule

`default_nettype wire
