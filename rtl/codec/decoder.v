// Turns a word as read into data: locates the flips, corrects the label ahead of the other cells, and
// removes the mask that the label names together with the flips.
//
//   cut 0 | 1 .. 3: locate | label | 4 | look up | 5 | remove mask and flips | 6

`include "NAME_params.vh"
`include "NAME_tables.vh"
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
    output wire [1:0]                  status_o,  // 0 ok, 1 corrected, 2 uncorrectable
    output wire [`NAME_FLIPS_BITS-1:0] flips_o    // 0 unless corrected
);
  // Inlined, a function's variables would seem to hide any of the parent's that share their names.
  /* verilator no_inline_module */

  localparam integer N = `NAME_LENGTH;
  localparam integer LABEL = `NAME_LABEL_BITS;
  localparam integer PLACES = `NAME_PLACES_BITS;
  localparam integer COUNT = `NAME_FLIPS_BITS;
  localparam [6:0] REGISTERS = `NAME_DECODER_REGISTERS;

  wire [6:0] load;
  wire located;
  NAME_pipeline #(.REGISTERS(REGISTERS), .WORK_CUT(1)) u_pipeline (
      .clk_i(clk_i), .rst_ni(rst_ni), .in_valid_i(in_valid_i), .in_ready_o(in_ready_o),
      .out_valid_o(out_valid_o), .out_ready_i(out_ready_i), .done_i(located), .load_o(load));

  // A name that ends in a number is the value after that cut. Synthesis drops the registers of
  // cells that nothing reads any more.
  wire [N-1:0] word_0, word_3, word_5;
  NAME_delay #(N, REGISTERS, 0) u_word_0 (clk_i, load, word_i, word_0);
  NAME_delay #(N, REGISTERS, 1, 3) u_word_3 (clk_i, load, word_0, word_3);
  NAME_delay #(N, REGISTERS, 4, 5) u_word_5 (clk_i, load, word_3, word_5);

  wire near_3, unused_clean;
  wire [COUNT-1:0] count_3;
  wire [PLACES-1:0] places_3;
  NAME_locate #(.REGISTERS(REGISTERS)) u_locate (
      .clk_i(clk_i), .load_i(load), .word_i(word_0), .clean_o(unused_clean), .done_o(located),
      .near_o(near_3), .count_o(count_3), .places_o(places_3));

  wire [N-1:0] early_flips;
  wire [LABEL-1:0] label, label_flips;
  NAME_flips u_early_flips (
      .places_i(places_3), .near_i(1'b1), .enable_i(1'b1), .flips_o(early_flips));
  NAME_gather #(.BITS(LABEL), .RUNS(`NAME_LABEL_MAP_ROWS), .MAP(`NAME_LABEL_MAP)) u_label (
      .word_i(word_3), .bits_o(label));
  NAME_gather #(.BITS(LABEL), .RUNS(`NAME_LABEL_MAP_ROWS), .MAP(`NAME_LABEL_MAP)) u_label_flips (
      .word_i(early_flips), .bits_o(label_flips));

  // The mask is zero for an uncorrectable word, which thus leaves as it was read.
  wire named_5;
  wire [N-1:0] mask_5;
  NAME_lookup #(.REGISTERS(REGISTERS)) u_lookup (
      .clk_i(clk_i), .load_i(load), .label_i(label), .flips_i(label_flips), .enable_i(near_3),
      .named_o(named_5), .mask_o(mask_5));

  wire near_5;
  wire [COUNT-1:0] count_5;
  wire [PLACES-1:0] places_5;
  NAME_delay #(1 + COUNT + PLACES, REGISTERS, 4, 5) u_places_5 (
      clk_i, load, {near_3, count_3, places_3}, {near_5, count_5, places_5});

  wire good = near_5 & named_5;
  wire [COUNT-1:0] count = count_5 & {COUNT{good}};
  wire [N-1:0] flips;
  wire [`NAME_DATA_BITS-1:0] data;
  NAME_flips u_flips (.places_i(places_5), .near_i(near_5), .enable_i(named_5), .flips_o(flips));
  NAME_gather #(.BITS(`NAME_DATA_BITS), .RUNS(`NAME_DATA_MAP_ROWS), .MAP(`NAME_DATA_MAP)) u_data (
      .word_i((word_5 ^ flips) ^ mask_5), .bits_o(data));

  NAME_delay #(`NAME_DATA_BITS + 2 + COUNT, REGISTERS, 6) u_cut6 (
      clk_i, load, {data, ~good, |count, count}, {data_o, status_o, flips_o});
endmodule

`default_nettype wire
