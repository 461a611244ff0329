// Which slots disagree with a word. Each reads its cell through one-hot selects, which take about half
// the area of a tree of multiplexers.

`include "NAME_params.vh"
`default_nettype none

module NAME_disagree (
    input  wire [`NAME_LENGTH-1:0]        word_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,
    input  wire [`NAME_SLOTS-1:0]         value_i,
    output wire [`NAME_SLOTS-1:0]         disagrees_o
);
  localparam integer M = `NAME_M;
  localparam integer N = `NAME_LENGTH;
  localparam integer ROWS = `NAME_ROWS;
  localparam integer COLUMNS = `NAME_COLUMNS;

  genvar j, row;
  generate
    for (j = 0; j < `NAME_SLOTS; j = j + 1) begin : g_slot
      wire [ROWS-1:0] rows;
      wire [COLUMNS-1:0] columns;
      NAME_halves u_halves (
          .may_be_0_i(~cell_i[j*M+:M]), .may_be_1_i(cell_i[j*M+:M]), .enable_i(1'b1),
          .rows_o(rows), .columns_o(columns));

      wire [ROWS-1:0] column;
      for (row = 0; row < ROWS; row = row + 1) begin : g_row
        localparam integer CELLS = N - row * COLUMNS < COLUMNS ? N - row * COLUMNS : COLUMNS;
        if (CELLS > 0) begin : g_cells
          assign column[row] = |(word_i[row*COLUMNS+:CELLS] & columns[CELLS-1:0]);
        end else begin : g_cut
          assign column[row] = 1'b0;
        end
      end
      assign disagrees_o[j] = (|(column & rows)) ^ value_i[j];
      wire unused_cut_columns = &columns;
    end
  endgenerate
endmodule

`default_nettype wire
