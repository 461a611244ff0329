// Turns a label, which is what a mask holds in the label cells, into the key of that compact mask.
// The key is the number y and the bit c that name the mask, as {y, c}.
//
// The lowest label cell holds c, and each of the others holds c XOR one bit of y. So every label
// names a mask, and the key is a linear function of the label.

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

  assign key_o[0] = label_i[0];
  NAME_product #(.ROWS(Q), .COLUMNS(Q + 1), .MATRIX(`NAME_Y_OF_LABEL), .ONE_HOT(ONE_HOT)) u_y (
      .vector_i(label_i), .product_o(key_o[Q:1]));
endmodule

`default_nettype wire
