// NAME_solver for a controller, which has its stuck cells as a word-wide vector.
//
// start_i forgets all earlier cells. The stuck cells then go to the solver in ascending order, so a
// cell is left wrong only if the stuck cells below it force that. While the solver works on one
// cell, the next is found. ready_o is low from the clock after start_i until the last cell is in,
// and stuck_i and wanted_i must not change in those clocks.
//
// To keep that search small, the word is cut into rows of about the square root of its length. The
// next cell is the lowest that is left in the present row, or else in the next row that has any.
// These rows are slices of the word, and have nothing to do with those of the solver's triangle.
//
// After that, solve_i gives a solution as NAME_solver describes, as often as the user likes. It is
// taken at an edge with ready_o high. start_i acts at any edge and overrides it.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_solver_word (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        start_i,
    input  wire [`NAME_LENGTH-1:0]     stuck_i,
    input  wire [`NAME_LENGTH-1:0]     wanted_i,   // the mask's value at each stuck cell
    output wire                        ready_o,
    output wire                        refused_o,  // one clock for each cell that stays wrong

    input  wire                        solve_i,
    input  wire [`NAME_LABEL_BITS-1:0] free_i,
    output wire [`NAME_LABEL_BITS-1:0] pivots_o,
    output wire [`NAME_LABEL_BITS-1:0] solution_o
);
  localparam integer M = `NAME_M;
  localparam integer N = `NAME_LENGTH;
  localparam integer COLUMN_BITS = (M + 1) / 2;
  localparam integer COLUMNS = 1 << COLUMN_BITS;
  localparam integer ROWS = (N + COLUMNS - 1) / COLUMNS;

  function automatic [COLUMNS-1:0] row_of(input [N-1:0] word, input [M-1:0] number);
    reg [ROWS*COLUMNS-1:0] whole_rows;
    integer r;
    begin
      whole_rows = {ROWS * COLUMNS{1'b0}};
      whole_rows[N-1:0] = word;
      row_of = {COLUMNS{1'b0}};
      for (r = 0; r < ROWS; r = r + 1) begin
        row_of = row_of | (number == r[M-1:0] ? whole_rows[r*COLUMNS+:COLUMNS] : {COLUMNS{1'b0}});
      end
    end
  endfunction

  reg               walking_q;  // there may be stuck cells that the solver has not taken
  reg               offered_q;  // one of them waits for the solver; else the walk has just begun
  reg [M-1:0]       row_q;      // of that cell
  reg [COLUMNS-1:0] left_q;     // that cell, and the stuck cells above it in its row

  wire [ROWS-1:0] rows_ahead;  // those that have a stuck cell, and have not been entered
  genvar place;
  generate
    for (place = 0; place < ROWS; place = place + 1) begin : g_row
      localparam integer FIRST = place * COLUMNS;
      localparam integer LAST = place == ROWS - 1 ? N - 1 : FIRST + COLUMNS - 1;
      wire entered = offered_q && (place == 0 || row_q >= place[M-1:0]);
      assign rows_ahead[place] = |stuck_i[LAST:FIRST] && !entered;
    end
  endgenerate

  wire [M-1:0] next_row, column;
  wire         unused_value;
  NAME_lowest #(
      .WIDTH     (ROWS),
      .INDEX_BITS(M)
  ) u_row (
      .bits_i  (rows_ahead),
      .values_i(rows_ahead),
      .index_o (next_row),
      .value_o (unused_value)
  );

  wire [COLUMNS-1:0] rest = left_q & (left_q - 1'b1);  // all but the lowest
  wire               stays_in_row = offered_q && |rest;
  wire               found = stays_in_row || |rows_ahead;

  wire wanted;
  NAME_lowest #(
      .WIDTH     (COLUMNS),
      .INDEX_BITS(M)
  ) u_column (
      .bits_i  (left_q),
      .values_i(row_of(wanted_i, row_q)),
      .index_o (column),
      .value_o (wanted)
  );

  wire solver_ready;
  wire advances = walking_q && solver_ready;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      walking_q <= 1'b0;
      offered_q <= 1'b0;
    end else if (start_i) begin
      walking_q <= 1'b1;
      offered_q <= 1'b0;
    end else if (advances) begin
      walking_q <= found;
      offered_q <= found;
    end
  end

  always @(posedge clk_i) begin
    if (advances) begin
      row_q  <= stays_in_row ? row_q : next_row;
      left_q <= stays_in_row ? rest : row_of(stuck_i, next_row);
    end
  end

  NAME_solver u_solver (
      .clk_i     (clk_i),
      .rst_ni    (rst_ni),
      .clear_i   (start_i),
      .ready_o   (solver_ready),
      .add_i     (offered_q),
      .cell_i    ((row_q << COLUMN_BITS) | column),
      .wanted_i  (wanted),
      .refused_o (refused_o),
      .solve_i   (solve_i && !walking_q),
      .free_i    (free_i),
      .pivots_o  (pivots_o),
      .solution_o(solution_o)
  );

  assign ready_o = solver_ready && !walking_q;

`ifdef RMSTUCK_ASSERTIONS
  reg           walked_q;  // the clock before was part of this walk
  reg [2*N-1:0] earlier_q;
  wire [2*N-1:0] problem = {stuck_i, stuck_i & wanted_i};
  always @(posedge clk_i) begin
    walked_q  <= walking_q && !start_i;
    earlier_q <= problem;
  end
  `NAME_ASSERT(the_stuck_cells_hold_still_while_the_solver_reads_them,
               !(walking_q && walked_q) || start_i || problem == earlier_q)
`endif
endmodule

`default_nettype wire
