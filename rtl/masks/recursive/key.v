// Turns a label, which is what a mask holds in the label cells, into the key by which that
// recursive mask is looked up.
//
// The complement of a mask is a mask too, so the ROM holds only those whose first label bit is 0.
// Bit 0 of the key says whether the mask is the complement of one in the ROM, and the other bits
// are the rest of that one's label. The key is a linear function of the label.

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
  localparam [`NAME_LABEL_BITS-1:0] FIRST_BIT = 1;

  wire [`NAME_LABEL_BITS-1:0] inverted = {`NAME_LABEL_BITS{label_i[0]}} & ~FIRST_BIT;
  assign key_o = ONE_HOT ? label_i | inverted : label_i ^ inverted;
endmodule

`default_nettype wire
