// Inverting a data bit, and the stuck values wherever its unit word is 1, adds that word to the result.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module encoder_step (
    input  wire [3:0]                 mutant_i,
    input  wire [`core_M-1:0]         bit_i,
    input  wire [`core_DATA_BITS-1:0] data_i,
    input  wire [`LIST_BITS-1:0]      list_i,
    output wire                       fail_o
);
  localparam integer SLOTS = `core_SLOTS;

  wire [`core_DATA_BITS-1:0] unit_data;
  wire [`core_LENGTH-1:0] unit, word, moved_word;
  wire [SLOTS-1:0] unused_listed, held;
  unit_word u_unit (.bit_i(bit_i), .data_o(unit_data), .word_o(unit));
  cells_of u_cells (.list_i(list_i), .word_i(unit), .listed_o(unused_listed), .held_o(held));

  wire [`LIST_BITS-1:0] moved_list = list_i ^ {held, {`LIST_BITS - SLOTS{1'b0}}};
  wire [`core_UNMASKED_BITS-1:0] unmasked, moved_unmasked;
  encode u_before (
      .mutant_i(4'd0),
      .data_i(data_i),
      .list_i(list_i),
      .word_o(word),
      .unmasked_o(unmasked)
  );
  encode u_after (
      .mutant_i(mutant_i),
      .data_i(data_i ^ unit_data),
      .list_i(moved_list),
      .word_o(moved_word),
      .unmasked_o(moved_unmasked)
  );

  assign fail_o = {moved_word, moved_unmasked} != {word ^ unit, unmasked};
endmodule

`default_nettype wire
