// The pipelined decoder, which turns a word as read from memory into its data.
//
// A stored word is a codeword of the outer code, XORed with a mask that made it agree with the
// stuck cells. Masks are codewords too, and a few cells, the label, tell which mask was used. So
// the decoder first locates the flipped cells from the parity checks. It then corrects the label,
// looks up the mask that the label names, and removes that mask and the flips from the data cells.
//
// A word is uncorrectable if no codeword lies within t flips, or if its label names no mask. Its
// data cells then leave as they were read. Both sides are valid/ready streams, and words leave in
// order.
//
// A cut is a place where a register can stand, and NAME_tables.vh says which cuts have one. Below
// they are in capitals, and x_at_cut is the value x after that cut.
//
//   locate (SYNDROME, MATRIX)  PLACES  correct  LABEL  look up  RECIPE  remove  OUTPUT

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_status.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_decoder (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        in_valid_i,
    output wire                        in_ready_o,
    input  wire [`NAME_LENGTH-1:0]     word_i,

    output wire                        out_valid_o,
    input  wire                        out_ready_i,
    output wire [`NAME_DATA_BITS-1:0]  data_o,    // the data cells as read, if uncorrectable
    output wire [1:0]                  status_o,  // see NAME_status.vh
    output wire [`NAME_FLIPS_BITS-1:0] flips_o    // 0 unless corrected
);
  // If this module were inlined, lint would warn that its functions' variables hide the parent's.
  /* verilator no_inline_module */

  localparam integer N = `NAME_LENGTH;
  localparam integer DATA = `NAME_DATA_BITS;
  localparam integer PLACES = `NAME_PLACES_BITS;
  localparam integer COUNT = `NAME_FLIPS_BITS;
  localparam [`NAME_CUTS-1:0] REGISTERS = `NAME_DECODER_REGISTERS;

  wire [`NAME_CUTS-1:0] load;
  wire located;
  NAME_pipeline #(.REGISTERS(REGISTERS), .WORK_CUT(`NAME_CUT_SYNDROME)) u_pipeline (
      .clk_i(clk_i), .rst_ni(rst_ni), .in_valid_i(in_valid_i), .in_ready_o(in_ready_o),
      .out_valid_o(out_valid_o), .out_ready_i(out_ready_i), .done_i(located), .load_o(load));

  // ---- Carry the word along. Synthesis drops the registers of cells that nothing reads later.

  wire [N-1:0] word_at_places, word_at_recipe;
  NAME_delay #(
      .WIDTH(N), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_SYNDROME), .LAST(`NAME_CUT_PLACES)
  ) u_word_at_places (
      .clk_i(clk_i), .load_i(load), .value_i(word_i), .value_o(word_at_places));
  NAME_delay #(
      .WIDTH(N), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_LABEL), .LAST(`NAME_CUT_RECIPE)
  ) u_word_at_recipe (
      .clk_i(clk_i), .load_i(load), .value_i(word_at_places), .value_o(word_at_recipe));

  // ---- Locate the flips

  wire near, unused_clean;
  wire [COUNT-1:0] count;
  wire [PLACES-1:0] places;
  NAME_locate #(.REGISTERS(REGISTERS)) u_locate (
      .clk_i(clk_i), .load_i(load), .word_i(word_i), .clean_o(unused_clean),
      .done_o(located), .near_o(near), .count_o(count), .places_o(places));

  wire near_at_recipe;
  wire [COUNT-1:0] count_at_recipe;
  wire [PLACES-1:0] places_at_recipe;
  NAME_delay #(
      .WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_LABEL), .LAST(`NAME_CUT_RECIPE)
  ) u_near (.clk_i(clk_i), .load_i(load), .value_i(near), .value_o(near_at_recipe));
  NAME_delay #(
      .WIDTH(COUNT), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_LABEL), .LAST(`NAME_CUT_RECIPE)
  ) u_count (.clk_i(clk_i), .load_i(load), .value_i(count), .value_o(count_at_recipe));
  NAME_delay #(
      .WIDTH(PLACES), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_LABEL), .LAST(`NAME_CUT_RECIPE)
  ) u_places (.clk_i(clk_i), .load_i(load), .value_i(places), .value_o(places_at_recipe));

  // ---- Look up the mask. It is zero for an uncorrectable word, which thus leaves as it was read.

  // The label's flips are needed before `near` has settled, so they do not wait for it. If they
  // are not real, `near` switches the mask off instead. Only the label cells of this word are used.
  wire [N-1:0] early_flips;
  NAME_flips u_early_flips (
      .places_i(places), .near_i(1'b1), .enable_i(1'b1), .flips_o(early_flips));

  wire [`NAME_LABEL_BITS-1:0] label, label_flips;
  NAME_label u_label (.word_i(word_at_places), .label_o(label));
  NAME_label u_label_flips (.word_i(early_flips), .label_o(label_flips));

  wire named;
  wire [N-1:0] mask;
  NAME_lookup #(.REGISTERS(REGISTERS)) u_lookup (
      .clk_i(clk_i), .load_i(load), .label_i(label), .flips_i(label_flips), .enable_i(near),
      .named_o(named), .mask_o(mask));

  // ---- Remove the flips and the mask

  wire [N-1:0] flips;
  NAME_flips u_flips (
      .places_i(places_at_recipe), .near_i(near_at_recipe), .enable_i(named), .flips_o(flips));

  wire [DATA-1:0] data;
  NAME_gather #(.BITS(DATA), .RUNS(`NAME_DATA_MAP_ROWS), .MAP(`NAME_DATA_MAP)) u_gather (
      .word_i(mask ^ (word_at_recipe ^ flips)), .bits_o(data));

  wire good = near_at_recipe & named;
  wire [COUNT-1:0] corrected = count_at_recipe & {COUNT{good}};
  wire [1:0] status =
      !good ? `NAME_STATUS_FAILED : |corrected ? `NAME_STATUS_CORRECTED : `NAME_STATUS_OK;

  NAME_delay #(.WIDTH(DATA), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_OUTPUT)) u_data (
      .clk_i(clk_i), .load_i(load), .value_i(data), .value_o(data_o));
  NAME_delay #(.WIDTH(2), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_OUTPUT)) u_status (
      .clk_i(clk_i), .load_i(load), .value_i(status), .value_o(status_o));
  NAME_delay #(.WIDTH(COUNT), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_OUTPUT)) u_corrected (
      .clk_i(clk_i), .load_i(load), .value_i(corrected), .value_o(flips_o));

  `NAME_ASSERT(an_uncorrectable_word_leaves_as_it_was_read,
               !load[`NAME_CUT_OUTPUT] || good || !(|mask || |flips))

`ifdef RMSTUCK_ASSERTIONS
  NAME_held #(.WIDTH(N)) u_input_stream (
      .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(in_valid_i), .ready_i(in_ready_o),
      .payload_i(word_i));
  NAME_held #(.WIDTH(DATA + 2 + COUNT)) u_output_stream (
      .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(out_valid_o), .ready_i(out_ready_i),
      .payload_i({data_o, status_o, flips_o}));
`endif
endmodule

`default_nettype wire
