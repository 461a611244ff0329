// Counts set bits, but only up to MOST: any larger number counts as MOST.
//
// For a small MOST that takes far fewer gates than adders. Each level of a tree merges the upper
// half of its groups with the lower half, and keeps for each group only whether it has at least 1,
// 2, ... MOST bits set. Two groups have at least k together if one has k, or they have i and k - i.

`default_nettype none

module NAME_nvm_few #(
    parameter integer BITS = 1,  // width of the input
    parameter integer MOST = 1   // from 1 to BITS
) (
    input  wire [BITS-1:0]           bits_i,
    output reg  [$clog2(MOST+1)-1:0] count_o
);
  localparam integer COUNT_BITS = $clog2(MOST + 1);
  localparam integer LEVELS = $clog2(BITS);

  genvar level;
  generate
    if (MOST > 4) begin : g_adders
      localparam integer ALL_BITS = $clog2(BITS + 1);
      wire [ALL_BITS-1:0] all;
      NAME_count #(.BITS(BITS)) u_all (.bits_i(bits_i), .count_o(all));
      always @* count_o = all < MOST[ALL_BITS-1:0] ? all[COUNT_BITS-1:0] : MOST[COUNT_BITS-1:0];
    end else begin : g_tree
      for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
        localparam integer GROUPS = 1 << (LEVELS - level);
        reg [MOST*GROUPS-1:0] more;  // bit k * GROUPS + g: group g has more than k bits set
        if (level == 0) begin : g_input
          always @* begin
            more = {MOST * GROUPS{1'b0}};
            more[BITS-1:0] = bits_i;
          end
        end else begin : g_merge
          wire [2*MOST*GROUPS-1:0] halves = g_level[level-1].more;
          integer k, i;
          always @* begin
            for (k = 0; k < MOST; k = k + 1) begin
              more[k*GROUPS+:GROUPS] = halves[2*k*GROUPS+:GROUPS] | halves[(2*k+1)*GROUPS+:GROUPS];
              for (i = 0; i < k; i = i + 1) begin
                more[k*GROUPS+:GROUPS] = more[k*GROUPS+:GROUPS] |
                    (halves[2*i*GROUPS+:GROUPS] & halves[(2*(k-i)-1)*GROUPS+:GROUPS]);
              end
            end
          end
        end
      end

      wire [MOST-1:0] more = g_level[LEVELS].more;
      integer count;
      always @* begin
        count_o = {COUNT_BITS{1'b0}};
        for (count = 1; count <= MOST; count = count + 1) begin
          if (more[count-1]) count_o = count[COUNT_BITS-1:0];
        end
      end
    end
  endgenerate
endmodule

`default_nettype wire
