// The encoder, which turns data and a list of stuck cells into the word to store.
//
// It first makes the data's codeword of the outer code. A stuck cell that disagrees with that
// codeword wants a 1 in the mask, and one that agrees wants a 0. NAME_choose finds a mask with
// those bits, and the word is the codeword XORed with the mask. Each entry of the list is called a
// slot.
//
// If the list names at most s cells, where s is NAME_STUCK, the word agrees with all of them.
// unmasked_o counts the listed cells that it disagrees with. Both sides are valid/ready streams,
// and words leave in order.
//
// A cut is a place where a register can stand, and NAME_tables.vh says which cuts have one. Below
// they are in capitals, and x_at_cut is the value x after that cut.
//
//   encode  CODEWORD  compare  WANTED  choose (TESTED, CHOSEN)  RECIPE  add mask  OUTPUT

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_encoder (
    input  wire                           clk_i,
    input  wire                           rst_ni,

    input  wire                           in_valid_i,
    output wire                           in_ready_o,
    input  wire [`NAME_DATA_BITS-1:0]     data_i,
    input  wire [`NAME_SLOTS-1:0]         stuck_en_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] stuck_cell_i,   // slot j in bits j*M and up
    input  wire [`NAME_SLOTS-1:0]         stuck_value_i,

    output wire                           out_valid_o,
    input  wire                           out_ready_i,
    output wire [`NAME_LENGTH-1:0]        word_o,
    output wire [`NAME_UNMASKED_BITS-1:0] unmasked_o      // listed cells that word_o disagrees with
);
  // If this module were inlined, lint would warn that its functions' variables hide the parent's.
  /* verilator no_inline_module */

  localparam integer N = `NAME_LENGTH;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam integer CELLS = SLOTS * `NAME_M;
  localparam integer COUNT = `NAME_UNMASKED_BITS;
  localparam [`NAME_CUTS-1:0] REGISTERS = `NAME_ENCODER_REGISTERS;

  wire [`NAME_CUTS-1:0] load;
  wire chosen;
  NAME_pipeline #(
      .REGISTERS(REGISTERS), .WORK_CUT(`NAME_SEARCH_CUT), .LOOK_AHEAD(`NAME_LOOK_AHEAD)
  ) u_pipeline (
      .clk_i(clk_i), .rst_ni(rst_ni), .in_valid_i(in_valid_i), .in_ready_o(in_ready_o),
      .out_valid_o(out_valid_o), .out_ready_i(out_ready_i), .done_i(chosen), .load_o(load));

  // ---- Encode the data, and clean up the list of stuck cells

  wire [N-1:0] encoded;
  NAME_codeword u_encode (.data_i(data_i), .word_o(encoded));

  wire [CELLS-1:0] clean_cell;
  wire [SLOTS-1:0] clean_value, distinct, conflict;
  NAME_slots u_slots (
      .enable_i(stuck_en_i), .cell_i(stuck_cell_i), .value_i(stuck_value_i),
      .cell_o(clean_cell), .value_o(clean_value), .distinct_o(distinct), .conflict_o(conflict));

  // ---- A stuck cell that disagrees with the codeword wants a 1 in the mask

  wire [N-1:0] codeword;
  wire [CELLS-1:0] stuck_cell;
  wire [SLOTS-1:0] stuck_value;
  NAME_delay #(.WIDTH(N), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_CODEWORD)) u_codeword (
      .clk_i(clk_i), .load_i(load), .value_i(encoded), .value_o(codeword));
  NAME_delay #(.WIDTH(CELLS), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_CODEWORD)) u_stuck_cell (
      .clk_i(clk_i), .load_i(load), .value_i(clean_cell), .value_o(stuck_cell));
  NAME_delay #(.WIDTH(SLOTS), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_CODEWORD)) u_stuck_value (
      .clk_i(clk_i), .load_i(load), .value_i(clean_value), .value_o(stuck_value));

  wire [SLOTS-1:0] wanted;
  NAME_disagree u_wanted (
      .word_i(codeword), .cell_i(stuck_cell), .value_i(stuck_value), .disagrees_o(wanted));

  // ---- Choose the mask, and add it

  wire [N-1:0] mask;
  NAME_choose u_choose (
      .clk_i(clk_i), .rst_ni(rst_ni), .load_i(load), .cell_i(clean_cell), .wanted_i(wanted),
      .done_o(chosen), .mask_o(mask));

  wire [N-1:0] codeword_at_recipe;
  generate
    if (`NAME_LOOK_AHEAD != 0) begin : g_one_register
      // The search has its own small registers and starts while the word is still on offer. So the
      // codeword needs only this one, which loads when the word is accepted.
      reg [N-1:0] codeword_q;
      always @(posedge clk_i) begin
        if (in_valid_i && in_ready_o) codeword_q <= codeword;
      end
      assign codeword_at_recipe = codeword_q;
    end else begin : g_each_stage
      NAME_delay #(
          .WIDTH(N), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_WANTED), .LAST(`NAME_CUT_RECIPE)
      ) u_carry (.clk_i(clk_i), .load_i(load), .value_i(codeword), .value_o(codeword_at_recipe));
    end
  endgenerate

  // A code for no stuck cells has no masks, and synthesis then drops NAME_choose.
  wire [N-1:0] word = `NAME_STUCK > 0 ? codeword_at_recipe ^ mask : codeword_at_recipe;

  // ---- Count the listed cells that the word disagrees with

  // One way is to read the listed cells from the finished word.
  wire [CELLS-1:0] cell_at_recipe;
  wire [SLOTS-1:0] value_at_recipe, distinct_at_recipe;
  NAME_delay #(
      .WIDTH(CELLS + 2 * SLOTS), .REGISTERS(REGISTERS),
      .FIRST(`NAME_CUT_CODEWORD), .LAST(`NAME_CUT_RECIPE)
  ) u_list (
      .clk_i(clk_i), .load_i(load), .value_i({stuck_cell_i, stuck_value_i, distinct}),
      .value_o({cell_at_recipe, value_at_recipe, distinct_at_recipe}));

  wire [SLOTS-1:0] left;
  wire [COUNT-1:0] read_back;
  NAME_disagree u_left (
      .word_i(word), .cell_i(cell_at_recipe), .value_i(value_at_recipe), .disagrees_o(left));
  NAME_count #(.BITS(SLOTS)) u_read_back (.bits_i(left & distinct_at_recipe), .count_o(read_back));

  // With no more than s slots there is a cheaper way. The mask then fits every listed cell, unless
  // two slots give one cell different values. Synthesis drops the way that is not taken.
  localparam [0:0] ALWAYS_FITS = SLOTS <= `NAME_STUCK;
  wire [COUNT-1:0] conflicts, conflicts_at_recipe;
  NAME_count #(.BITS(SLOTS)) u_conflicts (.bits_i(conflict), .count_o(conflicts));
  NAME_delay #(
      .WIDTH(COUNT), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_CODEWORD), .LAST(`NAME_CUT_RECIPE)
  ) u_conflicts_at_recipe (
      .clk_i(clk_i), .load_i(load), .value_i(conflicts), .value_o(conflicts_at_recipe));

  wire [COUNT-1:0] unmasked = ALWAYS_FITS ? conflicts_at_recipe : read_back;

  `NAME_ASSERT(the_mask_fits_any_s_cells, !load[`NAME_CUT_OUTPUT] || unmasked == read_back)

  NAME_delay #(.WIDTH(N), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_OUTPUT)) u_word (
      .clk_i(clk_i), .load_i(load), .value_i(word), .value_o(word_o));
  NAME_delay #(.WIDTH(COUNT), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_OUTPUT)) u_unmasked (
      .clk_i(clk_i), .load_i(load), .value_i(unmasked), .value_o(unmasked_o));

`ifdef RMSTUCK_ASSERTIONS
  NAME_held #(.WIDTH(`NAME_DATA_BITS + CELLS + 2 * SLOTS)) u_input_stream (
      .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(in_valid_i), .ready_i(in_ready_o),
      .payload_i({data_i, stuck_en_i, stuck_cell_i, stuck_value_i}));
  NAME_held #(.WIDTH(N + COUNT)) u_output_stream (
      .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(out_valid_o), .ready_i(out_ready_i),
      .payload_i({word_o, unmasked_o}));
`endif
endmodule

`default_nettype wire
