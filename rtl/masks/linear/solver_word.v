// NAME_solver for a controller, which has its stuck cells as a word-wide vector.
//
// start_i forgets all earlier cells. The stuck cells then go to the solver in ascending order, so a
// cell is left wrong only if the stuck cells below it force that. While the solver works on one
// cell, the next is found. ready_o is low from the clock after start_i until the last cell is in,
// and stuck_i and wanted_i must not change in those clocks.
//
// After that, solve_i gives a solution as NAME_solver describes, as often as the user likes. It is
// taken at an edge with ready_o high. start_i acts at any edge and overrides it.

`include "NAME_params.vh"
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

  reg         walking_q;  // there may be stuck cells that the solver has not taken
  reg         offered_q;  // cell_q is one, and waits for the solver; else the walk has just begun
  reg [M-1:0] cell_q;
  reg         wanted_q;

  // The cells above cell_q. Each bit of its number, from the lowest up, doubles the range covered.
  genvar level;
  generate
    for (level = 0; level <= M; level = level + 1) begin : g_level
      wire [(1<<level)-1:0] above;
      if (level == 0) begin : g_itself
        assign above = !offered_q;
      end else begin : g_double
        localparam integer HALF = 1 << (level - 1);
        wire in_upper_half = offered_q && cell_q[level-1];
        assign above = in_upper_half ? {g_level[level-1].above, {HALF{1'b0}}} :
                                       {{HALF{1'b1}}, g_level[level-1].above};
      end
    end
  endgenerate
  wire [N-1:0] ahead = stuck_i & g_level[M].above[N-1:0];
  wire unused_past_the_word = &g_level[M].above;

  wire [M-1:0] next_cell;
  wire         next_wanted;
  NAME_lowest #(
      .WIDTH     (N),
      .INDEX_BITS(M)
  ) u_next (
      .bits_i  (ahead),
      .values_i(wanted_i),
      .index_o (next_cell),
      .value_o (next_wanted)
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
      walking_q <= |ahead;
      offered_q <= |ahead;
    end
  end

  always @(posedge clk_i) begin
    if (advances) begin
      cell_q   <= next_cell;
      wanted_q <= next_wanted;
    end
  end

  NAME_solver u_solver (
      .clk_i     (clk_i),
      .rst_ni    (rst_ni),
      .clear_i   (start_i),
      .ready_o   (solver_ready),
      .add_i     (offered_q),
      .cell_i    (cell_q),
      .wanted_i  (wanted_q),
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
