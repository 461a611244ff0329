// The union of some subcubes of cells: leaves of a decision tree, or single cells. Each cube costs one
// AND gate a cell.

`include "NAME_params.vh"
`default_nettype none

module NAME_cubes #(
    parameter integer CUBES = 1,
    parameter integer CELLS = `NAME_LENGTH
) (
    input  wire [CUBES*`NAME_M-1:0] may_be_0_i,  // for each cube and address bit
    input  wire [CUBES*`NAME_M-1:0] may_be_1_i,
    input  wire [CUBES-1:0]         enable_i,
    output wire [CELLS-1:0]         cells_o
);
  localparam integer M = `NAME_M;
  localparam integer ROWS = `NAME_ROWS;
  localparam integer COLUMNS = `NAME_COLUMNS;

  genvar k, row;
  generate
    for (k = 0; k < CUBES; k = k + 1) begin : g_cube
      wire [ROWS-1:0] rows;
      wire [COLUMNS-1:0] columns;
      NAME_halves u_halves (
          .may_be_0_i(may_be_0_i[k*M+:M]), .may_be_1_i(may_be_1_i[k*M+:M]), .enable_i(enable_i[k]),
          .rows_o(rows), .columns_o(columns));

      wire [ROWS*COLUMNS-1:0] cube, so_far;
      for (row = 0; row < ROWS; row = row + 1) begin : g_row
        assign cube[row*COLUMNS+:COLUMNS] = rows[row] ? columns : {COLUMNS{1'b0}};
      end
      if (k == 0) begin : g_first
        assign so_far = cube;
      end else begin : g_later
        assign so_far = cube | g_cube[k-1].so_far;
      end
    end
  endgenerate

  wire [ROWS*COLUMNS-1:0] all_cells = g_cube[CUBES-1].so_far;
  assign cells_o = all_cells[CELLS-1:0];

  wire unused_cut_cells = &all_cells;
endmodule

`default_nettype wire
