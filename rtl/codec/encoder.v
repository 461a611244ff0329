// Turns data and a list of stuck cells into the word to store: the codeword b, plus a mask that makes
// it agree with the stuck cells.
//
//   cut 0 | b, slots | 1 | wanted mask bits | 2 .. 5: choice of mask | add the mask | 6

`include "NAME_params.vh"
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
  // Inlined, a function's variables would seem to hide any of the parent's that share their names.
  /* verilator no_inline_module */

  localparam integer N = `NAME_LENGTH;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam integer CELLS = SLOTS * `NAME_M;
  localparam integer COUNT = `NAME_UNMASKED_BITS;
  localparam [6:0] REGISTERS = `NAME_ENCODER_REGISTERS;

  wire [6:0] load;
  wire chosen;
  NAME_pipeline #(REGISTERS, `NAME_SEARCH_CUT, `NAME_LOOK_AHEAD) u_pipeline (
      .clk_i(clk_i), .rst_ni(rst_ni), .in_valid_i(in_valid_i), .in_ready_o(in_ready_o),
      .out_valid_o(out_valid_o), .out_ready_i(out_ready_i), .done_i(chosen), .load_o(load));

  // A name that ends in a number is the value after that cut.
  wire [`NAME_DATA_BITS-1:0] data_0;
  wire [SLOTS-1:0] enable_0, value_0;
  wire [CELLS-1:0] cell_0;
  NAME_delay #(`NAME_DATA_BITS + 2 * SLOTS + CELLS, REGISTERS, 0) u_cut0 (
      clk_i, load, {data_i, stuck_en_i, stuck_value_i, stuck_cell_i},
      {data_0, enable_0, value_0, cell_0});

  wire [N-1:0] codeword;
  NAME_codeword u_codeword (.data_i(data_0), .word_o(codeword));

  wire [CELLS-1:0] clean_cell;
  wire [SLOTS-1:0] clean_value, distinct, conflict;
  NAME_slots u_slots (
      .enable_i(enable_0), .cell_i(cell_0), .value_i(value_0), .cell_o(clean_cell),
      .value_o(clean_value), .distinct_o(distinct), .conflict_o(conflict));

  wire [N-1:0] codeword_1;
  wire [CELLS-1:0] cell_1;
  wire [SLOTS-1:0] value_1;
  NAME_delay #(N + CELLS + SLOTS, REGISTERS, 1) u_cut1 (
      clk_i, load, {codeword, clean_cell, clean_value}, {codeword_1, cell_1, value_1});

  wire [SLOTS-1:0] wanted;
  NAME_disagree u_wanted (
      .word_i(codeword_1), .cell_i(cell_1), .value_i(value_1), .disagrees_o(wanted));

  wire [N-1:0] codeword_5;
  generate
    if (`NAME_LOOK_AHEAD != 0) begin : g_one_register
      reg [N-1:0] codeword_q;
      always @(posedge clk_i) begin
        if (in_valid_i && in_ready_o) codeword_q <= codeword_1;
      end
      assign codeword_5 = codeword_q;
    end else begin : g_each_stage
      NAME_delay #(N, REGISTERS, 2, 5) u_delay (clk_i, load, codeword_1, codeword_5);
    end
  endgenerate

  wire [N-1:0] mask_5;
  NAME_choose u_choose (
      .clk_i(clk_i), .load_i(load), .cell_i(clean_cell), .wanted_i(wanted),
      .done_o(chosen), .mask_o(mask_5));

  wire [N-1:0] word = `NAME_STUCK > 0 ? codeword_5 ^ mask_5 : codeword_5;
  wire [COUNT-1:0] unmasked;

  generate
    if (SLOTS <= `NAME_STUCK) begin : g_always_masked
      // The mask fits every live slot, so only a slot that contradicts one can be left.
      wire [COUNT-1:0] conflicts;
      NAME_count #(SLOTS) u_count (.bits_i(conflict), .count_o(conflicts));
      NAME_delay #(COUNT, REGISTERS, 1, 5) u_delay (clk_i, load, conflicts, unmasked);
      wire unused_distinct = &distinct;
    end else begin : g_read_back
      wire [CELLS-1:0] cell_5;
      wire [SLOTS-1:0] value_5, distinct_5, disagrees;
      NAME_delay #(CELLS + 2 * SLOTS, REGISTERS, 1, 5) u_delay (
          clk_i, load, {cell_0, value_0, distinct}, {cell_5, value_5, distinct_5});
      NAME_disagree u_left (
          .word_i(word), .cell_i(cell_5), .value_i(value_5), .disagrees_o(disagrees));
      NAME_count #(SLOTS) u_count (.bits_i(disagrees & distinct_5), .count_o(unmasked));
      wire unused_conflict = &conflict;
    end
  endgenerate

  NAME_delay #(N + COUNT, REGISTERS, 6) u_cut6 (
      clk_i, load, {word, unmasked}, {word_o, unmasked_o});
endmodule

`default_nettype wire
