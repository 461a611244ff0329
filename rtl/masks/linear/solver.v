// Finds a linear mask that has wanted values at given cells, by Gaussian elimination over GF(2).
//
// A mask is a sum of basis masks, and its key has one bit for each of them. A cell with a wanted
// value is one linear equation in the bits of the key: a vector that marks the bits to be summed,
// and the value of their sum. The solver keeps the equations as a triangle of rows. In row i, the
// highest set bit is bit i. Bit i of the key is called a pivot if row i is in use, and free if not.
//
// Adding a cell takes one step a clock. If the equation's highest set bit is a pivot, that row is
// added to the equation, which clears the bit. If it is free, the equation becomes that row, and
// the work ends. An equation with no bit left follows from the earlier ones or contradicts them. In
// the second case its cell is refused: no solution will give it the wanted value.
//
// Solving takes one clock for each pivot. The free bits of the key come from free_i, and the pivots
// are then worked out from the lowest up. The rows stay as they are, so the user may solve again
// with other free bits, or add more cells.
//
// add_i and solve_i are taken at an edge with ready_o high, and add_i goes first. clear_i acts at
// any edge and overrides both.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_solver (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        clear_i,    // forget all cells, and abandon any work
    output wire                        ready_o,

    input  wire                        add_i,
    input  wire [`NAME_M-1:0]          cell_i,     // below the code's length
    input  wire                        wanted_i,   // the mask's value at that cell
    output wire                        refused_o,  // in the last clock of adding a refused cell

    input  wire                        solve_i,
    input  wire [`NAME_LABEL_BITS-1:0] free_i,     // its bits at the pivots are ignored
    output wire [`NAME_LABEL_BITS-1:0] pivots_o,
    output wire [`NAME_LABEL_BITS-1:0] solution_o  // from ready_o after solve_i to the next solve_i
);
  localparam integer L = `NAME_LABEL_BITS;
  localparam [L-1:0] NONE = {L{1'b0}};

  // Bit i of the result tells whether a bit above i is set, or a bit below i.
  function automatic [L-1:0] any_above(input [L-1:0] bits);
    integer reach;
    begin
      any_above = bits >> 1;
      for (reach = 1; reach < L; reach = 2 * reach) any_above = any_above | (any_above >> reach);
    end
  endfunction

  function automatic [L-1:0] any_below(input [L-1:0] bits);
    integer reach;
    begin
      any_below = bits << 1;
      for (reach = 1; reach < L; reach = 2 * reach) any_below = any_below | (any_below << reach);
    end
  endfunction

  reg         adding_q;
  reg         solving_q;
  reg [L-1:0] pivots_q;
  reg [L-1:0] work_q;      // while adding, the equation's vector; else the pivots to work out
  reg         wanted_q;    // the right-hand side of that equation
  reg [L-1:0] solution_q;  // zero at each pivot that has not been worked out

  // Bit j of a cell's equation is the value of basis mask j at that cell. Each basis mask is a
  // polynomial of degree 2 at most in the bits of the cell's number, so no ROM is needed.
  wire [L-1:0] equation;
  NAME_quadratic #(
      .VARIABLES(`NAME_M),
      .OUTPUTS  (L),
      .MATRIX   (`NAME_TERMS_OF_KEY)
  ) u_equation (
      .point_i(cell_i),
      .value_o(equation)
  );

  // The row that this clock works on, one-hot.
  wire [L-1:0] highest = work_q & ~any_above(work_q);
  wire [L-1:0] lowest = work_q & ~any_below(work_q);
  wire [L-1:0] current = solving_q ? lowest : highest;
  wire [L-1:0] stores = adding_q ? highest & ~pivots_q : NONE;

  // The triangle. Row i holds its bits below i, and its right-hand side. A row that is not
  // in use may hold anything.
  wire [L-1:0] row;
  wire         row_wanted;
  genvar i;
  generate
    for (i = 0; i < L; i = i + 1) begin : g_row
      reg [i:0] row_q;  // the right-hand side is in bit 0, and the vector's bit j in bit j + 1
      wire [L:0] entry = {work_q, wanted_q};
      wire unused_from_pivot_up = &entry[L:i+1];
      always @(posedge clk_i) begin
        if (stores[i]) row_q <= entry[i:0];
      end

      wire [L:0] shown = {{L - i{1'b0}}, row_q & {i + 1{current[i]}}};
      wire [L:0] so_far;
      if (i == 0) begin : g_first
        assign so_far = shown;
      end else begin : g_later
        assign so_far = g_row[i-1].so_far | shown;
      end
    end
  endgenerate
  assign {row, row_wanted} = g_row[L-1].so_far;

  wire reduces = |(highest & pivots_q);
  wire [L-1:0] later = work_q & ~current;
  wire pivot_value = row_wanted ^ (^(row & solution_q));
  wire adds = ready_o && add_i;
  wire solves = ready_o && solve_i && !add_i;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      adding_q  <= 1'b0;
      solving_q <= 1'b0;
      pivots_q  <= NONE;
    end else if (clear_i) begin
      adding_q  <= 1'b0;
      solving_q <= 1'b0;
      pivots_q  <= NONE;
    end else begin
      adding_q  <= adds || (adding_q && reduces);
      solving_q <= (solves && |pivots_q) || (solving_q && |later);
      pivots_q  <= pivots_q | stores;
    end
  end

  always @(posedge clk_i) begin
    if (ready_o) begin
      work_q   <= add_i ? equation : pivots_q;
      wanted_q <= wanted_i;
    end else begin
      work_q   <= adding_q ? later ^ row : later;
      wanted_q <= wanted_q ^ row_wanted;
    end

    if (solves && !clear_i) solution_q <= free_i & ~pivots_q;
    else if (solving_q && pivot_value) solution_q <= solution_q | lowest;
  end

  assign ready_o    = !adding_q && !solving_q;
  assign refused_o  = adding_q && work_q == NONE && wanted_q;
  assign pivots_o   = pivots_q;
  assign solution_o = solution_q;

  `NAME_ASSERT(the_solver_does_one_thing_at_a_time, !(adding_q && solving_q))
  `NAME_ASSERT(only_pivots_are_worked_out, !solving_q || (work_q & ~pivots_q) == NONE)
endmodule

`default_nettype wire
