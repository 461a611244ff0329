// Expands a key to the linear mask that it names. The code has one fixed word, called a basis mask,
// for each label cell. A linear mask is the XOR of any of them, and its key has bit j set if basis
// mask j is among those.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_expand (
    input  wire [`NAME_LABEL_BITS-1:0] key_i,
    output wire [`NAME_LENGTH-1:0]     mask_o
);
  wire [`NAME_LENGTH-1:0] first, second, third;
  NAME_shares u_shares (.key_i(key_i), .shares_o({third, second, first}));

  assign mask_o = (first ^ second) ^ third;
endmodule

`default_nettype wire
