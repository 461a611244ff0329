// Marks the cells of a word that lie in any of several subcubes. A subcube is the set of cells
// whose addresses have given values in some bits and any value in the others. With all bits given
// it is a single cell, and this module is then an address decoder.
//
// The word is laid out as a grid: the low half of a cell's address picks its column, and the high
// half its row. A subcube is where some rows cross some columns, so it costs one AND gate a cell.

`include "NAME_params.vh"
`default_nettype none

module NAME_cubes #(
    parameter integer CUBES = 1,            // how many there are
    parameter integer CELLS = `NAME_LENGTH  // width of the result, up to 2^M
) (
    // Bit k*M + i: in cube k, bit i of a cell's address may have that value.
    input  wire [CUBES*`NAME_M-1:0] may_be_0_i,
    input  wire [CUBES*`NAME_M-1:0] may_be_1_i,
    input  wire [CUBES-1:0]         enable_i,    // bit k: cube k counts
    output wire [CELLS-1:0]         cells_o
);
  localparam integer M = `NAME_M;
  localparam integer LOW = M / 2;
  localparam integer COLUMNS = 1 << LOW;
  localparam integer ROWS = 1 << (M - LOW);

  genvar k, half, i, row;
  generate
    for (k = 0; k < CUBES; k = k + 1) begin : g_cube
      for (half = 0; half < 2; half = half + 1) begin : g_half
        localparam integer BITS = half == 0 ? LOW : M - LOW;
        localparam integer LINES = 1 << BITS;
        localparam integer FIRST = k * M + half * LOW;
        // The lines that each address bit allows. A half has six bits at most.
        for (i = 0; i < 6; i = i + 1) begin : g_bit
          wire [LINES-1:0] lines;
          if (i < BITS) begin : g_used
            localparam [LINES-1:0] SET = {LINES >> (i + 1){{1 << i{1'b1}}, {1 << i{1'b0}}}};
            assign lines = (may_be_1_i[FIRST+i] ? SET : {LINES{1'b0}}) |
                           (may_be_0_i[FIRST+i] ? ~SET : {LINES{1'b0}});
          end else begin : g_spare
            assign lines = {LINES{1'b1}};
          end
        end
        // Many lines share each gate of these two groups.
        wire [LINES-1:0] coarse = (g_bit[2].lines & g_bit[3].lines) & g_bit[5].lines;
        wire [LINES-1:0] fine = (g_bit[0].lines & g_bit[1].lines) & g_bit[4].lines;
      end
      wire [COLUMNS-1:0] columns = g_half[0].fine & g_half[0].coarse;
      wire [ROWS-1:0] rows = g_half[1].fine & (enable_i[k] ? g_half[1].coarse : {ROWS{1'b0}});

      wire [ROWS*COLUMNS-1:0] cube;
      for (row = 0; row < ROWS; row = row + 1) begin : g_row
        assign cube[row*COLUMNS+:COLUMNS] = rows[row] ? columns : {COLUMNS{1'b0}};
      end

      wire [ROWS*COLUMNS-1:0] so_far;
      if (k == 0) begin : g_first
        assign so_far = cube;
      end else begin : g_later
        assign so_far = cube | g_cube[k-1].so_far;
      end
    end
  endgenerate

  wire [ROWS*COLUMNS-1:0] all_cells = g_cube[CUBES-1].so_far;
  assign cells_o = all_cells[CELLS-1:0];

  wire unused_past_the_end = &all_cells;
endmodule

`default_nettype wire
