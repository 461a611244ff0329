// The compact family's mask for a label, with no ROM. Mask (y, c) reads c at cell 0 and c + y_j at the
// j-th pivot, so every label names a mask.

`include "NAME_params.vh"
`include "NAME_tables.vh"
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
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam [Q*(Q+1)-1:0] Y_OF_LABEL = `NAME_Y_OF_LABEL;

  // The label and its flips are turned into y apart, so that the late flips pass fewer gates.
  wire [Q-1:0] y_as_read, y_flips, y_4;
  wire c_4, enable_4;
  genvar j;
  generate
    for (j = 0; j < Q; j = j + 1) begin : g_y
      wire [Q:0] summed = Y_OF_LABEL[j*(Q+1)+:Q+1];
      assign y_as_read[j] = ^(label_i & summed);
      // A single flip cannot cancel another.
      assign y_flips[j] = `NAME_CORRECT == 1 ? |(flips_i & summed) : ^(flips_i & summed);
    end
  endgenerate
  NAME_delay #(Q + 2, REGISTERS, 4) u_cut4 (
      clk_i, load_i, {y_as_read ^ y_flips, label_i[0] ^ flips_i[0], enable_i},
      {y_4, c_4, enable_4});

  wire [RANK-1:0] a, a_5;
  wire c_5;
  NAME_quadratic #(.VARIABLES(Q), .OUTPUTS(RANK), .MATRIX(`NAME_A_OF_Y)) u_a (
      .point_i(y_4), .value_o(a));
  NAME_delay #(RANK + 1, REGISTERS, 5) u_cut5 (
      clk_i, load_i, {a, c_4} & {RANK + 1{enable_4}}, {a_5, c_5});

  NAME_expand u_expand (.a_i(a_5), .c_i(c_5), .mask_o(mask_o));

  assign named_o = 1'b1;
endmodule

`default_nettype wire
