// The index of the lowest set bit, by a tree of two-way choices. Any index, if none is set.

`default_nettype none

module NAME_lowest #(
    parameter integer LEVELS = 1,
    parameter integer INDEX_BITS = LEVELS  // bits past LEVELS are zero
) (
    input  wire [(1<<LEVELS)-1:0] bits_i,
    output wire [INDEX_BITS-1:0]  index_o
);
  localparam integer BITS = 1 << LEVELS;

  genvar swap, level, j;
  generate
    // Wiring that reverses the bits of the index, so that neighbours meet as halves of a vector.
    for (swap = 0; swap <= LEVELS / 2; swap = swap + 1) begin : g_swap
      wire [BITS-1:0] bits;
      if (swap == 0) begin : g_input
        assign bits = bits_i;
      end else begin : g_step
        localparam integer LOW = 1 << (swap - 1);
        localparam integer HIGH = BITS >> swap;
        localparam [BITS-1:0] RISE = {BITS / LOW / 2{{LOW{1'b1}}, {LOW{1'b0}}}} &
                                     {BITS / HIGH / 2{{HIGH{1'b0}}, {HIGH{1'b1}}}};
        wire [BITS-1:0] old = g_swap[swap-1].bits;
        assign bits = (old & ~RISE & ~(RISE << (HIGH - LOW))) |
                      ((old & RISE) << (HIGH - LOW)) | ((old >> (HIGH - LOW)) & RISE);
      end
    end

    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      localparam integer WIDTH = 1 << (LEVELS - level);
      wire [WIDTH-1:0] any;
      if (level == 0) begin : g_input
        assign any = g_swap[LEVELS/2].bits;
      end else begin : g_merge
        wire [WIDTH-1:0] lower = g_level[level-1].any[0+:WIDTH];
        assign any = lower | g_level[level-1].any[WIDTH+:WIDTH];
        for (j = 0; j < level; j = j + 1) begin : g_plane
          wire [WIDTH-1:0] index;
          if (j == level - 1) begin : g_new
            assign index = ~lower;
          end else begin : g_older
            wire [2*WIDTH-1:0] both = g_level[level-1].g_merge.g_plane[j].index;
            assign index = (lower & both[0+:WIDTH]) | (~lower & both[WIDTH+:WIDTH]);
          end
        end
      end
    end
    for (j = 0; j < INDEX_BITS; j = j + 1) begin : g_output
      if (j < LEVELS) begin : g_index
        assign index_o[j] = g_level[LEVELS].g_merge.g_plane[j].index;
      end else begin : g_zero
        assign index_o[j] = 1'b0;
      end
    end
  endgenerate

  wire unused_any = g_level[LEVELS].any;
endmodule

`default_nettype wire
