// Folds a word onto itself by XOR, along some of the bits of a cell's address. This butterfly
// network is known as the Moebius transform.
//
// A fold along address bit i adds to each cell that has this bit clear the cell whose address
// differs only in having it set. After folds along all M bits, cell x holds the XOR of the cells
// whose addresses have every bit that x has. That is the Reed-Muller parity check of the monomial
// x.
//
// With MIRRORED, the word is folded as if that many low bits of each address were inverted. along_i
// must then have those bits set, and CELLS must be a multiple of 2^MIRRORED.

`include "NAME_params.vh"
`default_nettype none

module NAME_fold #(
    parameter integer CELLS = 1 << `NAME_M,  // cells past these are zero
    parameter integer FIRST = 0,             // the address bit to start with; any gives the same
    parameter integer MIRRORED = 0           // see above
) (
    input  wire [CELLS-1:0]   word_i,
    input  wire [`NAME_M-1:0] along_i,  // the address bits to fold along
    output wire [CELLS-1:0]   word_o
);
  localparam integer M = `NAME_M;

  genvar i;
  generate
    for (i = 0; i <= M; i = i + 1) begin : g_fold
      localparam integer BIT = (FIRST + i + M - 1) % M;
      localparam integer DISTANCE = 1 << BIT;
      wire [CELLS-1:0] sums;  // after i folds, the last along BIT
      if (i == 0) begin : g_input
        assign sums = word_i;
      end else if (DISTANCE >= CELLS) begin : g_no_neighbours
        assign sums = g_fold[i-1].sums;
        wire unused_along = along_i[BIT];
      end else begin : g_step
        localparam [(1<<M)-1:0] LOWER = {1 << (M - 1 - BIT){{DISTANCE{1'b0}}, {DISTANCE{1'b1}}}};
        wire [CELLS-1:0] lower = g_fold[i-1].sums & LOWER[CELLS-1:0];
        wire [CELLS-1:0] upper = (g_fold[i-1].sums >> DISTANCE) & LOWER[CELLS-1:0];
        assign sums = (along_i[BIT] ? lower ^ upper : lower) |
                      ((BIT < MIRRORED ? lower : upper) << DISTANCE);
      end
    end
  endgenerate

  assign word_o = g_fold[M].sums;
endmodule

`default_nettype wire
