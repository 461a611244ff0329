// The recursive family's mask for a label. The complement of a mask is a mask, so the ROM holds only
// those whose first label bit is 0. An entry is a whole mask, or its decision tree as
// {may be 1, may be 0, background}: the leaves that differ from a constant background.

`include "NAME_params.vh"
`default_nettype none

module NAME_lookup #(
    parameter [6:0] REGISTERS = 7'd0  // bit k: cut k of the decoder has a register
) (
    input  wire                        clk_i,
    input  wire [6:0]                  load_i,
    input  wire [`NAME_LABEL_BITS-1:0] label_i,   // as read, before cut 4
    input  wire [`NAME_LABEL_BITS-1:0] flips_i,   // of the label, which arrive later
    input  wire                        enable_i,
    output wire                        named_o,   // after cut 5: the label names a mask
    output wire [`NAME_LENGTH-1:0]     mask_o     // zero unless enabled and named
);
  localparam integer N = `NAME_LENGTH;
  localparam integer LABEL = `NAME_LABEL_BITS;
  localparam integer WIDTH = `NAME_ENTRY_BITS;
  localparam integer LEAVES = `NAME_TREE_LEAVES;
  localparam [N-1:0] ONES = {N{1'b1}};

  wire [LABEL-1:0] label_4;
  wire enable_4;
  NAME_delay #(LABEL + 1, REGISTERS, 4) u_cut4 (
      clk_i, load_i, {label_i ^ flips_i, enable_i}, {label_4, enable_4});

  wire found;
  wire [WIDTH-1:0] entry, entry_5;
  NAME_rom u_rom (.label_i(label_4 ^ {LABEL{label_4[0]}}), .found_o(found), .entry_o(entry));

  wire complement_5, enable_5;
  NAME_delay #(WIDTH + 3, REGISTERS, 5) u_cut5 (
      clk_i, load_i, {entry, found, label_4[0] & found, enable_4},
      {entry_5, named_o, complement_5, enable_5});

  generate
    if (LEAVES > 0) begin : g_tree
      localparam integer BITS = LEAVES * `NAME_M;
      wire [N-1:0] leaves;
      NAME_cubes #(.CUBES(LEAVES)) u_cubes (
          .may_be_0_i(entry_5[1+:BITS]), .may_be_1_i(entry_5[1+BITS+:BITS]),
          .enable_i({LEAVES{enable_5}}), .cells_o(leaves));
      assign mask_o = leaves ^ (enable_5 & (complement_5 ^ entry_5[0]) ? ONES : ~ONES);
    end else begin : g_full
      assign mask_o = enable_5 ? entry_5 ^ (complement_5 ? ONES : ~ONES) : ~ONES;
    end
  endgenerate
endmodule

`default_nettype wire
