// Decodes a set of cells, given by the values that each address bit may take, into the rows and the
// columns that it covers when the word is laid out as a square.

`include "NAME_params.vh"
`default_nettype none

module NAME_halves (
    input  wire [`NAME_M-1:0]       may_be_0_i,
    input  wire [`NAME_M-1:0]       may_be_1_i,
    input  wire                     enable_i,
    output wire [`NAME_ROWS-1:0]    rows_o,
    output wire [`NAME_COLUMNS-1:0] columns_o
);
  localparam integer M = `NAME_M;
  localparam integer COLUMN_BITS = `NAME_COLUMNS - 1;

  // Whether the address is allowed, judged by the bits in `judged` alone.
  function allows(input [M-1:0] address, input [M-1:0] judged, input [M-1:0] zero,
                  input [M-1:0] one);
    allows = &(~judged | (address & one) | (~address & zero));
  endfunction

  genvar i;
  generate
    for (i = 0; i < `NAME_ROWS; i = i + 1) begin : g_row
      localparam integer ADDRESS = i * `NAME_COLUMNS;
      assign rows_o[i] = enable_i &
          allows(ADDRESS[M-1:0], ~COLUMN_BITS[M-1:0], may_be_0_i, may_be_1_i);
    end
    for (i = 0; i < `NAME_COLUMNS; i = i + 1) begin : g_column
      localparam integer ADDRESS = i;
      assign columns_o[i] = allows(ADDRESS[M-1:0], COLUMN_BITS[M-1:0], may_be_0_i, may_be_1_i);
    end
  endgenerate
endmodule

`default_nettype wire
