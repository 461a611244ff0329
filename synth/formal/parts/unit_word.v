// One data bit, and the word that it alone is stored as when no cell is stuck.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module unit_word (
    input  wire [`core_M-1:0]         bit_i,
    output wire [`core_DATA_BITS-1:0] data_o,
    output wire [`core_LENGTH-1:0]    word_o
);
  wire [`core_UNMASKED_BITS-1:0] unused_unmasked;
  assign data_o = 1 << bit_i;
  encode u_encode (
      .mutant_i(4'd0),
      .data_i(data_o),
      .list_i({`LIST_BITS{1'b0}}),
      .word_o(word_o),
      .unmasked_o(unused_unmasked)
  );
endmodule

`default_nettype wire
