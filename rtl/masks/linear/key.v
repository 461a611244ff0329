// Turns a label, which is what a mask holds in the label cells, into the key of that linear mask.
// Bit j of the key says whether basis mask j is among those that sum to the mask. Every label names
// a mask, and the key is a linear function of the label.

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
  localparam integer LABEL = `NAME_LABEL_BITS;

  NAME_product #(
      .ROWS(LABEL), .COLUMNS(LABEL), .MATRIX(`NAME_KEY_OF_LABEL), .ONE_HOT(ONE_HOT)
  ) u_key (.vector_i(label_i), .product_o(key_o));
endmodule

`default_nettype wire
