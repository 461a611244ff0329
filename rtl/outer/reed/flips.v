// For t >= 7: the word with a 1 in each flipped cell. NAME_locate already gives the places in that
// form, so this only switches them on or off.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_flips (
    input  wire [`NAME_PLACES_BITS-1:0] places_i,  // from NAME_locate
    input  wire                         near_i,    // from NAME_locate
    input  wire                         enable_i,
    output wire [`NAME_LENGTH-1:0]      flips_o    // zero unless near and enabled
);
  assign flips_o = near_i & enable_i ? places_i : {`NAME_LENGTH{1'b0}};
endmodule

`default_nettype wire
