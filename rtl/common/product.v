// Multiplies a constant bit matrix by a vector, over GF(2): each bit of the result is the XOR of
// the input bits that its row marks.

`default_nettype none

module NAME_product #(
    parameter integer ROWS = 1,     // bits in the result
    parameter integer COLUMNS = 1,  // bits in the vector
    // Row i is in bits i*COLUMNS and up.
    parameter [ROWS*COLUMNS-1:0] MATRIX = {ROWS * COLUMNS{1'b0}},
    // 1: the vector has one bit set at most, so none cancels another and an OR serves as their sum.
    parameter [0:0] ONE_HOT = 1'b0
) (
    input  wire [COLUMNS-1:0] vector_i,
    output wire [ROWS-1:0]    product_o
);
  genvar i;
  generate
    for (i = 0; i < ROWS; i = i + 1) begin : g_row
      wire [COLUMNS-1:0] marked = vector_i & MATRIX[i*COLUMNS+:COLUMNS];
      assign product_o[i] = ONE_HOT ? |marked : ^marked;
    end
  endgenerate
endmodule

`default_nettype wire
