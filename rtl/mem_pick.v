// Picks one cell of a set, and reads it in a word. Each level folds the upper half of the candidates
// onto the lower, which wins a tie; so the depth is M, and cells come in bit-reversed order.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_pick (
    input  wire [`NAME_LENGTH-1:0] set_i,
    input  wire [`NAME_LENGTH-1:0] word_i,
    output wire                    any_o,    // the other outputs mean nothing without it
    output wire [`NAME_M-1:0]      cell_o,
    output wire                    value_o
);
  localparam integer M = `NAME_M;
  localparam integer N = `NAME_LENGTH;

  genvar level, j;
  generate
    for (level = 0; level <= M; level = level + 1) begin : g_level
      localparam integer WIDTH = 1 << (M - level);
      // Of each candidate: plane 0 is its value, and plane j is bit M - j of its number.
      wire [WIDTH-1:0] any;
      wire [(level+1)*WIDTH-1:0] planes;
      if (level == 0) begin : g_input
        assign any[N-1:0] = set_i;
        assign planes[N-1:0] = word_i;
        if (WIDTH > N) begin : g_pad
          assign any[WIDTH-1:N] = {WIDTH - N{1'b0}};
          assign planes[WIDTH-1:N] = {WIDTH - N{1'b0}};
        end
      end else begin : g_fold
        wire [WIDTH-1:0] lower = g_level[level-1].any[0+:WIDTH];
        assign any = lower | g_level[level-1].any[WIDTH+:WIDTH];
        assign planes[level*WIDTH+:WIDTH] = ~lower;
        for (j = 0; j < level; j = j + 1) begin : g_plane
          wire [2*WIDTH-1:0] both = g_level[level-1].planes[2*j*WIDTH+:2*WIDTH];
          assign planes[j*WIDTH+:WIDTH] = (both[0+:WIDTH] & lower) | (both[WIDTH+:WIDTH] & ~lower);
        end
      end
    end
    for (j = 0; j < M; j = j + 1) begin : g_output
      assign cell_o[j] = g_level[M].planes[M-j];
    end
  endgenerate

  assign any_o   = g_level[M].any;
  assign value_o = g_level[M].planes[0];
endmodule

`default_nettype wire
