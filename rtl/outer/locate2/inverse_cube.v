// Looks up 1 / x^3 in GF(2^M). For x = 0 it gives 1.
//
// The table has one row for each bit of the result, with a column for each x.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_inverse_cube (
    input  wire [`NAME_M-1:0] element_i,
    output wire [`NAME_M-1:0] inverse_o
);
  localparam integer M = `NAME_M;
  localparam integer ELEMENTS = 1 << M;
  localparam [M*ELEMENTS-1:0] TABLE = `NAME_INVERSE_CUBE;

  genvar j;
  generate
    for (j = 0; j < M; j = j + 1) begin : g_bit
      localparam [ELEMENTS-1:0] ROW = TABLE[j*ELEMENTS+:ELEMENTS];
      assign inverse_o[j] = ROW[element_i];
    end
  endgenerate
endmodule

`default_nettype wire
