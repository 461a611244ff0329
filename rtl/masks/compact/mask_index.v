// Two facts about the indices of NAME_mask_at, for a sweep that starts at a word's present mask and
// counts only real masks: the index of the mask that a key names, and whether an index names a mask.
// In the compact family a mask's key is its index, and every index names a mask.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mask_index (
    input  wire [`NAME_LABEL_BITS-1:0] key_i,    // from NAME_key
    output wire [`NAME_INDEX_BITS-1:0] index_o,  // of its mask

    input  wire [`NAME_INDEX_BITS-1:0] index_i,
    output wire                        exists_o  // index_i names a mask of its own
);
  assign index_o  = key_i;
  assign exists_o = 1'b1;

  wire unused_index = &index_i;
endmodule

`default_nettype wire
