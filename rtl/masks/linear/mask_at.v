// The linear mask that has a given index, a clock later. The index is the mask's key: one
// coefficient for each basis mask, as NAME_solver finds them. Basis mask 0 is all ones.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mask_at (
    input  wire                        clk_i,
    input  wire [`NAME_INDEX_BITS-1:0] index_i,  // bit 0 complements the mask
    output wire [`NAME_LENGTH-1:0]     mask_o    // of the index of the clock before
);
  reg [`NAME_INDEX_BITS-1:0] key_q;
  always @(posedge clk_i) key_q <= index_i;

  NAME_expand u_expand (
      .key_i (key_q),
      .mask_o(mask_o)
  );
endmodule

`default_nettype wire
