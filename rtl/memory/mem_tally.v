// Counts wrong cells as far as t + 1, in one clock. The count is a row of thresholds: bit k says
// that more than k cells are wrong. Bit 0 thus means "not clean", and bit t "not correctable".

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_tally (
    input  wire                    clk_i,
    input  wire [`NAME_LENGTH-1:0] wrong_i,
    output wire [`NAME_CORRECT:0]  over_o   // of the clock before
);
  localparam integer N = `NAME_LENGTH;
  localparam integer T = `NAME_CORRECT;
  localparam integer LEVELS = $clog2(N);
  // In a long word, the last levels of the wider counters come after the register.
  localparam integer REGISTER_LEVEL = T > 1 && LEVELS > 6 ? LEVELS - 3 : LEVELS;

  genvar level, k, j;
  generate
    if (T <= 3) begin : g_thresholds
      // Each level adds the upper half of its counters to the lower half.
      for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
        localparam integer COUNTERS = 1 << (LEVELS - level);
        for (k = 0; k <= T; k = k + 1) begin : g_over
          wire [COUNTERS-1:0] over_d;
          wire [COUNTERS-1:0] over;

          if (level == 0) begin : g_cells
            assign over_d[N-1:0] = k == 0 ? wrong_i : {N{1'b0}};
            if (COUNTERS > N) begin : g_pad
              assign over_d[COUNTERS-1:N] = {COUNTERS - N{1'b0}};
            end
          end else begin : g_add
            // More than k in all: in one half alone, or more than j - 1 below and k - j above.
            for (j = 0; j <= k; j = j + 1) begin : g_split
              wire [COUNTERS-1:0] so_far;
              wire [COUNTERS-1:0] upper = g_level[level-1].g_over[k-j].over[COUNTERS+:COUNTERS];
              if (j == 0) begin : g_alone
                assign so_far = upper | g_level[level-1].g_over[k].over[0+:COUNTERS];
              end else begin : g_both
                assign so_far = g_split[j-1].so_far |
                                (upper & g_level[level-1].g_over[j-1].over[0+:COUNTERS]);
              end
            end
            assign over_d = g_split[k].so_far;
          end

          if (level == REGISTER_LEVEL) begin : g_register
            reg [COUNTERS-1:0] over_q;
            always @(posedge clk_i) over_q <= over_d;
            assign over = over_q;
          end else begin : g_wire
            assign over = over_d;
          end
        end
      end
      for (k = 0; k <= T; k = k + 1) begin : g_output
        assign over_o[k] = g_level[LEVELS].g_over[k].over;
      end
    end else begin : g_binary
      // Thresholds cost t^2 gates an adder, so a large t counts in binary.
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
