// Decodes a set of cells, given by the values that each address bit may take, into the rows and the
// columns that it covers when the word is laid out as a square.

`include "NAME_params.vh"
`default_nettype none

module NAME_halves (
    input  wire [`NAME_M-1:0]       may_be_0_i,
    input  wire [`NAME_M-1:0]       may_be_1_i,
    input  wire                     enable_i,
    output wire [`NAME_ROWS-1:0]    rows_o,
    output wire [`NAME_COLUMNS-1:0] columns_o
);
  localparam integer LOW = `NAME_M / 2;

  genvar half, i;
  generate
    for (half = 0; half < 2; half = half + 1) begin : g_half
      localparam integer BITS = half == 0 ? LOW : `NAME_M - LOW;
      // Term i marks the lines that one address bit allows. A half has six at most.
      for (i = 0; i < 6; i = i + 1) begin : g
        wire [(1<<BITS)-1:0] term;
        if (i < BITS) begin : g_bit
          localparam [(1<<BITS)-1:0] SET = {1 << (BITS - 1 - i){{1 << i{1'b1}}, {1 << i{1'b0}}}};
          assign term = (may_be_1_i[half*LOW+i] ? SET : {1 << BITS{1'b0}}) |
                        (may_be_0_i[half*LOW+i] ? ~SET : {1 << BITS{1'b0}});
        end else begin : g_none
          assign term = {1 << BITS{1'b1}};
        end
      end
      wire [(1<<BITS)-1:0] low_terms = (g[0].term & g[1].term) & g[4].term;
      wire [(1<<BITS)-1:0] high_terms = (g[2].term & g[3].term) & g[5].term;
    end
  endgenerate

  assign columns_o = g_half[0].low_terms & g_half[0].high_terms;
  assign rows_o = g_half[1].low_terms & (enable_i ? g_half[1].high_terms : {`NAME_ROWS{1'b0}});
endmodule

`default_nettype wire
