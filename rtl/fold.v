// The Moebius butterfly. A fold along address bit i adds to each cell with that bit clear its neighbour
// with that bit set. After all m folds, cell x holds the sum of the cells whose address contains x.

`include "NAME_params.vh"
`default_nettype none

module NAME_fold #(
    parameter integer CELLS = 1 << `NAME_M  // cells past these are zero
) (
    input  wire [CELLS-1:0]   word_i,
    input  wire [`NAME_M-1:0] along_i,
    output wire [CELLS-1:0]   word_o
);
  localparam integer M = `NAME_M;

  genvar i;
  generate
    for (i = 0; i <= M; i = i + 1) begin : g_fold
      wire [CELLS-1:0] sums;
      if (i == 0) begin : g_input
        assign sums = word_i;
      end else begin : g_step
        localparam integer DISTANCE = 1 << (i - 1);
        localparam [(1<<M)-1:0] LOWER = {1 << (M - i){{DISTANCE{1'b0}}, {DISTANCE{1'b1}}}};
        wire [CELLS-1:0] neighbours = (g_fold[i-1].sums >> DISTANCE) & LOWER[CELLS-1:0];
        assign sums = g_fold[i-1].sums ^ (along_i[i-1] ? neighbours : {CELLS{1'b0}});
      end
    end
  endgenerate

  assign word_o = g_fold[M].sums;
endmodule

`default_nettype wire
