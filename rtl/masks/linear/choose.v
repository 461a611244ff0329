// For the encoder: finds a linear mask that has the wanted bit at each listed cell. The code has
// one fixed word, called a basis mask, for each label cell. A linear mask is the XOR of any of
// them, and its key has bit j set if basis mask j is among those.
//
// The word waits in the encoder's register at SEARCH_CUT until done_o. Meanwhile its cells go to
// NAME_solver in ascending order, each as one equation, and the solver is then asked for the key of
// the mask. The order decides which cell stays wrong if no mask fits them all. Slots that name the
// same cell also want the same bit, as NAME_slots sees to, so they are handed over as one.
//
// If no slot wants a 1, the zero mask fits, and the word does not wait.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_choose (
    input  wire                           clk_i,
    input  wire                           rst_ni,
    input  wire [`NAME_CUTS-1:0]          load_i,    // from NAME_pipeline
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,    // from NAME_slots, before the cut CODEWORD
    input  wire [`NAME_SLOTS-1:0]         wanted_i,  // their mask bits, before the cut WANTED
    output wire                           done_o,    // the search is over
    output wire [`NAME_LENGTH-1:0]        mask_o     // after the cut RECIPE
);
  localparam integer M = `NAME_M;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam integer LABEL = `NAME_LABEL_BITS;
  localparam [`NAME_CUTS-1:0] REGISTERS = `NAME_ENCODER_REGISTERS;

  wire [SLOTS*M-1:0] cells;
  wire [SLOTS-1:0] wanted;
  NAME_delay #(
      .WIDTH(SLOTS * M), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_CODEWORD), .LAST(`NAME_CUT_WANTED)
  ) u_cells (.clk_i(clk_i), .load_i(load_i), .value_i(cell_i), .value_o(cells));
  NAME_delay #(.WIDTH(SLOTS), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_WANTED)) u_wanted (
      .clk_i(clk_i), .load_i(load_i), .value_i(wanted_i), .value_o(wanted));

  // ---- The lowest cell that the solver has not had yet

  reg [SLOTS-1:0] pending_q;  // bit j: slot j is still to be handed over
  wire [SLOTS-1:0] next;      // the pending slots that name the lowest cell
  wire [M-1:0] next_cell;

  genvar j, k;
  generate
    for (j = 0; j < SLOTS; j = j + 1) begin : g_slot
      wire [SLOTS-1:0] lower;  // bit k: slot k names a lower cell than this one
      for (k = 0; k < SLOTS; k = k + 1) begin : g_other
        assign lower[k] = cells[k*M+:M] < cells[j*M+:M];
      end
      assign next[j] = pending_q[j] && ~|(lower & pending_q);
    end

    for (k = 0; k < M; k = k + 1) begin : g_address_bit
      wire [SLOTS-1:0] column;
      for (j = 0; j < SLOTS; j = j + 1) begin : g_slot
        assign column[j] = cells[j*M+k];
      end
      assign next_cell[k] = |(column & next);
    end
  endgenerate

  // ---- Add the cells, then solve once

  wire starts = load_i[`NAME_SEARCH_CUT];
  wire adds = |pending_q;
  reg solved_q;  // the solver has been asked for the key

  wire ready, unused_refused;
  wire [LABEL-1:0] solution, unused_pivots;
  NAME_solver u_solver (
      .clk_i     (clk_i),
      .rst_ni    (rst_ni),
      .clear_i   (starts),
      .ready_o   (ready),
      .add_i     (adds),
      .cell_i    (next_cell),
      .wanted_i  (|(wanted & next)),
      .refused_o (unused_refused),
      .solve_i   (!solved_q),
      .free_i    ({LABEL{1'b0}}),
      .pivots_o  (unused_pivots),
      .solution_o(solution)
  );

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      pending_q <= {SLOTS{1'b0}};
      solved_q  <= 1'b1;
    end else if (starts) begin
      pending_q <= {SLOTS{1'b1}};
      solved_q  <= 1'b0;
    end else if (ready) begin
      pending_q <= pending_q & ~next;
      solved_q  <= !adds;
    end
  end

  wire needs_mask = |wanted;
  assign done_o = !needs_mask || (solved_q && ready);

  `NAME_ASSERT(slots_of_one_cell_want_one_bit, ~|(next & wanted) || ~|(next & ~wanted))
  `NAME_ASSERT(the_key_is_asked_for_after_the_last_cell, !(solved_q && adds))

  // ---- Expand the mask

  wire [LABEL-1:0] key;
  NAME_delay #(
      .WIDTH(LABEL), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_TESTED), .LAST(`NAME_CUT_RECIPE)
  ) u_key (.clk_i(clk_i), .load_i(load_i), .value_i(solution & {LABEL{needs_mask}}), .value_o(key));
  NAME_expand u_expand (.key_i(key), .mask_o(mask_o));
endmodule

`default_nettype wire
