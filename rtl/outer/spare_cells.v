// Picks up to t + 1 working cells for NAME_spoil to invert, where t is the number of flips that the
// code corrects.
//
// Lay the word out in rows of t + 1 cells, so that cell x is in column x mod (t + 1). For each
// column that is asked for, the result has the first cell that is not stuck. To save logic, only
// eight rows are looked at. They are spread over the word, since stuck cells often come in
// clusters. A column whose cells are stuck in all those rows gives no cell.

`include "NAME_params.vh"
`default_nettype none

module NAME_spare_cells (
    input  wire [`NAME_CORRECT:0]  columns_i,  // those to pick a cell from
    input  wire [`NAME_LENGTH-1:0] sound_i,    // the cells that are not stuck
    output wire [`NAME_LENGTH-1:0] cells_o
);
  localparam integer N = `NAME_LENGTH;
  localparam integer COLUMNS = `NAME_CORRECT + 1;
  localparam integer WHOLE_ROWS = N / COLUMNS;
  localparam integer ROWS = WHOLE_ROWS < 8 ? WHOLE_ROWS : 8;

  genvar row;
  generate
    for (row = 0; row < ROWS; row = row + 1) begin : g_row
      localparam integer FIRST = row * WHOLE_ROWS / ROWS * COLUMNS;
      localparam integer NEXT = row == ROWS - 1 ? N : (row + 1) * WHOLE_ROWS / ROWS * COLUMNS;
      wire [COLUMNS-1:0] open;  // the columns that still lack their cell
      if (row == 0) begin : g_first
        assign open = columns_i;
      end else begin : g_later
        assign open = g_row[row-1].open & ~g_row[row-1].sound;
      end
      wire [COLUMNS-1:0] sound = sound_i[FIRST+:COLUMNS];
      assign cells_o[FIRST+:COLUMNS] = open & sound;
      if (NEXT > FIRST + COLUMNS) begin : g_gap
        assign cells_o[NEXT-1:FIRST+COLUMNS] = {NEXT - FIRST - COLUMNS{1'b0}};
      end
    end
  endgenerate

  wire unused_other_rows = &sound_i;
endmodule

`default_nettype wire
