// Multiplies a vector by a constant matrix over GF(2).

`default_nettype none

module NAME_matrix #(
    parameter integer ROWS = 1,
    parameter integer COLUMNS = 1,
    parameter [ROWS*COLUMNS-1:0] MATRIX = {ROWS * COLUMNS{1'b0}}  // row i in bits i*COLUMNS and up
) (
    input  wire [COLUMNS-1:0] vector_i,
    output wire [ROWS-1:0]    vector_o
);
  genvar i;
  generate
    for (i = 0; i < ROWS; i = i + 1) begin : g_row
      assign vector_o[i] = ^(vector_i & MATRIX[i*COLUMNS+:COLUMNS]);
    end
  endgenerate
endmodule

`default_nettype wire
