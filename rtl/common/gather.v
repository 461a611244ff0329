// Picks some cells out of a word, such as its data cells, and packs them side by side. The map
// lists them as runs of neighbouring cells. This is wiring only. NAME_scatter does the reverse.

`include "NAME_params.vh"
`default_nettype none

module NAME_gather #(
    parameter integer BITS = 1,  // of the result; 1, and always 0, if the map is empty
    parameter integer RUNS = 1,  // rows in the map
    // A row for each run of neighbouring cells: {first cell, first bit, cells}, 16 bits each.
    parameter [48*RUNS-1:0] MAP = {48*RUNS{1'b0}}
) (
    input  wire [`NAME_LENGTH-1:0] word_i,
    output wire [BITS-1:0]         bits_o
);
  genvar run;
  generate
    for (run = 0; run < RUNS; run = run + 1) begin : g_run
      localparam integer CELL = {16'd0, MAP[48*run+32+:16]};
      localparam integer BIT = {16'd0, MAP[48*run+16+:16]};
      localparam integer COUNT = {16'd0, MAP[48*run+:16]};
      if (COUNT > 0) begin : g_cells
        assign bits_o[BIT+:COUNT] = word_i[CELL+:COUNT];
      end else begin : g_empty
        assign bits_o = {BITS{1'b0}};
      end
    end
  endgenerate

  wire unused_cells = &word_i;
endmodule

`default_nettype wire
