// A priority encoder. It gives the index of the lowest set bit of bits_i, and the bit of values_i
// at that index.
//
// It is a tournament. At each level neighbouring candidates meet in pairs, and the lower one wins
// if its bit is set. Which of the two won is the next bit of the index. The inputs are first
// reordered so that every level pairs the lower half of a vector with its upper half, which lets
// simulators work on whole vectors.

`default_nettype none

module NAME_lowest #(
    parameter integer WIDTH = 1,      // of both vectors
    parameter integer INDEX_BITS = 1  // enough for WIDTH - 1, or more
) (
    input  wire [WIDTH-1:0]      bits_i,    // if none is set, the outputs mean nothing
    input  wire [WIDTH-1:0]      values_i,
    output wire [INDEX_BITS-1:0] index_o,
    output wire                  value_o
);
  localparam integer LEVELS = $clog2(WIDTH);
  localparam integer BITS = 1 << LEVELS;

  genvar swap, level, j;
  generate
    // Wiring that reverses the bits of the index, so that neighbours meet as halves of a vector.
    for (swap = 0; swap <= LEVELS / 2; swap = swap + 1) begin : g_swap
      wire [2*BITS-1:0] both;  // {values, bits}
      if (swap == 0) begin : g_input
        assign both[0+:WIDTH] = bits_i;
        assign both[BITS+:WIDTH] = values_i;
        if (BITS > WIDTH) begin : g_pad
          assign both[BITS-1:WIDTH] = {BITS - WIDTH{1'b0}};
          assign both[2*BITS-1:BITS+WIDTH] = {BITS - WIDTH{1'b0}};
        end
      end else begin : g_step
        localparam integer LOW = 1 << (swap - 1);
        localparam integer HIGH = BITS >> swap;
        // The places whose index has the bit LOW but not the bit HIGH.
        localparam [2*BITS-1:0] RISE = {BITS / LOW{{LOW{1'b1}}, {LOW{1'b0}}}} &
                                       {BITS / HIGH{{HIGH{1'b0}}, {HIGH{1'b1}}}};
        wire [2*BITS-1:0] old = g_swap[swap-1].both;
        assign both = (old & ~RISE & ~(RISE << (HIGH - LOW))) |
                      ((old & RISE) << (HIGH - LOW)) | ((old >> (HIGH - LOW)) & RISE);
      end
    end

    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      localparam integer LEFT = BITS >> level;
      wire [LEFT-1:0] any;  // the candidates that are left: each is a set bit, or is not
      // Plane 0 has the value of each, and plane j has bit j - 1 of its index.
      wire [(level+1)*LEFT-1:0] planes;
      if (level == 0) begin : g_input
        assign any = g_swap[LEVELS/2].both[0+:BITS];
        assign planes = g_swap[LEVELS/2].both[BITS+:BITS];
      end else begin : g_merge
        wire [LEFT-1:0] lower = g_level[level-1].any[0+:LEFT];
        assign any = lower | g_level[level-1].any[LEFT+:LEFT];
        assign planes[level*LEFT+:LEFT] = ~lower;
        for (j = 0; j < level; j = j + 1) begin : g_plane
          wire [2*LEFT-1:0] pair = g_level[level-1].planes[2*j*LEFT+:2*LEFT];
          if (j == 0) begin : g_value
            assign planes[0+:LEFT] = (lower & pair[0+:LEFT]) | (~lower & pair[LEFT+:LEFT]);
          end else begin : g_index
            // A candidate with no set bit has an index of all ones. So if the lower one loses, it
            // drops out of this AND by itself, which is cheaper than a multiplexer.
            assign planes[j*LEFT+:LEFT] = pair[0+:LEFT] & (lower | pair[LEFT+:LEFT]);
          end
        end
      end
    end

    for (j = 0; j < INDEX_BITS; j = j + 1) begin : g_output
      if (j < LEVELS) begin : g_index
        assign index_o[j] = g_level[LEVELS].planes[j+1];
      end else begin : g_zero
        assign index_o[j] = 1'b0;
      end
    end
  endgenerate

  assign value_o = g_level[LEVELS].planes[0];

  wire unused_any = g_level[LEVELS].any;
endmodule

`default_nettype wire
