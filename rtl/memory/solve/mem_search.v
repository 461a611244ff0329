// Proposes a mask for a write whose stuck cells are known. This is the variant for the linear
// family, whose masks are too many to try: NAME_solver_word works one out.
//
// A search lasts as long as active_i is high, and the controller puts index_o on the write path.
// That index stays zero while the solver reads the cells. So wrong_i then shows the stuck cells
// that disagree with the bare codeword, and the mask must be 1 at just those stuck cells.
//
// The solution is then the index for one clock. Two clocks later, the count of the cells that its
// mask leaves wrong arrives at the controller. scored_o marks that clock.
//
// If some cell is wrong, the zero mask is scored in the next clock. The solver takes the cells in
// ascending order, so for one low cell it may give up several higher ones. The zero mask has been
// tried already, and a word that it can store must not fail.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_mem_search (
    input  wire                        clk_i,
    input  wire                        rst_ni,
    input  wire                        active_i,
    input  wire [`NAME_LENGTH-1:0]     stuck_i,         // the same throughout a search
    input  wire [`NAME_LENGTH-1:0]     wrong_i,         // under the index of the clock before
    output wire [`NAME_INDEX_BITS-1:0] index_o,         // zero outside a search
    output wire                        scored_o,        // defined only with active_i
    output wire [`NAME_INDEX_BITS-1:0] scored_index_o,
    output wire                        last_o           // with scored_o: no other mask will follow
);
  localparam integer INDEX_BITS = `NAME_INDEX_BITS;
  localparam [INDEX_BITS-1:0] ZERO = {INDEX_BITS{1'b0}};

  localparam [2:0] START = 3'd0;  // also outside a search
  localparam [2:0] ADD = 3'd1;    // the stuck cells go to the solver
  localparam [2:0] SOLVE = 3'd2;
  localparam [2:0] SHOW = 3'd3;   // the solution is the index
  localparam [2:0] COUNT = 3'd4;  // its mask is on the word
  localparam [2:0] SCORE = 3'd5;
  localparam [2:0] SCORE_ZERO = 3'd6;

  reg [2:0] phase_d, phase_q;

  wire                  ready;
  wire [INDEX_BITS-1:0] solution;
  wire [INDEX_BITS-1:0] unused_pivots;
  wire                  unused_refused;
  NAME_solver_word u_solver (
      .clk_i     (clk_i),
      .rst_ni    (rst_ni),
      .start_i   (active_i && phase_q == START),
      .stuck_i   (stuck_i),
      .wanted_i  (wrong_i),
      .ready_o   (ready),
      .refused_o (unused_refused),
      .solve_i   (phase_q == ADD),
      .free_i    (ZERO),
      .pivots_o  (unused_pivots),
      .solution_o(solution)
  );

  always @* begin
    case (phase_q)
      START:   phase_d = active_i ? ADD : START;
      ADD:     phase_d = ready ? SOLVE : ADD;
      SOLVE:   phase_d = ready ? SHOW : SOLVE;
      SHOW:    phase_d = COUNT;
      COUNT:   phase_d = SCORE;
      SCORE:   phase_d = SCORE_ZERO;
      default: phase_d = START;
    endcase
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) phase_q <= START;
    else phase_q <= phase_d;
  end

  assign index_o        = phase_q == SHOW ? solution : ZERO;
  assign scored_o       = phase_q == SCORE || last_o;
  assign scored_index_o = last_o ? ZERO : solution;
  assign last_o         = phase_q == SCORE_ZERO;

  `NAME_ASSERT(the_solver_is_never_interrupted, active_i || phase_q == START || last_o)
endmodule

`default_nettype wire
