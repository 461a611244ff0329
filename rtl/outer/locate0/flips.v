// For a code that corrects no flips, t = 0: the word of flipped cells, which is always zero. The
// ports are those that the other codes need.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_flips (
    input  wire [`NAME_PLACES_BITS-1:0] places_i,  // from NAME_locate
    input  wire                         near_i,    // from NAME_locate
    input  wire                         enable_i,
    output wire [`NAME_LENGTH-1:0]      flips_o    // zero unless near and enabled
);
  assign flips_o = {`NAME_LENGTH{1'b0}};

  wire unused_inputs = &{places_i, near_i, enable_i};
endmodule

`default_nettype wire
