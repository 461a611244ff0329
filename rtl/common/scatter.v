// Puts bits into some cells of a word, such as its data cells, and zeros into all the others. The
// map lists those cells as runs of neighbours, in ascending order. This is wiring only. NAME_gather
// does the reverse.

`include "NAME_params.vh"
`default_nettype none

module NAME_scatter #(
    parameter integer BITS = 1,  // of the input
    parameter integer RUNS = 1,  // rows in the map
    // A row for each run of neighbouring cells: {first cell, first bit, cells}, 16 bits each.
    parameter [48*RUNS-1:0] MAP = {48*RUNS{1'b0}}
) (
    input  wire [BITS-1:0]         bits_i,
    output wire [`NAME_LENGTH-1:0] word_o
);
  localparam integer LENGTH = `NAME_LENGTH;
  // A row before the first and one after the last bound the gaps at the ends of the word.
  localparam [48*RUNS+95:0] FENCED = {LENGTH[15:0], 32'd0, MAP, 48'd0};

  genvar run;
  generate
    for (run = 1; run <= RUNS + 1; run = run + 1) begin : g_run
      // The gap before this run starts where the run before it ends.
      localparam integer GAP = {16'd0, FENCED[48*run-16+:16] + FENCED[48*run-48+:16]};
      localparam integer CELL = {16'd0, FENCED[48*run+32+:16]};
      localparam integer BIT = {16'd0, FENCED[48*run+16+:16]};
      localparam integer COUNT = {16'd0, FENCED[48*run+:16]};
      if (CELL > GAP) begin : g_gap
        assign word_o[CELL-1:GAP] = {CELL - GAP{1'b0}};
      end
      if (COUNT > 0) begin : g_cells
        assign word_o[CELL+:COUNT] = bits_i[BIT+:COUNT];
      end
    end
  endgenerate

  wire unused_if_empty = &bits_i;
endmodule

`default_nettype wire
