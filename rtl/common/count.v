// Counts the set bits of a vector, by a tree of adders.
//
// Each input bit starts as a counter of one digit. Each level adds the upper half of the counters
// to the lower half, which leaves half as many with one more digit. A plane is a vector that holds
// the same binary digit of all the counters of a level, so that simulators can add them all in a
// few vector operations.

`default_nettype none

module NAME_count #(
    parameter integer BITS = 1  // width of the input
) (
    input  wire [BITS-1:0]           bits_i,
    output wire [$clog2(BITS+1)-1:0] count_o
);
  localparam integer LEVELS = $clog2(BITS);

  genvar level, j;
  generate
    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      localparam integer WIDTH = 1 << (LEVELS - level);
      for (j = 0; j <= level; j = j + 1) begin : g_plane
        wire [WIDTH-1:0] digit;
        wire [WIDTH-1:0] carry;
        if (level == 0) begin : g_input
          assign digit[BITS-1:0] = bits_i;
          assign carry = {WIDTH{1'b0}};
          if (WIDTH > BITS) begin : g_pad
            assign digit[WIDTH-1:BITS] = {WIDTH - BITS{1'b0}};
          end
        end else if (j == level) begin : g_top
          assign digit = g_plane[j-1].carry;
          assign carry = {WIDTH{1'b0}};
        end else begin : g_add
          wire [WIDTH-1:0] a = g_level[level-1].g_plane[j].digit[0+:WIDTH];
          wire [WIDTH-1:0] b = g_level[level-1].g_plane[j].digit[WIDTH+:WIDTH];
          if (j == 0) begin : g_half
            assign digit = a ^ b;
            assign carry = a & b;
          end else begin : g_full
            assign digit = a ^ b ^ g_plane[j-1].carry;
            assign carry = (a & b) | ((a ^ b) & g_plane[j-1].carry);
          end
        end
        wire unused_top = &{digit, carry};
      end
    end
    for (j = 0; j < $clog2(BITS + 1); j = j + 1) begin : g_output
      assign count_o[j] = g_level[LEVELS].g_plane[j].digit;
    end
  endgenerate
endmodule

`default_nettype wire
