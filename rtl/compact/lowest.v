// The index of the lowest set bit, by a tree of two-way choices. Any index, if none is set.

`default_nettype none

module NAME_lowest #(
    parameter integer LEVELS = 1,
    parameter integer INDEX_BITS = LEVELS  // bits past LEVELS are zero
) (
    input  wire [(1<<LEVELS)-1:0] bits_i,
    output wire [INDEX_BITS-1:0]  index_o
);
  // With the inputs in bit-reversed order, neighbours meet as the two halves of a vector.
  function [(1<<LEVELS)-1:0] shuffled(input [(1<<LEVELS)-1:0] bits);
    integer i;
    for (i = 0; i < (1 << LEVELS); i = i + 1)
      shuffled[i] = bits[{20'd0, i[0], i[1], i[2], i[3], i[4], i[5], i[6], i[7], i[8], i[9], i[10],
                          i[11]}>>(12-LEVELS)];
  endfunction

  genvar level, j;
  generate
    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      localparam integer WIDTH = 1 << (LEVELS - level);
      wire [WIDTH-1:0] any;
      if (level == 0) begin : g_input
        assign any = shuffled(bits_i);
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
