// Proposes masks for a write whose stuck cells are known. This is the variant for the families
// whose masks can be listed: it sweeps through all of them in the order of their index, one a
// clock.
//
// A search lasts as long as active_i is high. In the clock before it, the controller puts index 0
// on the write path, and after that index_o. Two clocks after an index, the count of the cells that
// its mask leaves wrong arrives at the controller. scored_o and scored_index_o mark that clock. The
// controller keeps the best mask, and ends the search at one with no wrong cell or at last_o.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mem_search (
    input  wire                        clk_i,
    input  wire                        rst_ni,
    input  wire                        active_i,
    input  wire [`NAME_LENGTH-1:0]     stuck_i,         // for the variant that solves
    input  wire [`NAME_LENGTH-1:0]     wrong_i,         // likewise
    output wire [`NAME_INDEX_BITS-1:0] index_o,         // zero outside a search
    output wire                        scored_o,        // defined only with active_i
    output wire [`NAME_INDEX_BITS-1:0] scored_index_o,
    output wire                        last_o           // with scored_o: no other mask will follow
);
  localparam integer INDEX_BITS = `NAME_INDEX_BITS;
  localparam [INDEX_BITS:0] SCORE_DELAY = 2;

  reg [INDEX_BITS-1:0] next_q;
  reg                  scored_q;
  always @(posedge clk_i) begin
    next_q   <= index_o + 1'b1;
    scored_q <= active_i;
  end

  assign index_o        = active_i ? next_q : {INDEX_BITS{1'b0}};
  assign scored_o       = scored_q;
  assign scored_index_o = next_q - SCORE_DELAY[INDEX_BITS-1:0];
  assign last_o         = &scored_index_o;

  wire unused_by_this_variant = &{rst_ni, stuck_i, wrong_i};
endmodule

`default_nettype wire
