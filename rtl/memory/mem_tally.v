// Counts the wrong cells of a word, as far as one more than the t that the code corrects. The
// result comes a clock later, as a row of thresholds: bit k says that more than k cells are wrong.
// So bit 0 means that the word is not clean, and bit t that it is not correctable.
//
// The word is folded in half again and again, so that each place stands for a growing group of
// cells. Three bits describe a group: an odd number is wrong, at least two are, and at least four
// are. For t up to 3 that is all the result needs. A larger t takes a full binary count as well.
//
// Column k is the cells whose number is k modulo t + 1. When t + 1 places are left, the groups are
// the columns that NAME_spoil needs for a Reed-Muller code. The register stands at that fold, or at
// an earlier one if wrong_i arrives late in its clock.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_tally #(
    parameter [0:0] LATE_INPUT = 1'b0  // 1: leave the last three folds to the next clock
) (
    input  wire                    clk_i,
    input  wire [`NAME_LENGTH-1:0] wrong_i,
    output wire [`NAME_CORRECT:0]  over_o,
    output wire [`NAME_CORRECT:0]  odd_o    // bit k: an odd number is wrong in column k
);
  localparam integer N = `NAME_LENGTH;
  localparam integer T = `NAME_CORRECT;
  localparam integer LEVELS = $clog2(N);
  localparam integer COLUMN_LEVEL = LEVELS - $clog2(T + 1);
  localparam integer LATE_LEVEL = LATE_INPUT && LEVELS > 6 ? LEVELS - 3 : LEVELS;
  localparam integer REGISTER_LEVEL = LATE_LEVEL < COLUMN_LEVEL ? LATE_LEVEL : COLUMN_LEVEL;

  genvar level;
  generate
    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      localparam integer WIDTH = 1 << (LEVELS - level);
      // For each group of cells folded together: an odd number is wrong; 2 or more; 4 or more.
      wire [WIDTH-1:0] odd_d, one_pair_d, two_pairs_d;
      wire [WIDTH-1:0] odd, one_pair, two_pairs;

      if (level == 0) begin : g_cells
        assign odd_d[N-1:0] = wrong_i;
        if (WIDTH > N) begin : g_pad
          assign odd_d[WIDTH-1:N] = {WIDTH - N{1'b0}};
        end
        assign one_pair_d  = {WIDTH{1'b0}};
        assign two_pairs_d = {WIDTH{1'b0}};
      end else begin : g_fold
        wire [WIDTH-1:0] odd_low = g_level[level-1].odd[0+:WIDTH];
        wire [WIDTH-1:0] odd_high = g_level[level-1].odd[WIDTH+:WIDTH];
        wire [WIDTH-1:0] pair_low = g_level[level-1].one_pair[0+:WIDTH];
        wire [WIDTH-1:0] pair_high = g_level[level-1].one_pair[WIDTH+:WIDTH];
        wire [WIDTH-1:0] new_pair = odd_low & odd_high;
        assign odd_d       = odd_low ^ odd_high;
        assign one_pair_d  = (pair_low | pair_high) | new_pair;
        assign two_pairs_d = g_level[level-1].two_pairs[0+:WIDTH] |
                             g_level[level-1].two_pairs[WIDTH+:WIDTH] |
                             (pair_low & pair_high) | ((pair_low | pair_high) & new_pair);
      end

      if (level == REGISTER_LEVEL) begin : g_register
        reg [WIDTH-1:0] odd_q, one_pair_q, two_pairs_q;
        always @(posedge clk_i) begin
          odd_q       <= odd_d;
          one_pair_q  <= one_pair_d;
          two_pairs_q <= two_pairs_d;
        end
        assign odd       = odd_q;
        assign one_pair  = one_pair_q;
        assign two_pairs = two_pairs_q;
      end else begin : g_wire
        assign odd       = odd_d;
        assign one_pair  = one_pair_d;
        assign two_pairs = two_pairs_d;
      end
    end
  endgenerate

  assign odd_o = g_level[COLUMN_LEVEL].odd[T:0];

  wire       any_odd = g_level[LEVELS].odd;
  wire       over_1 = g_level[LEVELS].one_pair;
  wire       over_3 = g_level[LEVELS].two_pairs;
  wire [3:0] over = {over_3, over_3 | (over_1 & any_odd), over_1, over_1 | any_odd};
  wire       unused_thresholds = &over;

  generate
    if (T <= 3) begin : g_pairs
      assign over_o = over[T:0];
    end else begin : g_binary
      wire [$clog2(N+1)-1:0] count_d;
      reg  [$clog2(N+1)-1:0] count_q;
      NAME_count #(
          .BITS(N)
      ) u_count (
          .bits_i (wrong_i),
          .count_o(count_d)
      );
      always @(posedge clk_i) count_q <= count_d;
      assign over_o = ~({T + 1{1'b1}} << count_q);
    end
  endgenerate
endmodule

`default_nettype wire
