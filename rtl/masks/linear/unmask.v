// For the quick decoder: removes from a word its flips and the linear mask that a key names. There
// is no register. Every key names a mask.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_unmask #(
    parameter [0:0] SHOWS_MASK = 1'b0  // 1: mask_o is in use
) (
    input  wire [`NAME_LABEL_BITS-1:0] key_i,    // from NAME_key
    input  wire [`NAME_LENGTH-1:0]     word_i,
    input  wire [`NAME_LENGTH-1:0]     flips_i,
    output wire                        named_o,  // the key names a mask
    output wire [`NAME_LENGTH-1:0]     mask_o,
    output wire [`NAME_LENGTH-1:0]     word_o    // word_i itself, if it names none
);
  wire [`NAME_LENGTH-1:0] first, second, third;
  NAME_shares u_shares (.key_i(key_i), .shares_o({third, second, first}));

  // The word arrives early, so adding it to one share first saves a level of gates. If mask_o is
  // in use too, that order would cost one more gate for each cell.
  wire [`NAME_LENGTH-1:0] corrected = word_i ^ flips_i;
  assign mask_o = (first ^ second) ^ third;
  assign word_o = SHOWS_MASK ? corrected ^ mask_o : (first ^ second) ^ (third ^ corrected);
  assign named_o = 1'b1;
endmodule

`default_nettype wire
