// The masks that a write of NAME_nvm tries, for the linear family, which has too many to list. The
// other families have a module of the same name. Here a mask's index is its key: its coefficients.
//
// Each stuck cell is an equation: the mask must equal ideal_i there, so that the cell does not
// change. The solver takes them once, when run_i rises. They fix some coefficients, the pivots, and
// leave the others free. The first solution takes the free ones from the word's present mask, so it
// is that mask if that fits. Each further solution varies them, up to SEARCH solutions in all. The
// equations are taken from the lowest cell up, and one that contradicts those before it is dropped.
// Every solution leaves just the dropped cells wrong.
//
// A solution takes one clock, and one more for each pivot. present_i, ideal_i and avoid_i must not
// change from the clock after run_i rises until it falls. With show_i, mask_o is instead the mask
// of index shown_i, a clock later.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_nvm_masks #(
    parameter integer SEARCH = 1  // solutions to offer at most
) (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        run_i,
    input  wire [`NAME_LABEL_BITS-1:0] present_i,  // the key of the present mask
    input  wire [`NAME_LENGTH-1:0]     ideal_i,    // the mask values that change no cell
    input  wire [`NAME_LENGTH-1:0]     avoid_i,    // the stuck cells
    input  wire                        show_i,
    input  wire [`NAME_INDEX_BITS-1:0] shown_i,

    output wire [`NAME_INDEX_BITS-1:0] start_o,    // the index of the present mask
    output reg                         valid_o,    // a mask is offered
    output reg                         last_o,     // none follows; ignore all later offers
    output reg  [`NAME_INDEX_BITS-1:0] index_o,
    output wire [`NAME_LENGTH-1:0]     mask_o
);
  localparam integer KEY = `NAME_LABEL_BITS;
  localparam integer VARIED = KEY < 32 ? KEY : 32;  // only the lowest coefficients are varied
  localparam integer COUNT_BITS = SEARCH > 1 ? $clog2(SEARCH) : 1;
  localparam integer LAST = SEARCH - 1;

  reg                  ran_q;       // run_i was high in the clock before
  reg                  solving_q;   // the solver has been asked for a solution in this run
  reg                  final_q;     // that is the last one
  reg [COUNT_BITS-1:0] solutions_q; // it has been asked for so many

  wire ready, last_offset, unused_refused;
  wire [KEY-1:0] pivots, solution;
  wire [VARIED-1:0] offset;
  wire asks = ran_q && ready;

  reg [KEY-1:0] free;
  always @* begin
    free = present_i;
    free[VARIED-1:0] = present_i[VARIED-1:0] ^ offset;
  end

  NAME_solver_word u_solver (
      .clk_i     (clk_i),
      .rst_ni    (rst_ni),
      .start_i   (!ran_q),
      .stuck_i   (avoid_i),
      .wanted_i  (ideal_i),
      .ready_o   (ready),
      .refused_o (unused_refused),
      .solve_i   (ran_q),
      .free_i    (free),
      .pivots_o  (pivots),
      .solution_o(solution)
  );

  NAME_nvm_offset #(.BITS(VARIED)) u_offset (
      .clk_i(clk_i), .run_i(ran_q), .step_i(ready), .variable_i(~pivots[VARIED-1:0]),
      .offset_o(offset), .last_o(last_offset));

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) ran_q <= 1'b0;
    else ran_q <= run_i;
  end

  // In the clock in which the solver is asked for one solution, it shows the one before.
  always @(posedge clk_i) begin
    if (!ran_q) begin
      solving_q   <= 1'b0;
      solutions_q <= {COUNT_BITS{1'b0}};
    end else if (ready) begin
      solving_q   <= 1'b1;
      solutions_q <= solutions_q + 1'b1;
      final_q     <= last_offset || solutions_q == LAST[COUNT_BITS-1:0];
    end
    valid_o <= asks && solving_q;
    last_o  <= asks && solving_q && final_q;
    index_o <= show_i ? shown_i : solution;
  end

  assign start_o = present_i;
  NAME_expand u_mask (.key_i(index_o), .mask_o(mask_o));

  wire unused_high_pivots = &pivots;
endmodule

`default_nettype wire
