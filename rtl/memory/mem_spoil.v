// The cells to invert in a word that cannot be stored, so that it reads as uncorrectable.
//
// Deal the cells into t + 1 columns, cell x into column x mod (t + 1). Every codeword has an even
// number of ones in each column, so a word with an odd number in all is t + 1 cells from any. The
// stuck cells make some columns odd. In each of the others, the first sound cell of a few rows,
// spread over the word, is inverted.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_spoil (
    input  wire                    enable_i,
    input  wire [`NAME_CORRECT:0]  odd_i,      // the columns that the stuck cells make odd
    input  wire [`NAME_LENGTH-1:0] sound_i,    // the cells that are not stuck
    output wire [`NAME_LENGTH-1:0] invert_o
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
      wire [COLUMNS-1:0] still_even;
      if (row == 0) begin : g_first
        assign still_even = enable_i ? ~odd_i : {COLUMNS{1'b0}};
      end else begin : g_later
        assign still_even = g_row[row-1].still_even & ~g_row[row-1].sound;
      end
      wire [COLUMNS-1:0] sound = sound_i[FIRST+:COLUMNS];
      assign invert_o[FIRST+:COLUMNS] = still_even & sound;
      if (NEXT > FIRST + COLUMNS) begin : g_gap
        assign invert_o[NEXT-1:FIRST+COLUMNS] = {NEXT - FIRST - COLUMNS{1'b0}};
      end
    end
  endgenerate

  wire unused_other_rows = &sound_i;
endmodule

`default_nettype wire
