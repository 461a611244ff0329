// The key {y, c} of the compact mask that has a given label. Mask (y, c) reads c at cell 0 and
// c + y_j at the j-th pivot. So every label names a mask, and the key is linear in the label.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_key #(
    // 1: label_i has one bit set at most, so none cancels another and an OR serves as their sum.
    parameter [0:0] ONE_HOT = 1'b0
) (
    input  wire [`NAME_LABEL_BITS-1:0] label_i,
    output wire [`NAME_LABEL_BITS-1:0] key_o
);
  localparam integer Q = `NAME_Q;
  localparam [Q*(Q+1)-1:0] Y_OF_LABEL = `NAME_Y_OF_LABEL;

  assign key_o[0] = label_i[0];

  genvar j;
  generate
    for (j = 0; j < Q; j = j + 1) begin : g_y
      wire [Q:0] terms = label_i & Y_OF_LABEL[j*(Q+1)+:Q+1];
      assign key_o[1+j] = ONE_HOT ? |terms : ^terms;
    end
  endgenerate
endmodule

`default_nettype wire
