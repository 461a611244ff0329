// Expands an entry of the mask ROM to the recursive mask that it stands for, or to that mask's
// complement.
//
// With TREE_LEAVES = 0 an entry is the whole mask. Otherwise the mask is stored as a decision tree
// on the address bits, each of whose leaves is a subcube of cells. Bit 0 of the entry is the
// background, the value of most leaves. The other bits describe up to TREE_LEAVES leaves that have
// the opposite value, in the form that NAME_cubes takes.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_expand (
    input  wire [`NAME_ENTRY_BITS-1:0] entry_i,
    input  wire                        complement_i,
    input  wire                        enable_i,
    output wire [`NAME_LENGTH-1:0]     mask_o         // zero unless enabled
);
  localparam integer N = `NAME_LENGTH;
  localparam integer LEAVES = `NAME_TREE_LEAVES;
  localparam [N-1:0] ONES = {N{1'b1}};

  generate
    if (LEAVES > 0) begin : g_tree
      localparam integer BITS = LEAVES * `NAME_M;
      wire background = entry_i[0];
      wire [N-1:0] leaves;
      NAME_cubes #(.CUBES(LEAVES)) u_cubes (
          .may_be_0_i(entry_i[1+:BITS]), .may_be_1_i(entry_i[1+BITS+:BITS]),
          .enable_i({LEAVES{enable_i}}), .cells_o(leaves));
      assign mask_o = leaves ^ (enable_i & (complement_i ^ background) ? ONES : ~ONES);
    end else begin : g_full
      assign mask_o = enable_i ? entry_i ^ (complement_i ? ONES : ~ONES) : ~ONES;
    end
  endgenerate
endmodule

`default_nettype wire
