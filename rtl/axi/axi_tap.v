// The two things that the bus logic needs from the RAM's read data, which it otherwise never sees.
// A top module places this module there, and tells it when a word arrives.
//
// - Injection. flips_o names the cells to invert in the arriving word: one cell, or one more than
//   the code corrects. The RAM keeps its contents.
// - Checks. checks_o holds the extended Hamming checks of the word that arrived last. Any change of
//   up to three cells changes them, so the scrubber can tell that a worn word has a new fault.
//   What arrives for a RAM write does no harm, as a read always comes before the checks are used.

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi_tap (
    input  wire                             clk_i,
    input  wire                             arrives_i,  // word_i answers an access
    input  wire [`NAME_LENGTH-1:0]          word_i,
    input  wire [`NAME_AXI_INJECT_USED-1:0] inject_i,   // the bits of INJECT that apply to it
    output wire [`NAME_LENGTH-1:0]          flips_o,
    output reg  [`NAME_M:0]                 checks_o
);
  localparam integer N = `NAME_LENGTH;

  // Flips go to the highest cells. The lowest are label cells, at which the longest path starts.
  localparam [N-1:0] ALL = {N{1'b1}};
  localparam [N-1:0] ONE_CELL = ~(ALL >> 1);
  localparam [N-1:0] TOO_MANY_CELLS = ~(ALL >> (`NAME_CORRECT + 1));

  assign flips_o = (ONE_CELL & {N{inject_i[`NAME_AXI_INJECT_ONE]}}) |
                   (TOO_MANY_CELLS & {N{inject_i[`NAME_AXI_INJECT_TOO_MANY]}});

  // Check j covers the cells whose number has bit j set, and the last check covers all cells.
  function automatic [N-1:0] cells_of(input integer check);
    integer i;
    for (i = 0; i < N; i = i + 1) cells_of[i] = check == `NAME_M || (i >> check) % 2 == 1;
  endfunction

  genvar j;
  generate
    for (j = 0; j <= `NAME_M; j = j + 1) begin : g_check
      localparam [N-1:0] CELLS = cells_of(j);
      always @(posedge clk_i) if (arrives_i) checks_o[j] <= ^(word_i & CELLS);
    end
  endgenerate
endmodule

`default_nettype wire
